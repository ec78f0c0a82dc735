#pragma once

#include "drawing_types.h"

extern "C" {

typedef enum { LINE_ROUND_CAP = 2 } OH_Drawing_PenLineCapStyle;

OH_Drawing_Pen* OH_Drawing_PenCreate(void);
void OH_Drawing_PenDestroy(OH_Drawing_Pen*);
void OH_Drawing_PenSetAntiAlias(OH_Drawing_Pen*, bool);
void OH_Drawing_PenSetColor(OH_Drawing_Pen*, uint32_t argb);
void OH_Drawing_PenSetWidth(OH_Drawing_Pen*, float width);
void OH_Drawing_PenSetCap(OH_Drawing_Pen*, OH_Drawing_PenLineCapStyle);
}
