#pragma once

#include <napi/native_api.h>

#include <optional>

#include "vision/page/page_detector.h"

namespace twinlens::bindings {

/** The corners become fractions of the frame. No page is `undefined`. */
napi_value fromPage(napi_env env, const std::optional<FoundPage>& page, const FrameView& frame);

}  // namespace twinlens::bindings
