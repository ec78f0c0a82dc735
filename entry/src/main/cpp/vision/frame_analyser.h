#pragma once

#include <array>
#include <cstdint>

#include "vision/frame.h"
#include "vision/kernels/kernels.h"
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
};

/** Measures the frames of one stream, on one thread at a time. */
class FrameAnalyser {
 public:
  FrameAnalyser() : FrameAnalyser(fastestKernels()) {}
  explicit FrameAnalyser(const Kernels& kernels) : kernels_(&kernels) {}

  FrameAnalysis analyse(const FrameView& frame);

  /** Evenly spaced samples of the newest frame, of which there must be one. */
  LumaGrid lumaGrid() const;

  /** The newest frame at a quarter of its width and height. */
  const LumaImage& luma() const { return current_; }

 private:
  const Kernels* kernels_;
  LumaImage current_;
  LumaImage previous_;
};

}  // namespace twinlens
