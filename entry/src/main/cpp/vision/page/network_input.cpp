#include "vision/page/network_input.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "vision/page/colour_sum.h"

namespace twinlens::page {
namespace {

/** Each pixel of the view is the mean of this many by this many of the frame's. */
constexpr int kSamples = 4;
constexpr int kFractionBits = 12;

struct Fixed {
  int x;
  int y;

  explicit Fixed(Point point) : x(toFixed(point.x)), y(toFixed(point.y)) {}

  static int toFixed(double pixels) {
    return static_cast<int>(std::clamp<double>(pixels, -kMaxFrameSide, kMaxFrameSide) * (1 << kFractionBits));
  }
};

/** The samples of one cell. Within so small a patch, the perspective is as good as linear. */
struct Grid {
  Fixed first;
  Fixed across;
  Fixed down;

  bool liesWithin(const FrameView& frame) const {
    const auto fits = [](int start, int stepA, int stepB, int side) {
      constexpr int kLast = 2 * kSamples - 1;
      return start + kLast * (std::min(stepA, 0) + std::min(stepB, 0)) >= 0 &&
             start + kLast * (std::max(stepA, 0) + std::max(stepB, 0)) < side << kFractionBits;
    };
    return fits(first.x, across.x, down.x, frame.width) && fits(first.y, across.y, down.y, frame.height);
  }
};

template <typename Sum, bool kClamp>
std::array<Colour, 4> samplePixels(const FrameView& frame, const Grid& grid) {
  const auto at = [&](int column, int row) {
    const int x = (grid.first.x + column * grid.across.x + row * grid.down.x) >> kFractionBits;
    const int y = (grid.first.y + column * grid.across.y + row * grid.down.y) >> kFractionBits;
    return kClamp ? std::pair(std::clamp(x, 0, frame.width - 1), std::clamp(y, 0, frame.height - 1)) : std::pair(x, y);
  };
  std::array<Colour, 4> pixels;
  // Fully unrolled, this would be 64 samples of code for each format, and no faster.
#pragma GCC unroll 1
  for (int pixel = 0; pixel < 4; pixel++) {
    const int left = pixel % 2 * kSamples;
    const int top = pixel / 2 * kSamples;
    Sum sum;
#pragma GCC unroll 1
    for (int row = 0; row < kSamples; row++) {
      for (int column = 0; column < kSamples; column++) {
        const auto [x, y] = at(left + column, top + row);
        sum.add(frame, x, y);
      }
    }
    const auto [x, y] = at(left + kSamples / 2, top + kSamples / 2);
    pixels[pixel] = sum.total(frame, x, y, kSamples * kSamples);
  }
  return pixels;
}

/** Must agree with `features` in tools/detector/training/network.py. */
void writeCell(const std::array<Colour, 4>& pixels, int x, int y, int16_t* cell) {
  constexpr int kCount = kSamples * kSamples;
  const auto& [a, b, c, d] = pixels;
  const int right = 2 * x + 1 - kInputSide;
  const int below = 2 * y + 1 - kInputSide;
  const std::array<int, kInputChannels> channels{(a.luma + b.luma + c.luma + d.luma) / (2 * kCount) - 256,
                                                 2 * (b.luma - a.luma + d.luma - c.luma) / kCount,
                                                 2 * (c.luma - a.luma + d.luma - b.luma) / kCount,
                                                 2 * (a.luma - b.luma - c.luma + d.luma) / kCount,
                                                 6 * (a.blue + b.blue + c.blue + d.blue) / (4 * kCount),
                                                 6 * (a.red + b.red + c.red + d.red) / (4 * kCount),
                                                 kActivationOne,
                                                 (right * right + below * below) / 32};
  std::transform(channels.begin(), channels.end(), cell, [](int value) { return static_cast<int16_t>(value); });
}

template <typename Sum>
void fillRow(const FrameView& frame, const View& view, int y, Tensor& input) {
  constexpr double kCell = 1.0 / kInputSide;
  constexpr double kStep = 0.5 / kSamples;
  Point left = view.toFrame({0, (y + 0.5) * kCell});
  for (int x = 0; x < kInputSide; x++) {
    const Point right = view.toFrame({(x + 1) * kCell, (y + 0.5) * kCell});
    const Point centre = (left + right) * 0.5;
    const Point across = (right - left) * kStep;
    const Point down = (view.toFrame({(x + 0.5) * kCell, (y + 1) * kCell}) - centre) * (2 * kStep);
    left = right;
    if (centre.x < 0 || centre.y < 0 || centre.x >= frame.width || centre.y >= frame.height) {
      std::fill_n(input.at(x, y), kInputChannels, 0);
      continue;
    }
    const Grid grid{Fixed(centre - (across + down) * (kSamples - 0.5)), Fixed(across), Fixed(down)};
    writeCell(grid.liesWithin(frame) ? samplePixels<Sum, false>(frame, grid) : samplePixels<Sum, true>(frame, grid), x,
              y, input.at(x, y));
  }
}

}  // namespace

void fillInput(const FrameView& frame, const View& view, Tensor& input) {
  withSumFor(frame, [&](auto sum) {
    for (int y = 0; y < kInputSide; y++) {
      fillRow<decltype(sum)>(frame, view, y, input);
    }
  });
}

void turnHalfWay(Tensor& input) {
  for (int y = 0; y < kInputSide / 2; y++) {
    for (int x = 0; x < kInputSide; x++) {
      int16_t* const cells[] = {input.at(x, y), input.at(kInputSide - 1 - x, kInputSide - 1 - y)};
      std::swap_ranges(cells[0], cells[0] + kInputChannels, cells[1]);
      // The differences across and down change their sign, and the diagonal one does not.
      for (int16_t* cell : cells) {
        cell[1] = static_cast<int16_t>(-cell[1]);
        cell[2] = static_cast<int16_t>(-cell[2]);
      }
    }
  }
}

}  // namespace twinlens::page
