#pragma once

#include <chrono>
#include <cstdint>
#include <future>
#include <memory>
#include <string>
#include <thread>

#include "graphics/graphics.h"
#include "render/gl_viewfinder.h"

namespace rig {

constexpr int kSide = 16;

/** The graphics libraries have no event for a flush here, so this polls. The test's own limit ends a hang. */
template <typename Condition>
void waitUntil(const Condition& holds) {
  while (!holds()) {
    std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
}

/** A GL viewfinder that has started, and the surface that its camera would feed. */
struct Viewfinder {
  std::promise<uint64_t> ready;
  twinlens::GlViewfinder gl;
  std::string cameraSurface;

  Viewfinder(uint64_t window, const twinlens::ViewSettings& view)
      : gl(window, view,
           {[this](uint64_t id) { ready.set_value(id); },
            [](const std::exception& error) { throw std::runtime_error(error.what()); }}),
        cameraSurface(std::to_string(ready.get_future().get())) {}
};

/** Prints each look and strength, and the most levels by which the GL frame and the photo path differ. */
void compareChart();

/** Breaks each of the host libraries' rules, and prints the name of each mistake with what was said about it. */
void misuse();

/** Destroys a closed photo while another's request is inside the media library, and prints whether that waited. */
void dropBesideRequest();

}  // namespace rig
