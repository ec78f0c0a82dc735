#pragma once

#include "media_asset_base_capi.h"

extern "C" {

MediaLibrary_ErrorCode OH_MediaAsset_GetUri(OH_MediaAsset* asset, const char** uri);
MediaLibrary_ErrorCode OH_MediaAsset_Release(OH_MediaAsset* asset);
}
