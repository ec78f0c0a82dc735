#pragma once

#include "vision/kernels/kernels.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

using simd::kWords;
using simd::U16;
using simd::U32;

/** From `a` to `b` by `weight` 256ths, rounded. The terms wrap in 16 bits, and their sum does not. */
inline U16 mix(U16 a, U16 b, U16 weight) { return ((a << 8) + (b - a) * weight + 128) >> 8; }

/** The top byte of each coordinate's fraction, in both halves of its lane. */
inline U16 weightsOf(U32 coordinates) {
  const U32 fraction = (coordinates >> 8) & 0xFF;
  return simd::as<U16>(fraction | (fraction << 16));
}

struct Channels {
  U16 redBlue;
  U16 greenAlpha;
};

/** Mixes the pixel at each offset with the one to its right. */
inline Channels mixPairs(const uint8_t* photo, const uint32_t* offsets, U16 weights) {
  const auto pairs = [&](const uint32_t* from) {
    return simd::as<U32>(simd::generate<simd::U64>([&](size_t i) { return simd::load<uint64_t>(photo + from[i]); }));
  };
  const U32 first = pairs(offsets);
  const U32 second = pairs(offsets + kWords / 2);
  const auto left = simd::as<U16>(simd::evenLanes(first, second));
  const auto right = simd::as<U16>(simd::oddLanes(first, second));
  return {mix(simd::evenBytes(left), simd::evenBytes(right), weights),
          mix(simd::oddBytes(left), simd::oddBytes(right), weights)};
}

[[gnu::flatten]] inline void sampleRuns(const FrameView& photo, const SourceRun* runs, int count, uint8_t* out) {
  const uint8_t* const pixels = photo.data;
  const auto stride = static_cast<uint32_t>(photo.strideBytes);
  const auto lanes = simd::generate<U32>([](size_t lane) { return static_cast<uint32_t>(lane); });
  // The addresses go through memory, which is quicker than taking them out of vectors one by one.
  uint32_t offsets[kMostRuns * kRunLength];
  U16 across[kMostRuns * kRunLength / kWords];
  U16 down[kMostRuns * kRunLength / kWords];
  for (int run = 0, at = 0; run < count; run++) {
    const auto along = [&](int32_t first, int32_t step, int done) {
      return (lanes + done) * static_cast<uint32_t>(step) + static_cast<uint32_t>(first);
    };
    for (int done = 0; done < kRunLength; done += kWords, at++) {
      const U32 xs = along(runs[run].x, runs[run].stepX, done);
      const U32 ys = along(runs[run].y, runs[run].stepY, done);
      simd::store(offsets + at * kWords, (ys >> 16) * stride + (xs >> 16) * 4);
      across[at] = weightsOf(xs);
      down[at] = weightsOf(ys);
    }
  }
  for (int at = 0; at < count * kRunLength / kWords; at++) {
    const Channels above = mixPairs(pixels, offsets + at * kWords, across[at]);
    const Channels below = mixPairs(pixels + stride, offsets + at * kWords, across[at]);
    simd::store(out + at * simd::kBytes,
                mix(above.redBlue, below.redBlue, down[at]) | mix(above.greenAlpha, below.greenAlpha, down[at]) << 8);
  }
}

}  // namespace
}  // namespace twinlens
