#pragma once

#include <atomic>
#include <cstdint>

namespace twinlens {

/** Running totals of one surface, written by the thread that draws it. */
struct Pace {
  std::atomic<uint32_t> drawn{0};
  std::atomic<uint32_t> dropped{0};
};

}  // namespace twinlens
