#pragma once

#include "drawing_types.h"

extern "C" {

OH_Drawing_Brush* OH_Drawing_BrushCreate(void);
void OH_Drawing_BrushDestroy(OH_Drawing_Brush*);
void OH_Drawing_BrushSetAntiAlias(OH_Drawing_Brush*, bool);
void OH_Drawing_BrushSetColor(OH_Drawing_Brush*, uint32_t argb);
}
