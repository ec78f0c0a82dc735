#pragma once

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "render/look_shader.h"
#include "render/pace.h"
#include "render/window.h"

namespace twinlens {

/** Draws the camera's frames to a window through a look, on a render thread that owns all of the GL state. */
class GlViewfinder {
 public:
  /** Both run on the render thread. */
  struct Events {
    std::function<void(uint64_t cameraSurfaceId)> onReady;
    /** Nothing more is drawn after this. */
    std::function<void(const std::exception&)> onFailure;
  };

  GlViewfinder(uint64_t windowId, ViewSettings settings, Events events);
  /** Waits for the frame that is being drawn. */
  ~GlViewfinder();

  /** From the next frame on. */
  void adjust(const std::function<void(ViewSettings&)>& change);
  const Pace& pace() const { return pace_; }

 private:
  void run();
  void render();
  void signal(const std::function<void()>& change);
  ViewSettings settings();

  Window window_;
  Events events_;
  Pace pace_;

  std::mutex mutex_;
  std::condition_variable changed_;
  ViewSettings settings_;
  int framesWaiting_ = 0;
  bool synced_ = false;
  bool stopping_ = false;

  std::thread thread_;
};

}  // namespace twinlens
