#pragma once

#include "vision/clean/rgba_image.h"

namespace twinlens {

/** Each pixel is the mean of a square of `factor` pixels a side, or of the part of it that is inside the image. */
RgbaImage shrink(const RgbaImage& image, int factor);

}  // namespace twinlens
