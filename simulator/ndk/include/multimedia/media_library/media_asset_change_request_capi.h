#pragma once

#include "media_asset_base_capi.h"

extern "C" {

OH_MediaAssetChangeRequest* OH_MediaAssetChangeRequest_Create(OH_MediaAsset* asset);
MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_AddResourceWithBuffer(OH_MediaAssetChangeRequest* change,
                                                                        MediaLibrary_ResourceType type, uint8_t* bytes,
                                                                        uint32_t length);
MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_SaveCameraPhoto(OH_MediaAssetChangeRequest* change,
                                                                  MediaLibrary_ImageFileType type);
MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_Release(OH_MediaAssetChangeRequest* change);
}
