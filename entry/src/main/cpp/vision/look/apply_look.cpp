#include "vision/look/apply_look.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "vision/parallel_rows.h"
#include "vision/simd.h"

namespace twinlens {
namespace {

using simd::U16x8;
using simd::U32x4;
using I32x4 = int32_t __attribute__((vector_size(16)));

/** A weighted mean of sets of four pixels, whose weights add up to 255. Every sum fits 16 bits. */
class Blend {
 public:
  void add(U32x4 pixels, I32x4 weights) {
    const auto both = reinterpret_cast<U16x8>(weights | weights << 16);
    redBlue_ += simd::evenBytes(reinterpret_cast<U16x8>(pixels)) * both;
    greenAlpha_ += simd::oddBytes(reinterpret_cast<U16x8>(pixels)) * both;
  }

  U32x4 mean() const { return reinterpret_cast<U32x4>(over255(redBlue_) | over255(greenAlpha_) << 8); }

 private:
  static U16x8 over255(U16x8 sums) { return (sums + 128 + ((sums + 128) >> 8)) >> 8; }

  U16x8 redBlue_{};
  U16x8 greenAlpha_{};
};

class Kernel {
 public:
  explicit Kernel(const Look& look)
      : lattice_(look.table->lattice.data()),
        steps_{1, look.table->size, look.table->size * look.table->size},
        strength_(static_cast<int32_t>(std::lround(std::clamp(look.strength, 0.0F, 1.0F) * 255))) {
    for (int channel = 0; channel < 3; channel++) {
      for (int level = 0; level < 256; level++) {
        const ColourTable::Place place = look.table->axes[channel][level];
        places_[channel][level] = place.cell * steps_[channel] << 8 | place.weight;
      }
    }
  }

  void applyToRow(uint8_t* row, int width) const {
    int x = 0;
    for (; x + 4 <= width; x += 4) {
      simd::store(row + 4 * x, fourPixels(row + 4 * x));
    }
    if (x < width) {
      std::array<uint8_t, 16> rest{};
      std::memcpy(rest.data(), row + 4 * x, 4 * (width - x));
      const U32x4 done = fourPixels(rest.data());
      std::memcpy(row + 4 * x, &done, 4 * (width - x));
    }
  }

 private:
  I32x4 placesOf(const uint8_t* pixels, int channel) const {
    const auto& axis = places_[channel];
    return I32x4{axis[pixels[channel]], axis[pixels[channel + 4]], axis[pixels[channel + 8]],
                 axis[pixels[channel + 12]]};
  }

  U32x4 at(I32x4 points) const {
    return U32x4{lattice_[points[0]], lattice_[points[1]], lattice_[points[2]], lattice_[points[3]]};
  }

  static I32x4 choose(I32x4 mask, I32x4 ifSet, I32x4 otherwise) { return (mask & ifSet) | (~mask & otherwise); }

  // Tetrahedral interpolation: a walk across the cell from its darkest corner to its lightest, taking first the axis
  // along which the colour lies farthest. Greys touch only grey corners, so a table cannot tint them by accident.
  U32x4 fourPixels(const uint8_t* pixels) const {
    const I32x4 red = placesOf(pixels, 0);
    const I32x4 green = placesOf(pixels, 1);
    const I32x4 blue = placesOf(pixels, 2);
    const I32x4 first = (red >> 8) + (green >> 8) + (blue >> 8);
    const I32x4 last = first + (steps_[0] + steps_[1] + steps_[2]);

    // Each weight carries its axis's step in its low bits, so that sorting the one sorts the other.
    const I32x4 r = (red & 0xFF) << 16 | steps_[0];
    const I32x4 g = (green & 0xFF) << 16 | steps_[1];
    const I32x4 b = (blue & 0xFF) << 16 | steps_[2];
    const I32x4 higher = choose(r > g, r, g);
    const I32x4 lower = r ^ g ^ higher;
    const I32x4 most = choose(higher > b, higher, b);
    const I32x4 least = choose(lower > b, b, lower);
    const I32x4 middle = r ^ g ^ b ^ most ^ least;

    Blend corners;
    corners.add(at(first), 255 - (most >> 16));
    corners.add(at(first + (most & 0xFFFF)), (most >> 16) - (middle >> 16));
    corners.add(at(last - (least & 0xFFFF)), (middle >> 16) - (least >> 16));
    corners.add(at(last), least >> 16);

    const auto original = simd::load<U32x4>(pixels);
    U32x4 result = corners.mean();
    if (strength_ < 255) {
      Blend weakened;
      weakened.add(result, I32x4{} + strength_);
      weakened.add(original, I32x4{} + (255 - strength_));
      result = weakened.mean();
    }
    return (result & 0x00FFFFFF) | (original & 0xFF000000);
  }

  const uint32_t* lattice_;
  std::array<int32_t, 3> steps_;
  int32_t strength_;
  /** For each level: the offset of its cell in the lattice, above a byte of weight. */
  std::array<std::array<int32_t, 256>, 3> places_{};
};

}  // namespace

void applyLook(const Look& look, const RgbaCanvas& image) {
  const Kernel kernel(look);
  parallelRows(image.width, image.height, [&](int firstRow, int endRow) {
    for (int y = firstRow; y < endRow; y++) {
      kernel.applyToRow(image.data + y * image.strideBytes, image.width);
    }
  });
}

}  // namespace twinlens
