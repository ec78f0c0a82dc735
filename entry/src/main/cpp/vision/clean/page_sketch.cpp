#include "vision/clean/page_sketch.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "vision/clean/perspective.h"
#include "vision/frame_analyser.h"

namespace twinlens {
namespace {

/** Of each side. Thumbs hold a page there. */
constexpr double kMargin = 0.06;
constexpr int kCellSamples = 4;
/** In 255ths of the paper's brightness: more than noise or a soft shadow, and less than a line of small text. */
constexpr int kLeastInk = 16;

constexpr int kCells = kSketchSide * kSketchSide;

/** Arrays, since a sketch is made of every frame and so must not allocate. */
template <typename Cell>
using Cells = std::array<Cell, kCells>;

/** Each cell becomes the first, in this order, of all those within `reach` of it. */
template <typename Cell, typename Order>
Cells<Cell> spread(Cells<Cell> cells, int reach, Order order) {
  // Each round works along the rows and writes them as columns.
  for (int round = 0; round < 2; round++) {
    const Cells<Cell> from = cells;
    for (int y = 0; y < kSketchSide; y++) {
      const Cell* row = &from[y * kSketchSide];
      for (int x = 0; x < kSketchSide; x++) {
        cells[x * kSketchSide + y] =
            *std::min_element(row + std::max(0, x - reach), row + std::min(kSketchSide, x + reach + 1), order);
      }
    }
  }
  return cells;
}

double lumaAt(const LumaImage& luma, Point fraction) {
  const double x = std::clamp(fraction.x * luma.width - 0.5, 0.0, luma.width - 1.0);
  const double y = std::clamp(fraction.y * luma.height - 0.5, 0.0, luma.height - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const auto along = [&](int row) {
    const uint8_t* pixels = luma.row(std::min(row, luma.height - 1));
    return pixels[left] + (pixels[std::min(left + 1, luma.width - 1)] - pixels[left]) * (x - left);
  };
  return along(top) + (along(top + 1) - along(top)) * (y - top);
}

Cells<double> cellMeans(const LumaImage& luma, const Perspective& view) {
  constexpr int kSamples = kSketchSide * kCellSamples;
  const auto share = [](int sample) { return kMargin + (1 - 2 * kMargin) * (sample + 0.5) / kSamples; };
  Cells<double> means{};
  for (int y = 0; y < kSamples; y++) {
    for (int x = 0; x < kSamples; x++) {
      means[y / kCellSamples * kSketchSide + x / kCellSamples] +=
          lumaAt(luma, view.at(share(x), share(y))) / (kCellSamples * kCellSamples);
    }
  }
  return means;
}

/** Its neighbours count too, because the corners of two views never agree exactly. */
int countMissing(const uint8_t* ink, const uint8_t* otherInk) {
  Cells<uint8_t> other;
  std::copy_n(otherInk, kCells, other.begin());
  const Cells<uint8_t> nearby = spread(other, 1, std::greater<>());
  int missing = 0;
  for (int cell = 0; cell < kCells; cell++) {
    // Blur and distance change how dark print looks, by up to about a half.
    missing += ink[cell] >= kLeastInk + 2 * nearby[cell] ? 1 : 0;
  }
  return missing;
}

}  // namespace

PageSketch sketchPage(const FrameView& frame, const Quad& corners) {
  const Perspective view(corners);
  // Kept from one frame to the next, for its memory.
  thread_local FrameAnalyser shrinker;
  shrinker.analyse(frame);
  const Cells<double> means = cellMeans(shrinker.luma(), view);
  // A closing takes out print, and keeps the edge of a shadow.
  const Cells<double> paper = spread(spread(means, 4, std::greater<>()), 4, std::less<>());
  PageSketch sketch{{}, std::accumulate(means.begin(), means.end(), 0.0) / kCells};
  for (int cell = 0; cell < kCells; cell++) {
    sketch.ink[cell] = std::lround(255 * (paper[cell] - means[cell]) / std::max(paper[cell], 32.0));
  }
  return sketch;
}

double sketchDifference(const uint8_t* ink, const uint8_t* otherInk) {
  return static_cast<double>(countMissing(ink, otherInk) + countMissing(otherInk, ink)) / kCells;
}

}  // namespace twinlens
