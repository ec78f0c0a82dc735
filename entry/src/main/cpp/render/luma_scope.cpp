#include "render/luma_scope.h"

#include <algorithm>
#include <cmath>

namespace twinlens {
namespace {

constexpr int kHertz = 30;
/** Long enough to calm the sensor's noise, short enough to follow the exposure slider. */
constexpr float kEasingSeconds = 0.06F;
constexpr uint32_t kInk = 0xD9FFFFFF;
constexpr uint32_t kRule = 0x40FFFFFF;
constexpr int kTraceLevels = 64;

}  // namespace

LumaScope::LumaScope(const SurfaceSpec& surface, Kind kind)
    : kind_(kind),
      surface_(surface, kHertz, [this](Canvas& canvas, float seconds) { return paint(canvas, seconds); }) {}

void LumaScope::show(const Reading& reading) {
  const std::lock_guard lock(mutex_);
  newest_ = reading;
}

int LumaScope::paint(Canvas& canvas, float seconds) {
  std::unique_lock lock(mutex_);
  const Reading reading = newest_;
  lock.unlock();
  if (kind_ == Kind::LumaHistogram) {
    paintHistogram(canvas, reading.histogram, seconds);
  } else {
    paintWaveform(canvas, reading);
  }
  return kHertz;
}

void LumaScope::paintHistogram(Canvas& canvas, const Histogram& histogram, float seconds) {
  const auto tallest = static_cast<float>(std::max(1U, *std::max_element(histogram.begin(), histogram.end())));
  const float share = 1 - std::exp(-seconds / kEasingSeconds);
  const float binWidth = canvas.width / static_cast<float>(histogram.size());
  std::vector<Canvas::Spot> outline{{canvas.width, canvas.height}, {0, canvas.height}};
  for (size_t bin = 0; bin < histogram.size(); bin++) {
    // The square root keeps a large plain area from flattening everything else.
    heights_[bin] += (std::sqrt(static_cast<float>(histogram[bin]) / tallest) - heights_[bin]) * share;
    const float y = canvas.height * (1 - heights_[bin]);
    // The end bins reach the edges, since they are where clipping shows.
    if (bin == 0) {
      outline.push_back({0, y});
    }
    outline.push_back({(static_cast<float>(bin) + 0.5F) * binWidth, y});
  }
  outline.push_back({canvas.width, outline.back().y});
  canvas.fill(outline, kInk);
}

void LumaScope::paintWaveform(Canvas& canvas, const Reading& reading) {
  for (const float part : {0.25F, 0.5F, 0.75F}) {
    canvas.line({0, canvas.height * part}, {canvas.width, canvas.height * part}, canvas.height / 80, kRule);
  }
  const bool sideways = reading.turn % 180 != 0;
  const bool backwards = (reading.turn == 90 || reading.turn == 180) != reading.mirrored;
  trace_.assign(kLumaGridSide * kTraceLevels, 0);
  for (int y = 0; y < kLumaGridSide; y++) {
    for (int x = 0; x < kLumaGridSide; x++) {
      const int across = sideways ? y : x;
      const int level = reading.grid[y * kLumaGridSide + x] * kTraceLevels / 256;
      trace_[(kTraceLevels - 1 - level) * kLumaGridSide + (backwards ? kLumaGridSide - 1 - across : across)]++;
    }
  }
  for (uint32_t& pixel : trace_) {
    // Premultiplied white that shows a lone sample faintly, and nears full strength as they pile up.
    pixel = 0x01010101 * (pixel * 255 / (pixel + 3));
  }
  canvas.cover({reinterpret_cast<uint8_t*>(trace_.data()), kLumaGridSide, kTraceLevels, 4 * kLumaGridSide});
}

}  // namespace twinlens
