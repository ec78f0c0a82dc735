#pragma once

#include <atomic>

#include "render/paced_surface.h"

namespace twinlens {

/** A line that stays on the horizon. It glides between the sensor's readings, and slows down at rest. */
class Level {
 public:
  Level(const SurfaceSpec& surface, float degrees);

  /** The horizon's angle on the screen, clockwise. */
  void aim(float degrees);
  const Pace& pace() const { return surface_.pace(); }

 private:
  int paint(Canvas& canvas, float seconds);

  std::atomic<float> target_;
  float shown_;
  float secondsAtRest_ = 0;
  PacedSurface surface_;
};

}  // namespace twinlens
