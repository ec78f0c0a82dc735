#include "vision/clean/tone.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "vision/luma_image.h"
#include "vision/parallel_rows.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

using F32x4 = float __attribute__((vector_size(16)));
using I32x4 = int32_t __attribute__((vector_size(16)));

/** Anything this near to the paper's brightness is its grain, or print showing through from the back. */
constexpr float kTextWhite = 0.89F;
constexpr float kPictureWhite = 0.96F;
constexpr int kCurveCount = 9;

/** From a fraction of white, in 255ths, to a level. */
using Curve = std::array<uint8_t, 256>;

float levelOn(float share, float black, float white, float gamma) {
  return 255 * std::pow(std::clamp((share - black) / (white - black), 0.0F, 1.0F), gamma);
}

/** From the curve for text to the curve for pictures, in even steps. */
std::array<Curve, kCurveCount> curvesFor(float ink) {
  // Faint print is deepened only so far: on a blank page the darkest thing is a smudge.
  const float black = std::min(0.75F * ink, 0.36F);
  std::array<Curve, kCurveCount> curves{};
  for (int i = 0; i < 256; i++) {
    const float text = levelOn(static_cast<float>(i) / 255, black, kTextWhite, 1.15F);
    const float picture = levelOn(static_cast<float>(i) / 255, 0.04F, kPictureWhite, 1.05F);
    for (int step = 0; step < kCurveCount; step++) {
      curves[step][i] = std::lround(text + (picture - text) * static_cast<float>(step) / (kCurveCount - 1));
    }
  }
  return curves;
}

/** The gains of red, green and blue, and then the number of the curve. */
Grid<F32x4> gainsOf(const Lighting& lighting) {
  return lighting.white.map([&](int x, int y) {
    const Colour white = lighting.white.at(x, y);
    return F32x4{255 / std::max(white.red, 8.0F), 255 / std::max(white.green, 8.0F), 255 / std::max(white.blue, 8.0F),
                 lighting.picture.at(x, y) * (kCurveCount - 1) + 0.5F};
  });
}

/** Calls `change` with each pixel as one word, red in its lowest byte. The loop is plain enough to be vectorised. */
template <typename Change>
void changePixels(RgbaImage& page, const Change& change) {
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (uint8_t *pixel = page.at(0, first), *last = page.at(0, end); pixel != last; pixel += 4) {
      simd::store(pixel, change(simd::load<uint32_t>(pixel)));
    }
  });
}

inline uint32_t brightnessOfWord(uint32_t pixel) {
  return ((pixel & 0xFF) + ((pixel >> 7) & 0x1FE) + ((pixel >> 16) & 0xFF) + 2) >> 2;
}

/** With `margin` more columns at each side, which repeat the edge. */
LumaImage paddedBrightness(const RgbaImage& page, int margin) {
  LumaImage luma;
  luma.resize(page.width + 2 * margin, page.height);
  parallelRows(page.width, page.height, [&, width = page.width](int first, int end) {
    for (int y = first; y < end; y++) {
      const uint8_t* pixels = page.at(0, y);
      uint8_t* row = luma.row(y) + margin;
      for (int x = 0, count = width; x < count; x++) {
        row[x] = brightnessOfWord(simd::load<uint32_t>(pixels + x * 4));
      }
      std::fill_n(row - margin, margin, row[0]);
      std::fill_n(row + width, margin, row[width - 1]);
    }
  });
  return luma;
}

void sharpenRow(uint8_t* __restrict pixels, const uint8_t* above, const uint8_t* row, const uint8_t* below, int width,
                int reach) {
  for (int x = 0; x < width; x++) {
    const int around = above[x - reach] + above[x + reach] + below[x - reach] + below[x + reach] +
                       2 * (above[x] + below[x] + row[x - reach] + row[x + reach]);
    const int detail = (12 * row[x] - around) / 16;
    // The smallest detail is noise, and is left as it is.
    const int lift = detail - std::clamp(detail, -2, 2);
    const auto pixel = simd::load<uint32_t>(pixels + x * 4);
    const auto lifted = [&](int shift) {
      return static_cast<uint32_t>(std::clamp(static_cast<int>((pixel >> shift) & 0xFF) + lift, 0, 255)) << shift;
    };
    simd::store(pixels + x * 4, lifted(0) | lifted(8) | lifted(16) | 0xFF000000);
  }
}

}  // namespace

void evenOut(RgbaImage& page, const Lighting& lighting) {
  const std::array<Curve, kCurveCount> curves = curvesFor(lighting.ink);
  const Grid<F32x4> gains = gainsOf(lighting);
  const int side = lighting.cellSide;
  const float perPixel = 1 / static_cast<float>(side);
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int y = first; y < end; y++) {
      // Gains are those of a cell's centre, and linear from one centre to the next.
      const int row = (y + side - side / 2) / side - 1;
      const float down = static_cast<float>(y - row * side - side / 2) * perPixel;
      const auto gainAt = [&](int column) {
        return gains.at(column, row) * (1 - down) + gains.at(column, row + 1) * down;
      };
      uint8_t* pixel = page.at(0, y);
      for (int column = -1, x = 0; x < page.width; column++) {
        F32x4 gain = gainAt(column);
        const F32x4 step = (gainAt(column + 1) - gain) * perPixel;
        for (const int stop = std::min(page.width, (column + 1) * side + side / 2); x < stop; x++, pixel += 4) {
          const I32x4 seen{pixel[0], pixel[1], pixel[2], 1};
          const I32x4 share = __builtin_convertvector(__builtin_convertvector(seen, F32x4) * gain, I32x4);
          const Curve& curve = curves[share[3]];
          for (int channel = 0; channel < 3; channel++) {
            pixel[channel] = curve[std::min(share[channel], 255)];
          }
          gain += step;
        }
      }
    }
  });
}

void sharpen(RgbaImage& page, int reach) {
  const LumaImage luma = paddedBrightness(page, reach);
  const auto row = [&](int y) { return luma.row(std::clamp(y, 0, page.height - 1)) + reach; };
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int y = first; y < end; y++) {
      sharpenRow(page.at(0, y), row(y - reach), row(y), row(y + reach), page.width, reach);
    }
  });
}

void makeGrey(RgbaImage& page) {
  changePixels(page, [](uint32_t pixel) { return brightnessOfWord(pixel) * 0x010101 | 0xFF000000; });
}

void makeOpaque(RgbaImage& page) {
  changePixels(page, [](uint32_t pixel) {
    const uint32_t paper = 255 - (pixel >> 24);
    const auto laid = [&](int shift) { return std::min(((pixel >> shift) & 0xFF) + paper, 255U) << shift; };
    return laid(0) | laid(8) | laid(16) | 0xFF000000;
  });
}

}  // namespace twinlens
