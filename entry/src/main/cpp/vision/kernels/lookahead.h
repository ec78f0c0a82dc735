#pragma once

#include <cstdint>

namespace twinlens {
namespace {

/** Asks for memory a little at a time, so that it arrives during the work on what came before. */
class Lookahead {
 public:
  explicit Lookahead(const uint8_t* from) : next_(reinterpret_cast<uintptr_t>(from)) {}

  /** It may run past the end of a buffer, since a prefetch never faults. */
  template <int kBytes>
  void fetch() {
    constexpr int kCacheLine = 64;
    for (int at = 0; at < kBytes; at += kCacheLine) {
      __builtin_prefetch(reinterpret_cast<const void*>(next_ + at));
    }
    next_ += kBytes;
  }

 private:
  uintptr_t next_;
};

}  // namespace
}  // namespace twinlens
