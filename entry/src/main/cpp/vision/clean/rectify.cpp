#include "vision/clean/rectify.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "vision/parallel_rows.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

using simd::U16x8;
using simd::U32x4;
using U64x2 = uint64_t __attribute__((vector_size(16)));

/** The page is filled in tiles, so that a page lying sideways in its photo still reads from the cache. */
constexpr int kTileWidth = 16 * kRunLength;
constexpr int kTileHeight = 32;

/** For each of four samples, the two neighbouring pixels above it and the two below. */
struct Neighbours {
  std::array<uint64_t, 4> above;
  std::array<uint64_t, 4> below;
};

/** From `a` to `b` by `weight` 256ths, rounded. The terms wrap in 16 bits, and their sum does not. */
inline U16x8 mix(U16x8 a, U16x8 b, U16x8 weight) { return ((a << 8) + (b - a) * weight + 128) >> 8; }

/** The top byte of each coordinate's fraction, in both halves of its lane. */
inline U16x8 weightsOf(U32x4 coordinates) {
  const U32x4 fraction = (coordinates >> 8) & 0xFF;
  return reinterpret_cast<U16x8>(fraction | (fraction << 16));
}

struct Channels {
  U16x8 redBlue;
  U16x8 greenAlpha;
};

inline Channels mixPairs(const std::array<uint64_t, 4>& pairs, U16x8 weights) {
  const auto first = reinterpret_cast<U32x4>(U64x2{pairs[0], pairs[1]});
  const auto second = reinterpret_cast<U32x4>(U64x2{pairs[2], pairs[3]});
  const auto left = reinterpret_cast<U16x8>(simd::evenLanes(first, second));
  const auto right = reinterpret_cast<U16x8>(simd::oddLanes(first, second));
  return {mix(simd::evenBytes(left), simd::evenBytes(right), weights),
          mix(simd::oddBytes(left), simd::oddBytes(right), weights)};
}

inline U16x8 sampleFour(const Neighbours& pixels, U32x4 xs, U32x4 ys) {
  const Channels above = mixPairs(pixels.above, weightsOf(xs));
  const Channels below = mixPairs(pixels.below, weightsOf(xs));
  return mix(above.redBlue, below.redBlue, weightsOf(ys)) |
         (mix(above.greenAlpha, below.greenAlpha, weightsOf(ys)) << 8);
}

/** `fetch(column, row, above, below)` gives a sample's neighbours. Always writes a whole run. */
template <typename Fetch>
inline void sampleRun(const SourceRun& run, uint8_t* out, const Fetch& fetch) {
  // Unsigned, because the steps past the end of a short run may wrap.
  const auto [stepX, stepY] =
      std::array<uint32_t, 2>{static_cast<uint32_t>(run.stepX), static_cast<uint32_t>(run.stepY)};
  auto [x, y] = std::array<uint32_t, 2>{static_cast<uint32_t>(run.x), static_cast<uint32_t>(run.y)};
  U32x4 xs{x, x + stepX, x + 2 * stepX, x + 3 * stepX};
  U32x4 ys{y, y + stepY, y + 2 * stepY, y + 3 * stepY};
  for (int done = 0; done < kRunLength; done += 4) {
    Neighbours pixels;
    for (int i = 0; i < 4; i++, x += stepX, y += stepY) {
      fetch(static_cast<int32_t>(x) >> 16, static_cast<int32_t>(y) >> 16, pixels.above[i], pixels.below[i]);
    }
    simd::store(out + done * 4, sampleFour(pixels, xs, ys));
    xs += 4 * stepX;
    ys += 4 * stepY;
  }
}

bool hasAllNeighbours(const FrameView& photo, const SourceRun& run) {
  const auto inside = [](int32_t first, int32_t step, int side) {
    const int32_t last = first + step * (kRunLength - 1);
    return std::min(first, last) >= 0 && std::max(first, last) < (side - 1) << 16;
  };
  return inside(run.x, run.stepX, photo.width) && inside(run.y, run.stepY, photo.height);
}

void sampleInside(const FrameView photo, const SourceRun& run, uint8_t* out) {
  sampleRun(run, out, [&](int column, int row, uint64_t& above, uint64_t& below) {
    const uint8_t* pair = photo.row(row) + static_cast<ptrdiff_t>(column) * 4;
    above = simd::load<uint64_t>(pair);
    below = simd::load<uint64_t>(pair + photo.strideBytes);
  });
}

void sampleAnywhere(const FrameView& photo, const SourceRun& run, uint8_t* out, int count) {
  const auto pixel = [&](int column, int row) -> uint64_t {
    return simd::load<uint32_t>(photo.row(std::clamp(row, 0, photo.height - 1)) +
                                std::clamp(column, 0, photo.width - 1) * 4);
  };
  std::array<uint8_t, kRunLength * 4> whole;
  sampleRun(run, whole.data(), [&](int column, int row, uint64_t& above, uint64_t& below) {
    above = pixel(column, row) | (pixel(column + 1, row) << 32);
    below = pixel(column, row + 1) | (pixel(column + 1, row + 1) << 32);
  });
  std::memcpy(out, whole.data(), static_cast<size_t>(count) * 4);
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

void rectifyRows(const FrameView& photo, const Perspective& view, RgbaImage& page, int firstRow, int endRow) {
  const Extent size{page.width, page.height};
  std::array<SourceRun, kTileWidth / kRunLength> runs;
  for (int top = firstRow; top < endRow; top += kTileHeight) {
    for (int left = 0; left < size.width; left += kTileWidth) {
      const int right = std::min(size.width, left + kTileWidth);
      for (int y = top; y < std::min(endRow, top + kTileHeight); y++) {
        // All of a row's divisions come first, so that they overlap and no sample waits for one.
        for (int x = left, i = 0; x < right; x += kRunLength, i++) {
          runs[i] = sourceRun(view, size, x, y, std::min(kRunLength, right - x));
        }
        for (int x = left, i = 0; x < right; x += kRunLength, i++) {
          if (right - x >= kRunLength && hasAllNeighbours(photo, runs[i])) {
            sampleInside(photo, runs[i], page.at(x, y));
          } else {
            sampleAnywhere(photo, runs[i], page.at(x, y), std::min(kRunLength, right - x));
          }
        }
      }
    }
  }
}

void rectify(const FrameView& photo, const Perspective& view, RgbaImage& page) {
  parallelRows(page.width, page.height, [&](int first, int end) { rectifyRows(photo, view, page, first, end); });
}

}  // namespace twinlens
