#pragma once

#include <algorithm>
#include <cstdint>

#include "vision/frame.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

/**
 * Asks for a frame's memory a little at a time, so that it arrives during the work on what came before. It moves along
 * `kRows` rows side by side, and on into the rows below.
 */
template <int kRows>
class Lookahead {
 public:
  Lookahead(const FrameView& frame, int top)
      : next_(reinterpret_cast<uintptr_t>(frame.row(std::min(top, frame.height - 1)))), stride_(frame.strideBytes) {}

  /** It may run past the end of a buffer, since a prefetch never faults. */
  void fetch() {
    for (int at = 0; at < kStep; at += kCacheLine) {
      for (int row = 0; row < kRows; row++) {
        __builtin_prefetch(reinterpret_cast<const void*>(next_ + row * stride_ + at));
      }
    }
    next_ += kStep;
  }

 private:
  static constexpr int kCacheLine = 64;
  static constexpr int kStep = std::max(kCacheLine, 8 * simd::kBytes / kRows);

  uintptr_t next_;
  uintptr_t stride_;
};

}  // namespace
}  // namespace twinlens
