#pragma once

#include "image_common.h"
#include "pixelmap_native.h"

extern "C" {

typedef struct OH_ImageSourceNative OH_ImageSourceNative;
typedef struct OH_ImageSource_Info OH_ImageSource_Info;
typedef struct OH_DecodingOptions OH_DecodingOptions;

Image_ErrorCode OH_ImageSourceInfo_Create(OH_ImageSource_Info** info);
Image_ErrorCode OH_ImageSourceInfo_GetWidth(OH_ImageSource_Info* info, uint32_t* width);
Image_ErrorCode OH_ImageSourceInfo_GetHeight(OH_ImageSource_Info* info, uint32_t* height);
Image_ErrorCode OH_ImageSourceInfo_Release(OH_ImageSource_Info* info);

Image_ErrorCode OH_DecodingOptions_Create(OH_DecodingOptions** options);
Image_ErrorCode OH_DecodingOptions_SetPixelFormat(OH_DecodingOptions* options, int32_t format);
Image_ErrorCode OH_DecodingOptions_SetDesiredSize(OH_DecodingOptions* options, Image_Size* size);
Image_ErrorCode OH_DecodingOptions_Release(OH_DecodingOptions* options);

Image_ErrorCode OH_ImageSourceNative_CreateFromData(uint8_t* data, size_t size, OH_ImageSourceNative** source);
Image_ErrorCode OH_ImageSourceNative_GetImageInfo(OH_ImageSourceNative* source, int32_t index,
                                                  OH_ImageSource_Info* info);
Image_ErrorCode OH_ImageSourceNative_CreatePixelmap(OH_ImageSourceNative* source, OH_DecodingOptions* options,
                                                    OH_PixelmapNative** pixelmap);
Image_ErrorCode OH_ImageSourceNative_Release(OH_ImageSourceNative* source);
}
