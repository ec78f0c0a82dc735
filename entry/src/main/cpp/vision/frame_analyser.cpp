#include "vision/frame_analyser.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace twinlens {
namespace {

/** How abruptly the levels change along one axis. Blur takes far more from the bend than from the slope. */
std::optional<double> abruptness(const EdgeEnergy& energy, int lines, int length) {
  const double samples = static_cast<double>(lines) * std::max(0, length - 2);
  const auto slope = static_cast<double>(energy.slope);
  // Slopes of under half a level are rounding, not edges.
  if (4 * slope <= samples) {
    return std::nullopt;
  }
  // Rounding to 8 bits adds 1/6 a sample to the slope and 1/2 to the bend. Left in, it makes a dark blur look sharp.
  const double bend = std::max(0.0, static_cast<double>(energy.bend) - samples / 2);
  return std::min(1.0, std::sqrt(bend / (slope - samples / 6)) / 2);
}

/** Shake blurs one direction only, so the worse axis decides. An axis without edges has no say. */
double sharpnessOf(const LumaSums& sums, const LumaImage& luma) {
  const std::optional<double> across = abruptness(sums.across, luma.height, luma.width);
  const std::optional<double> down = abruptness(sums.down, luma.width, luma.height);
  return across || down ? std::min(across.value_or(1), down.value_or(1)) : 0;
}

}  // namespace

FrameAnalysis FrameAnalyser::analyse(const FrameView& frame) {
  std::swap(current_, previous_);
  const int width = quarterOf(frame.width);
  current_.resize(width, quarterOf(frame.height), spareBytesFor(width));
  const bool comparable = previous_.width == current_.width && previous_.height == current_.height;
  const LumaSums sums = kernels_->analyse(frame, current_.row(0), comparable ? previous_.row(0) : nullptr);

  const auto pixels = static_cast<double>(width) * current_.height;
  FrameAnalysis analysis;
  std::copy(std::begin(sums.histogram), std::end(sums.histogram), analysis.histogram.begin());
  analysis.meanLuma = static_cast<double>(sums.levels) / pixels;
  analysis.shadowsClipped = (sums.histogram[0] + sums.histogram[1]) / pixels;
  analysis.highlightsClipped = (sums.histogram[62] + sums.histogram[63]) / pixels;
  analysis.sharpness = sharpnessOf(sums, current_);
  analysis.motion = static_cast<double>(sums.change) / pixels;
  return analysis;
}

LumaGrid FrameAnalyser::lumaGrid() const {
  const auto middleOf = [](int cell, int side) { return (2 * cell + 1) * side / (2 * kLumaGridSide); };
  LumaGrid grid;
  for (int x = 0; x < kLumaGridSide; x++) {
    const int column = middleOf(x, current_.width);
    for (int y = 0; y < kLumaGridSide; y++) {
      grid[y * kLumaGridSide + x] = current_.row(middleOf(y, current_.height))[column];
    }
  }
  return grid;
}

}  // namespace twinlens
