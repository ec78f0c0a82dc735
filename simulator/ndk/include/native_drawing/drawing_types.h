#pragma once

#include <stdint.h>

extern "C" {

typedef struct OH_Drawing_Bitmap OH_Drawing_Bitmap;
typedef struct OH_Drawing_Brush OH_Drawing_Brush;
typedef struct OH_Drawing_Canvas OH_Drawing_Canvas;
typedef struct OH_Drawing_Path OH_Drawing_Path;
typedef struct OH_Drawing_Pen OH_Drawing_Pen;
typedef struct OH_Drawing_Rect OH_Drawing_Rect;
typedef struct OH_Drawing_SamplingOptions OH_Drawing_SamplingOptions;

typedef enum { COLOR_FORMAT_RGBA_8888 = 4 } OH_Drawing_ColorFormat;
typedef enum { ALPHA_FORMAT_PREMUL = 2 } OH_Drawing_AlphaFormat;

typedef struct {
  int32_t width;
  int32_t height;
  OH_Drawing_ColorFormat colorType;
  OH_Drawing_AlphaFormat alphaType;
} OH_Drawing_Image_Info;
}
