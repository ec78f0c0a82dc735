#include "reference_analysis.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace twinlens::reference {
namespace {

int byteAt(const FrameView& frame, int offset, int y) { return frame.row(std::min(y, frame.height - 1))[offset]; }

double yuvBlock(const FrameView& frame, int left, int top) {
  double sum = 0;
  for (int i = 0; i < 16; i++) {
    const int x = std::min(left + i % 4, frame.width - 1);
    sum += byteAt(frame, frame.format == PixelFormat::Nv21 ? x : 2 * x + 1, top + i / 4);
  }
  return std::round(sum / 16);
}

double rgbaBlock(const FrameView& frame, int left, int top) {
  const auto halfway = [](double a, double b) { return std::ceil((a + b) / 2); };
  const double weights[] = {77 / 256.0, 150 / 256.0, 29 / 256.0};
  double sum = 0;
  for (int x = left; x < left + 4; x++) {
    for (int channel = 0; channel < 3; channel++) {
      const auto level = [&](int row) { return byteAt(frame, 4 * std::min(x, frame.width - 1) + channel, top + row); };
      sum += weights[channel] * halfway(halfway(level(0), level(1)), halfway(level(2), level(3)));
    }
  }
  return std::floor(sum / 4);
}

void addAbruptness(const LumaImage& luma, int dx, int dy, std::vector<double>& axes) {
  double slope = 0;
  double bend = 0;
  double count = 0;
  for (int y = dy; y < luma.height - dy; y++) {
    for (int x = dx; x < luma.width - dx; x++) {
      const int after = luma.row(y + dy)[x + dx];
      slope += std::pow(after - luma.row(y)[x], 2);
      bend += std::pow(after - 2 * luma.row(y)[x] + luma.row(y - dy)[x - dx], 2);
      count++;
    }
  }
  if (slope > count / 4) {
    axes.push_back(std::min(1.0, std::sqrt(std::max(0.0, bend - count / 2) / (slope - count / 6)) / 2));
  }
}

}  // namespace

LumaImage quarterLuma(const FrameView& frame) {
  const auto block = frame.format == PixelFormat::Rgba ? rgbaBlock : yuvBlock;
  LumaImage luma;
  luma.resize(std::max(1, frame.width / 4), std::max(1, frame.height / 4));
  for (int y = 0; y < luma.height; y++) {
    for (int x = 0; x < luma.width; x++) {
      luma.row(y)[x] = static_cast<uint8_t>(block(frame, 4 * x, 4 * y));
    }
  }
  return luma;
}

FrameAnalysis analysis(const LumaImage& luma, const LumaImage& previous) {
  FrameAnalysis result;
  const bool comparable = luma.width == previous.width && luma.height == previous.height;
  for (size_t i = 0; i < luma.pixels.size(); i++) {
    const int level = luma.pixels[i];
    result.histogram[level / 4]++;
    result.meanLuma += level;
    result.shadowsClipped += level < 8 ? 1 : 0;
    result.highlightsClipped += level > 247 ? 1 : 0;
    result.motion += comparable ? std::abs(level - previous.pixels[i]) : 0;
  }
  for (double* sum : {&result.meanLuma, &result.shadowsClipped, &result.highlightsClipped, &result.motion}) {
    *sum /= static_cast<double>(luma.pixels.size());
  }
  std::vector<double> axes;
  addAbruptness(luma, 1, 0, axes);
  addAbruptness(luma, 0, 1, axes);
  result.sharpness = axes.empty() ? 0 : *std::min_element(axes.begin(), axes.end());
  return result;
}

}  // namespace twinlens::reference
