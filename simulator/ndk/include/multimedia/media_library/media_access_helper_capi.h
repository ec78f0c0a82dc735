#pragma once

#include "media_asset_base_capi.h"

extern "C" {

MediaLibrary_ErrorCode OH_MediaAccessHelper_ApplyChanges(OH_MediaAssetChangeRequest* change);
}
