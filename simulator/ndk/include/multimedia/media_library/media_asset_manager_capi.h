#pragma once

#include "media_asset_base_capi.h"

extern "C" {

OH_MediaAssetManager* OH_MediaAssetManager_Create(void);
bool OH_MediaAssetManager_CancelRequest(OH_MediaAssetManager* manager, MediaLibrary_RequestId id);
MediaLibrary_ErrorCode OH_MediaAssetManager_RequestImage(OH_MediaAssetManager* manager, OH_MediaAsset* asset,
                                                         MediaLibrary_RequestOptions options,
                                                         MediaLibrary_RequestId* id,
                                                         OH_MediaLibrary_OnImageDataPrepared callback);
MediaLibrary_ErrorCode OH_MediaAssetManager_Release(OH_MediaAssetManager* manager);
}
