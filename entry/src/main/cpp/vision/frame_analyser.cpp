#include "vision/frame_analyser.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "vision/quarter_luma.h"

namespace twinlens {
namespace {

/** Four tables, because a run of equal pixels would otherwise queue on one counter. */
class BinCounts {
 public:
  void add(const uint8_t* row, int width) {
    int x = 0;
    for (; x + 4 <= width; x += 4) {
      for (int table = 0; table < 4; table++) {
        tables_[table][row[x + table]]++;
      }
    }
    for (; x < width; x++) {
      tables_[0][row[x]]++;
    }
  }

  uint32_t at(int luma) const { return tables_[0][luma] + tables_[1][luma] + tables_[2][luma] + tables_[3][luma]; }

 private:
  uint32_t tables_[4][256] = {};
};

/** The energy of the first and second differences along one axis. Blur takes far more from the second. */
struct EdgeEnergy {
  uint64_t slope = 0;
  uint64_t bend = 0;
  uint64_t samples = 0;

  // 16-bit factors with 32-bit sums, the shape that compilers turn into multiply-accumulate instructions.
  void add(const uint8_t* before, const uint8_t* middle, const uint8_t* after, int count) {
    int32_t slopes = 0;
    int32_t bends = 0;
    for (int i = 0; i < count; i++) {
      const auto rise = static_cast<int16_t>(after[i] - middle[i]);
      const auto change = static_cast<int16_t>(rise - (middle[i] - before[i]));
      slopes += rise * rise;
      bends += change * change;
    }
    slope += slopes;
    bend += bends;
    samples += count;
  }

  /** Slopes of under half a level are rounding, not edges. */
  bool hasEdges() const { return 4 * slope > samples; }

  // Rounding to 8 bits adds 1/6 a sample to the slope and 1/2 to the bend. Left in, it makes a dark blur look sharp.
  double abruptness() const {
    const auto count = static_cast<double>(samples);
    const double trueBend = std::max(0.0, static_cast<double>(bend) - count / 2);
    return std::min(1.0, std::sqrt(trueBend / (static_cast<double>(slope) - count / 6)) / 2);
  }
};

/** Shake blurs one direction only, so the worse axis decides. An axis without edges has no say. */
double sharpnessOf(const EdgeEnergy& across, const EdgeEnergy& down) {
  if (across.hasEdges() && down.hasEdges()) {
    return std::min(across.abruptness(), down.abruptness());
  }
  const EdgeEnergy& remaining = across.hasEdges() ? across : down;
  return remaining.hasEdges() ? remaining.abruptness() : 0;
}

int absoluteDifference(const uint8_t* a, const uint8_t* b, int count) {
  int sum = 0;
  for (int i = 0; i < count; i++) {
    sum += std::abs(a[i] - b[i]);
  }
  return sum;
}

FrameAnalysis exposureOf(const BinCounts& counts, double pixels) {
  FrameAnalysis analysis;
  uint64_t sum = 0;
  for (int luma = 0; luma < 256; luma++) {
    analysis.histogram[luma / 4] += counts.at(luma);
    sum += static_cast<uint64_t>(counts.at(luma)) * luma;
  }
  analysis.meanLuma = static_cast<double>(sum) / pixels;
  analysis.shadowsClipped = (analysis.histogram[0] + analysis.histogram[1]) / pixels;
  analysis.highlightsClipped = (analysis.histogram[62] + analysis.histogram[63]) / pixels;
  return analysis;
}

void sample(const LumaImage& luma, LumaGrid& grid) {
  const auto middleOf = [](int cell, int side) { return (2 * cell + 1) * side / (2 * kLumaGridSide); };
  for (int y = 0; y < kLumaGridSide; y++) {
    const uint8_t* row = luma.row(middleOf(y, luma.height));
    for (int x = 0; x < kLumaGridSide; x++) {
      grid[y * kLumaGridSide + x] = row[middleOf(x, luma.width)];
    }
  }
}

}  // namespace

FrameAnalysis FrameAnalyser::analyse(const FrameView& frame) {
  const int width = quarterOf(frame.width);
  const int height = quarterOf(frame.height);
  std::swap(current_, previous_);
  current_.resize(width, height);
  const bool comparable = previous_.width == width && previous_.height == height;

  BinCounts counts;
  EdgeEnergy across;
  EdgeEnergy down;
  uint64_t change = 0;
  // Each row is measured as soon as it is made, while it is still in the cache.
  for (int y = 0; y < height; y++) {
    uint8_t* row = current_.row(y);
    quarterLumaRow(frame, y, row);
    counts.add(row, width);
    if (width >= 3) {
      across.add(row, row + 1, row + 2, width - 2);
    }
    if (y >= 2) {
      down.add(current_.row(y - 2), current_.row(y - 1), row, width);
    }
    if (comparable) {
      change += absoluteDifference(row, previous_.row(y), width);
    }
  }

  const auto pixels = static_cast<double>(current_.pixels.size());
  FrameAnalysis analysis = exposureOf(counts, pixels);
  analysis.sharpness = sharpnessOf(across, down);
  analysis.motion = static_cast<double>(change) / pixels;
  sample(current_, analysis.lumaGrid);
  return analysis;
}

}  // namespace twinlens
