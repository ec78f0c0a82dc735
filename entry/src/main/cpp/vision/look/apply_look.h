#pragma once

#include <cstddef>
#include <cstdint>

#include "vision/kernels/kernels.h"
#include "vision/look/colour_table.h"

namespace twinlens {

struct RgbaCanvas {
  uint8_t* data;
  int width;
  int height;
  ptrdiff_t strideBytes;
};

/** In place, and on every core for a large image. Alpha and the rows' padding stay as they are. */
void applyLook(const Look& look, const RgbaCanvas& image, const Kernels& kernels = fastestKernels());

}  // namespace twinlens
