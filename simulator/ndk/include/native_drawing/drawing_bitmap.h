#pragma once

#include "drawing_types.h"

extern "C" {

OH_Drawing_Bitmap* OH_Drawing_BitmapCreateFromPixels(OH_Drawing_Image_Info*, void* pixels, uint32_t rowBytes);
void OH_Drawing_BitmapDestroy(OH_Drawing_Bitmap*);
}
