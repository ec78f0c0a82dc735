#pragma once

#include "image_common.h"
#include "napi/native_api.h"

extern "C" {

typedef struct OH_PixelmapNative OH_PixelmapNative;
typedef struct OH_Pixelmap_ImageInfo OH_Pixelmap_ImageInfo;

typedef enum { PIXEL_FORMAT_UNKNOWN = 0, PIXEL_FORMAT_RGBA_8888 = 3 } PIXEL_FORMAT;

Image_ErrorCode OH_PixelmapImageInfo_Create(OH_Pixelmap_ImageInfo** info);
Image_ErrorCode OH_PixelmapImageInfo_GetWidth(OH_Pixelmap_ImageInfo* info, uint32_t* width);
Image_ErrorCode OH_PixelmapImageInfo_GetHeight(OH_Pixelmap_ImageInfo* info, uint32_t* height);
Image_ErrorCode OH_PixelmapImageInfo_GetRowStride(OH_Pixelmap_ImageInfo* info, uint32_t* rowStride);
Image_ErrorCode OH_PixelmapImageInfo_GetPixelFormat(OH_Pixelmap_ImageInfo* info, int32_t* format);
Image_ErrorCode OH_PixelmapImageInfo_Release(OH_Pixelmap_ImageInfo* info);

Image_ErrorCode OH_PixelmapNative_GetImageInfo(OH_PixelmapNative* pixelmap, OH_Pixelmap_ImageInfo* info);
Image_ErrorCode OH_PixelmapNative_ConvertPixelmapNativeToNapi(napi_env env, OH_PixelmapNative* pixelmap,
                                                              napi_value* object);
Image_ErrorCode OH_PixelmapNative_Release(OH_PixelmapNative* pixelmap);
}
