#pragma once

#include "drawing_types.h"

extern "C" {

OH_Drawing_Path* OH_Drawing_PathCreate(void);
void OH_Drawing_PathDestroy(OH_Drawing_Path*);
void OH_Drawing_PathMoveTo(OH_Drawing_Path*, float x, float y);
void OH_Drawing_PathLineTo(OH_Drawing_Path*, float x, float y);
}
