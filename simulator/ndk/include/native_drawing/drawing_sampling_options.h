#pragma once

#include "drawing_types.h"

extern "C" {

typedef enum { FILTER_MODE_LINEAR = 1 } OH_Drawing_FilterMode;
typedef enum { MIPMAP_MODE_NONE = 0 } OH_Drawing_MipmapMode;

OH_Drawing_SamplingOptions* OH_Drawing_SamplingOptionsCreate(OH_Drawing_FilterMode, OH_Drawing_MipmapMode);
void OH_Drawing_SamplingOptionsDestroy(OH_Drawing_SamplingOptions*);
}
