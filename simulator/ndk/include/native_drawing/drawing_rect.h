#pragma once

#include "drawing_types.h"

extern "C" {

OH_Drawing_Rect* OH_Drawing_RectCreate(float left, float top, float right, float bottom);
void OH_Drawing_RectDestroy(OH_Drawing_Rect*);
}
