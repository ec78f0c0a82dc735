#pragma once

#include <multimedia/media_library/media_asset_base_capi.h>

#include <string>

namespace host {

/** For the camera. The app releases it. */
OH_MediaAsset* holdAsset(const std::string& uri);

}  // namespace host
