#pragma once

#include "vision/frame.h"
#include "vision/quad.h"

namespace twinlens {

/**
 * Whether an image is a page already, such as a scan or a screenshot, so that cropping it to `found` would cut its
 * contents. Its margin is then blank paper all round, more even than any desk that a camera has seen.
 * `image` is premultiplied RGBA, and `found` is in fractions of it. Throws std::invalid_argument otherwise.
 */
bool isFlatPage(const FrameView& image, const Quad& found);

}  // namespace twinlens
