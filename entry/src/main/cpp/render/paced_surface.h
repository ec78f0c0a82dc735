#pragma once

#include <native_display_soloist/native_display_soloist.h>

#include <cstdint>
#include <functional>
#include <mutex>

#include "ndk/callback.h"
#include "ndk/handle.h"
#include "render/canvas.h"
#include "render/pace.h"
#include "render/window.h"

namespace twinlens {

struct SurfaceSpec {
  uint64_t id;
  int width;
  int height;
};

/**
 * Draws a surface at a rate of its own, on a thread of its own, for as long as it exists.
 * Make it its owner's last member: it then starts after, and stops before, all that `paint` uses.
 */
class PacedSurface {
 public:
  /** Gets the seconds since the previous frame, and returns the rate that it wants from now on. */
  using Paint = std::function<int(Canvas& canvas, float seconds)>;

  PacedSurface(const SurfaceSpec& surface, int hertz, Paint paint);
  ~PacedSurface();

  /** From any thread. The display gives the nearest divisor of its own rate. */
  void setRate(int hertz);

  const Pace& pace() const { return pace_; }

 private:
  using Tick = Callback<long long, long long>;

  void tick(long long nowNs, long long nextNs);

  Window window_;
  Paint paint_;
  Pace pace_;
  std::mutex rateMutex_;
  int hertz_ = 0;
  long long previousNs_ = 0;
  long long dueNs_ = 0;
  Handle<OH_DisplaySoloist, OH_DisplaySoloist_Destroy> soloist_;
  Tick tick_;
};

}  // namespace twinlens
