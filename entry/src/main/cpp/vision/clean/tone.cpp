#include "vision/clean/tone.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "vision/luma_image.h"
#include "vision/parallel_rows.h"

namespace twinlens {
namespace {

using F32x4 = float __attribute__((vector_size(16)));
using I32x4 = int32_t __attribute__((vector_size(16)));

/** Anything this near to the paper's brightness is its grain, or print showing through from the back. */
constexpr float kTextWhite = 0.89F;
constexpr float kPictureWhite = 0.96F;
constexpr float kGainOne = 1 << kGainBits;

float levelOn(float share, float black, float white, float gamma) {
  return 255 * std::pow(std::clamp((share - black) / (white - black), 0.0F, 1.0F), gamma);
}

/** From the curve for text to the curve for pictures, in even steps. */
ToneCurves curvesFor(float ink) {
  // Faint print is deepened only so far: on a blank page the darkest thing is a smudge.
  const float black = std::min(0.75F * ink, 0.5F);
  ToneCurves curves{};
  for (int i = 0; i < 256; i++) {
    const float text = levelOn(static_cast<float>(i) / 255, black, kTextWhite, 1.15F);
    const float picture = levelOn(static_cast<float>(i) / 255, 0.04F, kPictureWhite, 1.05F);
    for (int step = 0; step < kCurveCount; step++) {
      curves.levels[step][i] = std::lround(text + (picture - text) * static_cast<float>(step) / (kCurveCount - 1));
    }
  }
  curves.whiteFrom = std::find(curves.levels[0], curves.levels[0] + 255, 255) - curves.levels[0];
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

/** The gains along one row of cells, for each pixel, as `RowGains` takes them. */
struct GainLine {
  std::vector<uint16_t> redBlue;
  std::vector<uint16_t> greenCurve;

  explicit GainLine(int width) : redBlue(2 * width), greenCurve(2 * width) {}

  // Gains are those of a cell's centre, and linear from one centre to the next.
  void fill(const Grid<F32x4>& gains, int row, int side) {
    const int width = static_cast<int>(redBlue.size() / 2);
    for (int column = -1, x = 0; x < width; column++) {
      const F32x4 step = (gains.at(column + 1, row) - gains.at(column, row)) * (kGainOne / static_cast<float>(side));
      // A little more, because the kernel rounds down twice.
      F32x4 gain = gains.at(column, row) * kGainOne + 2.5F;
      for (const int stop = std::min(width, (column + 1) * side + side / 2); x < stop; x++, gain += step) {
        const I32x4 fixed = __builtin_convertvector(gain, I32x4);
        redBlue[2 * x] = fixed[0];
        redBlue[2 * x + 1] = fixed[2];
        greenCurve[2 * x] = fixed[1];
        greenCurve[2 * x + 1] = fixed[3];
      }
    }
  }
};

/** With `margin` more columns at each side, which repeat the edge. */
LumaImage paddedBrightness(const RgbaImage& page, int margin, const Kernels& kernels) {
  LumaImage luma;
  luma.resize(page.width + 2 * margin, page.height);
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int y = first; y < end; y++) {
      uint8_t* row = luma.row(y) + margin;
      kernels.brightness(page.at(0, y), row, page.width);
      std::fill_n(row - margin, margin, row[0]);
      std::fill_n(row + page.width, margin, row[page.width - 1]);
    }
  });
  return luma;
}

void changePixels(RgbaImage& page, void (*change)(uint8_t* pixels, int count)) {
  parallelRows(page.width, page.height,
               [&](int first, int end) { change(page.at(0, first), (end - first) * page.width); });
}

}  // namespace

void evenOut(RgbaImage& page, const Lighting& lighting, const Kernels& kernels) {
  const ToneCurves curves = curvesFor(lighting.ink);
  const Grid<F32x4> gains = gainsOf(lighting);
  const int side = lighting.cellSide;
  parallelRows(page.width, page.height, [&](int first, int end) {
    GainLine above(page.width);
    GainLine below(page.width);
    int row = (first + side - side / 2) / side - 1;
    below.fill(gains, row, side);
    for (int y = first; y < end; row++) {
      std::swap(above, below);
      below.fill(gains, row + 1, side);
      for (const int top = row * side + side / 2; y < std::min(end, top + side); y++) {
        const RowGains between{{above.redBlue.data(), below.redBlue.data()},
                               {above.greenCurve.data(), below.greenCurve.data()},
                               static_cast<uint16_t>(65536 * (y - top) / side)};
        kernels.evenOut(between, curves, page.at(0, y), page.width);
      }
    }
  });
}

void sharpen(RgbaImage& page, int reach, const Kernels& kernels) {
  const LumaImage luma = paddedBrightness(page, reach, kernels);
  const auto row = [&](int y) { return luma.row(std::clamp(y, 0, page.height - 1)) + reach; };
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int y = first; y < end; y++) {
      const uint8_t* const rows[] = {row(y - reach), row(y), row(y + reach)};
      kernels.sharpen(rows, reach, page.at(0, y), page.width);
    }
  });
}

void makeGrey(RgbaImage& page, const Kernels& kernels) { changePixels(page, kernels.makeGrey); }

void makeOpaque(RgbaImage& page, const Kernels& kernels) { changePixels(page, kernels.makeOpaque); }

}  // namespace twinlens
