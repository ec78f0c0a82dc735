#include "vision/clean/rectify.h"

#include <algorithm>
#include <array>

#include "vision/parallel_rows.h"

namespace twinlens {
namespace {

/** The page is filled in tiles, so that a page lying sideways in its photo still reads from the cache. */
constexpr int kTileWidth = kMostRuns * kRunLength;

bool hasAllNeighbours(const FrameView& photo, const SourceRun& run) {
  const auto inside = [](int32_t first, int32_t step, int side) {
    const int32_t last = first + step * (kRunLength - 1);
    return std::min(first, last) >= 0 && std::max(first, last) < (side - 1) << 16;
  };
  return inside(run.x, run.stepX, photo.width) && inside(run.y, run.stepY, photo.height);
}

/** The kernel's arithmetic, for a run that is short or that touches the photo's edge. */
void sampleAnywhere(const FrameView& photo, const SourceRun& run, int count, uint8_t* out) {
  const auto mix = [](int a, int b, int32_t at) { return (256 * a + (b - a) * (at >> 8 & 0xFF) + 128) >> 8; };
  for (int i = 0; i < count; i++) {
    const int32_t x = run.x + i * run.stepX;
    const int32_t y = run.y + i * run.stepY;
    const int left = 4 * std::clamp(x >> 16, 0, photo.width - 1);
    const int right = 4 * std::clamp((x >> 16) + 1, 0, photo.width - 1);
    const uint8_t* above = photo.row(std::clamp(y >> 16, 0, photo.height - 1));
    const uint8_t* below = photo.row(std::clamp((y >> 16) + 1, 0, photo.height - 1));
    for (int channel = 0; channel < 4; channel++) {
      out[4 * i + channel] = mix(mix(above[left + channel], above[right + channel], x),
                                 mix(below[left + channel], below[right + channel], x), y);
    }
  }
}

/** One row of one tile. */
void fillStrip(const FrameView& photo, const Perspective& view, RgbaImage& page, int left, int y,
               const Kernels& kernels) {
  const int width = std::min(kTileWidth, page.width - left);
  const int count = (width + kRunLength - 1) / kRunLength;
  const auto lengthOf = [&](int run) { return std::min(kRunLength, width - run * kRunLength); };
  std::array<SourceRun, kMostRuns> runs;
  for (int run = 0; run < count; run++) {
    runs[run] = sourceRun(view, {page.width, page.height}, left + run * kRunLength, y, lengthOf(run));
  }
  const bool addressable = static_cast<uint64_t>(photo.strideBytes) * photo.height <= UINT32_MAX;
  for (int first = 0; first < count;) {
    int end = first;
    while (addressable && end < width / kRunLength && hasAllNeighbours(photo, runs[end])) {
      end++;
    }
    uint8_t* out = page.at(left + first * kRunLength, y);
    if (end > first) {
      kernels.sampleRuns(photo, &runs[first], end - first, out);
    } else {
      sampleAnywhere(photo, runs[first], lengthOf(end++), out);
    }
    first = end;
  }
}

}  // namespace

SourceRun sourceRun(const Perspective& view, Extent page, int x, int y, int count) {
  const double perColumn = 1.0 / page.width;
  const double down = (y + 0.5) / page.height;
  const Point first = view.at((x + 0.5) * perColumn, down);
  const Point last = view.at((x + count - 0.5) * perColumn, down);
  const Point step = (last - first) * (count > 1 ? 65536.0 / (count - 1) : 0);
  // With half a 256th more, because a weight keeps only the top byte of the fraction.
  const auto fixed = [](double pixels) { return static_cast<int32_t>((pixels - 0.5) * 65536 + 128); };
  return {fixed(first.x), fixed(first.y), static_cast<int32_t>(step.x), static_cast<int32_t>(step.y)};
}

void rectify(const FrameView& photo, const Perspective& view, RgbaImage& page, const Kernels& kernels) {
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int left = 0; left < page.width; left += kTileWidth) {
      for (int y = first; y < end; y++) {
        fillStrip(photo, view, page, left, y, kernels);
      }
    }
  });
}

}  // namespace twinlens
