#include "vision/clean/page_sketch.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "vision/clean/grid.h"
#include "vision/clean/perspective.h"
#include "vision/luma_image.h"
#include "vision/quarter_luma.h"

namespace twinlens {
namespace {

/** Of each side. Thumbs hold a page there. */
constexpr double kMargin = 0.06;
constexpr int kSamplesPerSide = 4;
/** In 255ths of the paper's brightness: more than noise or a soft shadow, and less than a line of small text. */
constexpr int kLeastInk = 16;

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

Grid<double> cellMeans(const LumaImage& luma, const Perspective& view) {
  constexpr int kSamples = kSketchSide * kSamplesPerSide;
  const auto share = [](int sample) { return kMargin + (1 - 2 * kMargin) * (sample + 0.5) / kSamples; };
  Grid<double> means(kSketchSide, kSketchSide);
  for (int y = 0; y < kSamples; y++) {
    for (int x = 0; x < kSamples; x++) {
      means[y / kSamplesPerSide * kSketchSide + x / kSamplesPerSide] +=
          lumaAt(luma, view.at(share(x), share(y))) / (kSamplesPerSide * kSamplesPerSide);
    }
  }
  return means;
}

/** Its neighbours count too, because the corners of two views never agree exactly. */
int countMissing(const uint8_t* ink, const uint8_t* otherInk) {
  Mask other(kSketchSide, kSketchSide);
  std::copy_n(otherInk, other.size(), other.cells.begin());
  const Mask nearby = other.spread(1, [](uint8_t a, uint8_t b) { return std::max(a, b); });
  int missing = 0;
  for (int cell = 0; cell < nearby.size(); cell++) {
    // Blur and distance change how dark print looks, by up to about a half.
    missing += ink[cell] >= kLeastInk + 2 * nearby[cell] ? 1 : 0;
  }
  return missing;
}

}  // namespace

PageSketch sketchPage(const FrameView& frame, const Quad& corners) {
  const Perspective view(corners);
  LumaImage luma;
  luma.resize(quarterOf(frame.width), quarterOf(frame.height));
  for (int y = 0; y < luma.height; y++) {
    quarterLumaRow(frame, y, luma.row(y));
  }
  const Grid<double> means = cellMeans(luma, view);
  // A closing takes out print, and keeps the edge of a shadow.
  const Grid<double> paper =
      means.spread(4, [](double a, double b) { return std::max(a, b); }).spread(4, [](double a, double b) {
        return std::min(a, b);
      });
  PageSketch sketch{{}, std::accumulate(means.cells.begin(), means.cells.end(), 0.0) / means.size()};
  for (int cell = 0; cell < means.size(); cell++) {
    sketch.ink[cell] = std::lround(255 * (paper[cell] - means[cell]) / std::max(paper[cell], 32.0));
  }
  return sketch;
}

double sketchDifference(const uint8_t* ink, const uint8_t* otherInk) {
  return static_cast<double>(countMissing(ink, otherInk) + countMissing(otherInk, ink)) / (kSketchSide * kSketchSide);
}

}  // namespace twinlens
