#pragma once

#include <array>
#include <cstdint>

#include "vision/frame.h"
#include "vision/luma_image.h"

namespace twinlens {

using Histogram = std::array<uint32_t, 64>;

constexpr int kLumaGridSide = 96;
using LumaGrid = std::array<uint8_t, size_t{kLumaGridSide} * kLumaGridSide>;

/** Index.d.ts says what each figure means. */
struct FrameAnalysis {
  double meanLuma = 0;
  Histogram histogram{};
  double shadowsClipped = 0;
  double highlightsClipped = 0;
  double sharpness = 0;
  double motion = 0;
  LumaGrid lumaGrid{};
};

/** Measures the frames of one stream, on one thread at a time. */
class FrameAnalyser {
 public:
  FrameAnalysis analyse(const FrameView& frame);

  /** The newest frame at a quarter of its width and height. */
  const LumaImage& luma() const { return current_; }

 private:
  LumaImage current_;
  LumaImage previous_;
};

}  // namespace twinlens
