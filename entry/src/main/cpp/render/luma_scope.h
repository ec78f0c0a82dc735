#pragma once

#include <mutex>
#include <vector>

#include "render/paced_surface.h"
#include "vision/frame_analyser.h"

namespace twinlens {

/** The histogram or the waveform, drawn 30 times a second from the newest reading. */
class LumaScope {
 public:
  enum class Kind { LumaHistogram, Waveform };

  struct Reading {
    Histogram histogram{};
    LumaGrid grid{};
    /** From the sensor to the view: a clockwise turn in degrees, then a mirror. */
    int turn = 0;
    bool mirrored = false;
  };

  LumaScope(const SurfaceSpec& surface, Kind kind);

  void show(const Reading& reading);
  const Pace& pace() const { return surface_.pace(); }

 private:
  int paint(Canvas& canvas, float seconds);
  void paintHistogram(Canvas& canvas, const Histogram& histogram, float seconds);
  void paintWaveform(Canvas& canvas, const Reading& reading);

  const Kind kind_;
  std::mutex mutex_;
  Reading newest_;
  std::array<float, std::tuple_size_v<Histogram>> heights_{};
  std::vector<uint32_t> trace_;
  PacedSurface surface_;
};

}  // namespace twinlens
