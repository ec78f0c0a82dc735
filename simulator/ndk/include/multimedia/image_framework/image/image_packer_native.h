#pragma once

#include "image_source_native.h"

extern "C" {

typedef struct OH_ImagePackerNative OH_ImagePackerNative;
typedef struct OH_PackingOptions OH_PackingOptions;

Image_ErrorCode OH_PackingOptions_Create(OH_PackingOptions** options);
Image_ErrorCode OH_PackingOptions_SetMimeType(OH_PackingOptions* options, Image_MimeType* type);
Image_ErrorCode OH_PackingOptions_SetQuality(OH_PackingOptions* options, uint32_t quality);
Image_ErrorCode OH_PackingOptions_SetNeedsPackProperties(OH_PackingOptions* options, bool needed);
Image_ErrorCode OH_PackingOptions_Release(OH_PackingOptions* options);

Image_ErrorCode OH_ImagePackerNative_Create(OH_ImagePackerNative** packer);
Image_ErrorCode OH_ImagePackerNative_PackToDataFromPixelmap(OH_ImagePackerNative* packer, OH_PackingOptions* options,
                                                            OH_PixelmapNative* pixelmap, uint8_t* data, size_t* size);
Image_ErrorCode OH_ImagePackerNative_Release(OH_ImagePackerNative* packer);
}
