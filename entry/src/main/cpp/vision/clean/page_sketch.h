#pragma once

#include <array>
#include <cstdint>

#include "vision/frame.h"
#include "vision/quad.h"

namespace twinlens {

constexpr int kSketchSide = 48;

/** Where the print is on a page, coarsely: enough to tell it from the page before, from any angle and in any light. */
struct PageSketch {
  /** How much darker each cell is than the paper near it, in 255ths. */
  std::array<uint8_t, kSketchSide * kSketchSide> ink;
  /** The page's mean luma. */
  double brightness;
};

/** `corners` are fractions of the frame. Throws std::invalid_argument unless they are convex. */
PageSketch sketchPage(const FrameView& frame, const Quad& corners);

/** From 0 to 1: the share of cells in which one has print and the other has none nearby. */
double sketchDifference(const uint8_t* ink, const uint8_t* otherInk);

}  // namespace twinlens
