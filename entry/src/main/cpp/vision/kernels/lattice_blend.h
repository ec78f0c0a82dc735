#pragma once

#include <algorithm>
#include <cstring>

#include "vision/kernels/kernels.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

using simd::kWords;
using simd::U16;
using simd::U32;

/** A weighted mean of vectors of pixels, whose weights add up to 255. Every sum fits 16 bits. */
class Blend {
 public:
  void add(U32 pixels, U32 weights) {
    const auto both = simd::as<U16>(weights | weights << 16);
    redBlue_ += simd::evenBytes(simd::as<U16>(pixels)) * both;
    greenAlpha_ += simd::oddBytes(simd::as<U16>(pixels)) * both;
  }

  U32 mean() const { return simd::as<U32>(over255(redBlue_) | over255(greenAlpha_) << 8); }

 private:
  static U16 over255(U16 sums) { return (sums + 128 + ((sums + 128) >> 8)) >> 8; }

  U16 redBlue_{};
  U16 greenAlpha_{};
};

/**
 * Tetrahedral interpolation: a walk across the cell from its darkest corner to its lightest, taking first the axis
 * along which the colour lies farthest. Greys touch only grey corners, so a table cannot tint them by accident.
 * Look-ups have loops of their own, since they are scalar and the arithmetic between them is not.
 */
class Walks {
 public:
  static constexpr int kPixels = 64;

  void apply(const LatticeLookup& look, uint8_t* pixels) {
#pragma GCC unroll 4
    for (int i = 0; i < kPixels; i++) {
      for (int channel = 0; channel < 3; channel++) {
        weights_[channel][i] = look.places[channel][pixels[4 * i + channel]];
      }
    }
    for (int i = 0; i < kPixels; i += kWords) {
      plan(look, i);
    }
    const uint32_t* lattice = look.lattice;
    const uint32_t* farCorner = lattice + look.steps[0] + look.steps[1] + look.steps[2];
#pragma GCC unroll 4
    for (int i = 0; i < kPixels; i++) {
      corners_[3][i] = farCorner[corners_[0][i]];
      for (int corner = 0; corner < 3; corner++) {
        corners_[corner][i] = lattice[corners_[corner][i]];
      }
    }
    for (int i = 0; i < kPixels; i += kWords) {
      simd::store(pixels + 4 * i, blended(i, simd::load<U32>(pixels + 4 * i), look.strength));
    }
  }

 private:
  void plan(const LatticeLookup& look, int i) {
    U32 first{};
    U32 axes[3];
    for (int channel = 0; channel < 3; channel++) {
      const auto place = simd::load<U32>(&weights_[channel][i]);
      first += place >> 8;
      // Each weight carries its axis's step in its low bits, so that sorting the one sorts the other.
      axes[channel] = (place & 0xFF) << 16 | look.steps[channel];
    }
    const U32 most = simd::most(simd::most(axes[0], axes[1]), axes[2]);
    const U32 least = simd::least(simd::least(axes[0], axes[1]), axes[2]);
    const U32 middle = axes[0] ^ axes[1] ^ axes[2] ^ most ^ least;
    simd::store(&corners_[0][i], first);
    simd::store(&corners_[1][i], first + (most & 0xFFFF));
    simd::store(&corners_[2][i], first + (most & 0xFFFF) + (middle & 0xFFFF));
    simd::store(&weights_[0][i], most >> 16);
    simd::store(&weights_[1][i], middle >> 16);
    simd::store(&weights_[2][i], least >> 16);
  }

  U32 blended(int i, U32 original, uint32_t strength) const {
    Blend corners;
    U32 left = U32{} + 255;
    for (int corner = 0; corner < 4; corner++) {
      const U32 further = corner < 3 ? simd::load<U32>(&weights_[corner][i]) : U32{};
      corners.add(simd::load<U32>(&corners_[corner][i]), left - further);
      left = further;
    }
    U32 result = corners.mean();
    if (strength < 255) {
      Blend weakened;
      weakened.add(result, U32{} + strength);
      weakened.add(original, U32{} + (255 - strength));
      result = weakened.mean();
    }
    return (result & 0x00FFFFFF) | (original & 0xFF000000);
  }

  /** First each channel's place, and then the three weights from the largest down. */
  uint32_t weights_[3][kPixels];
  /** First where they are in the lattice, and then their colours. */
  uint32_t corners_[4][kPixels];
};

[[gnu::flatten]] inline void applyLook(const LatticeLookup& look, uint8_t* pixels, int count) {
  Walks walks;
  uint8_t rest[4 * Walks::kPixels] = {};
  const int whole = count / Walks::kPixels * Walks::kPixels;
  std::memcpy(rest, pixels + 4 * whole, 4 * (count - whole));
  for (int done = 0; done < count; done += Walks::kPixels) {
    walks.apply(look, done < whole ? pixels + 4 * done : rest);
  }
  std::memcpy(pixels + 4 * whole, rest, 4 * (count - whole));
}

}  // namespace
}  // namespace twinlens
