#include "render/paced_surface.h"

#include <algorithm>
#include <exception>
#include <utility>

namespace twinlens {

PacedSurface::PacedSurface(const SurfaceSpec& surface, int hertz, Paint paint)
    : window_(surface.id),
      paint_(std::move(paint)),
      soloist_(created(OH_DisplaySoloist_Create(true), "Creating a frame clock")),
      tick_([this](long long nowNs, long long nextNs) { tick(nowNs, nextNs); }) {
  window_.resize(surface.width, surface.height);
  window_.prepareForCpu();
  setRate(hertz);
  const auto onFrame = [](long long nowNs, long long nextNs, void* key) { Tick::call(key, nowNs, nextNs); };
  succeed(OH_DisplaySoloist_Start(soloist_.get(), onFrame, tick_.key()), "Starting a frame clock");
}

PacedSurface::~PacedSurface() { OH_DisplaySoloist_Stop(soloist_.get()); }

void PacedSurface::setRate(int hertz) {
  const std::lock_guard lock(rateMutex_);
  // The low minimum lets a slower display, or one that saves power, give what it has.
  DisplaySoloist_ExpectedRateRange range{1, hertz, hertz};
  if (hertz != hertz_ && OH_DisplaySoloist_SetExpectedFrameRateRange(soloist_.get(), &range) == 0) {
    hertz_ = hertz;
  }
}

void PacedSurface::tick(long long nowNs, long long nextNs) {
  const long long intervalNs = std::max(1LL, dueNs_ - previousNs_);
  const float seconds = previousNs_ == 0 ? 0 : static_cast<float>(nowNs - previousNs_) * 1e-9F;
  if (previousNs_ != 0 && nowNs > dueNs_) {
    pace_.dropped += static_cast<uint32_t>((nowNs - dueNs_ + intervalNs / 2) / intervalNs);
  }
  previousNs_ = nowNs;
  dueNs_ = nextNs;
  try {
    window_.draw([&](const RgbaCanvas& pixels) {
      Canvas canvas(pixels);
      setRate(paint_(canvas, seconds));
    });
    pace_.drawn++;
  } catch (const std::exception&) {
    // The compositor is behind, or the surface is going. The next tick tries again.
    pace_.dropped++;
  }
}

}  // namespace twinlens
