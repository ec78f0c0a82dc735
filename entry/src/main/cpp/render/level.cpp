#include "render/level.h"

#include <algorithm>
#include <cmath>

namespace twinlens {
namespace {

constexpr int kMovingHertz = 120;
constexpr int kRestingHertz = 10;
/** About the time between two readings of the sensor. */
constexpr float kGlideSeconds = 0.05F;
constexpr float kRestAfterSeconds = 0.4F;
/** Less than a pixel at the line's ends. */
constexpr float kStillWithinDegrees = 0.1F;
constexpr float kLevelWithinDegrees = 1;

constexpr uint32_t kWhite = 0xFFFFFFFF;
/** The accent of color.json. */
constexpr uint32_t kAccent = 0xFFFFC83D;
constexpr uint32_t kShadow = 0x50000000;

/** Both halves of a line through the centre. `from` and `to` are fractions of the radius. */
void spokes(Canvas& canvas, float degrees, float from, float to, uint32_t colour) {
  const float radius = std::min(canvas.width, canvas.height) / 2;
  const float radians = degrees * static_cast<float>(M_PI) / 180;
  const auto at = [&](float part) -> Canvas::Spot {
    return {canvas.width / 2 + part * radius * std::cos(radians),
            canvas.height / 2 + part * radius * std::sin(radians)};
  };
  for (const float side : {-1.0F, 1.0F}) {
    canvas.line(at(side * from), at(side * to), radius / 22, kShadow);
    canvas.line(at(side * from), at(side * to), radius / 44, colour);
  }
}

}  // namespace

Level::Level(const SurfaceSpec& surface, float degrees)
    : target_(degrees),
      shown_(degrees),
      surface_(surface, kMovingHertz, [this](Canvas& canvas, float seconds) { return paint(canvas, seconds); }) {}

void Level::aim(float degrees) {
  if (target_.exchange(degrees) != degrees) {
    surface_.setRate(kMovingHertz);
  }
}

int Level::paint(Canvas& canvas, float seconds) {
  const float toGo = std::remainder(target_ - shown_, 360.0F);
  // The first frame after a rest is long, and would make the line jump.
  shown_ += toGo * (1 - std::exp(-std::min(seconds, 1.0F / 30) / kGlideSeconds));
  secondsAtRest_ = std::abs(toGo) < kStillWithinDegrees ? secondsAtRest_ + seconds : 0;

  const float offSquare = std::remainder(shown_, 90.0F);
  const uint32_t colour = std::abs(offSquare) <= kLevelWithinDegrees ? kAccent : kWhite;
  spokes(canvas, shown_ - offSquare, 0.8F, 0.96F, colour);
  spokes(canvas, shown_, 0.1F, 0.74F, colour);
  return secondsAtRest_ < kRestAfterSeconds ? kMovingHertz : kRestingHertz;
}

}  // namespace twinlens
