#pragma once

#include <algorithm>
#include <cstdint>

#include "vision/frame.h"

namespace twinlens {

/** Up to three pixels at the right and the bottom belong to no block. A side under four repeats its last pixel. */
constexpr int quarterOf(int side) { return std::max(1, side / 4); }

/** Writes row `y` of the quarter-size image: the rounded mean luma of each block of 4 by 4 pixels. */
void quarterLumaRow(const FrameView& frame, int y, uint8_t* out);

}  // namespace twinlens
