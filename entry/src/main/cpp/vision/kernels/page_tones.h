#pragma once

#include <algorithm>
#include <cstring>

#include "vision/kernels/kernels.h"
#include "vision/simd_steps.h"

// Apart from `evenOut`, these loops are plain enough for the compiler to vectorise.
namespace twinlens {
namespace {

using simd::kWords;
using simd::U16;
using simd::U32;
using simd::U8;

/** Each pixel's three levels after their gains, and in place of its alpha the number of its curve. */
inline U16 gained(U16 pixels, const U16 (&redBlue)[2], const U16 (&greenCurve)[2], uint16_t down) {
  const auto scaled = [&](U16 levels, const U16(&gains)[2]) {
    const U16 gain = simd::multiplyHigh(gains[0], ~(U16{} + down)) + simd::multiplyHigh(gains[1], U16{} + down);
    return simd::least(simd::multiplyHigh(levels << (16 - kGainBits), gain), U16{} + 255);
  };
  const auto greenOne = simd::as<U16>((simd::as<U32>(pixels) >> 8 & 0xFF) | 0x10000);
  return scaled(simd::evenBytes(pixels), redBlue) | scaled(greenOne, greenCurve) << 8;
}

[[gnu::flatten]] inline void evenOut(const RowGains& rowGains, const ToneCurves& curves, uint8_t* pixels, int count) {
  const RowGains gains = rowGains;
  const auto paper = simd::as<U8>(U32{} + curves.whiteFrom * 0x010101U);
  const auto change = [&](int x, int length) {
    const auto read = [&](const void* row) {
      U16 vector{};
      std::memcpy(&vector, static_cast<const uint8_t*>(row) + 4 * x, 4 * length);
      return vector;
    };
    const auto shares = simd::as<U8>(gained(read(pixels), {read(gains.redBlue[0]), read(gains.redBlue[1])},
                                            {read(gains.greenCurve[0]), read(gains.greenCurve[1])}, gains.down));
    // Most of a page is bare paper on the first curve, which needs no look-up.
    if (simd::isZero(simd::least(shares, paper | simd::as<U8>(U32{} + 0xFF000000)) ^ paper)) {
      std::memset(pixels + 4 * x, 255, 4 * length);
      return;
    }
    uint8_t* pixel = pixels + 4 * x;
    std::memcpy(pixel, &shares, 4 * length);
    for (int i = 0; i < length; i++, pixel += 4) {
      const uint8_t* curve = curves.levels[pixel[3]];
      pixel[3] = 255;
      for (int channel = 0; channel < 3; channel++) {
        pixel[channel] = curve[pixel[channel]];
      }
    }
  };
  const int whole = count / kWords * kWords;
  for (int x = 0; x < whole; x += kWords) {
    change(x, kWords);
  }
  change(whole, count - whole);
}

/** `brightnessOf`, for a pixel as one word with red in its lowest byte. */
inline uint32_t brightnessOfWord(uint32_t pixel) {
  return ((pixel & 0xFF) + ((pixel >> 7) & 0x1FE) + ((pixel >> 16) & 0xFF) + 2) >> 2;
}

[[gnu::flatten]] inline void brightness(const uint8_t* __restrict pixels, uint8_t* __restrict levels, int count) {
  for (int x = 0; x < count; x++) {
    levels[x] = brightnessOfWord(simd::load<uint32_t>(pixels + 4 * x));
  }
}

/** How far a pixel stands out from a 3 by 3 blur. The smallest detail is noise, and counts for nothing. */
inline int16_t liftAt(const uint8_t* above, const uint8_t* row, const uint8_t* below, int reach) {
  const int around = above[-reach] + above[reach] + below[-reach] + below[reach] +
                     2 * (above[0] + below[0] + row[-reach] + row[reach]);
  const auto detail = static_cast<int16_t>(static_cast<int16_t>(12 * row[0] - around) / 16);
  return static_cast<int16_t>(detail - std::clamp<int16_t>(detail, -2, 2));
}

[[gnu::flatten]] inline void sharpen(const uint8_t* const rows[3], int reach, uint8_t* pixels, int count) {
  constexpr int kBatch = 256;
  for (int first = 0; first < count; first += kBatch) {
    const int length = std::min(kBatch, count - first);
    // Each in the three colour bytes of its word.
    uint32_t rises[kBatch];
    uint32_t falls[kBatch];
    for (int i = 0; i < length; i++) {
      const int16_t lift = liftAt(rows[0] + first + i, rows[1] + first + i, rows[2] + first + i, reach);
      rises[i] = static_cast<uint8_t>(std::max<int16_t>(lift, 0)) * 0x010101U | 0xFF000000;
      falls[i] = static_cast<uint8_t>(-std::min<int16_t>(lift, 0)) * 0x010101U;
    }
    uint8_t* levels = pixels + 4 * first;
    for (int i = 0; i < 4 * length; i++) {
      const uint8_t rise = reinterpret_cast<const uint8_t*>(rises)[i];
      const uint8_t fall = reinterpret_cast<const uint8_t*>(falls)[i];
      levels[i] = std::max(std::min<uint8_t>(levels[i], ~rise), fall) - fall + rise;
    }
  }
}

[[gnu::flatten]] inline void makeGrey(uint8_t* pixels, int count) {
  for (int x = 0; x < count; x++) {
    simd::store(pixels + 4 * x, brightnessOfWord(simd::load<uint32_t>(pixels + 4 * x)) * 0x010101 | 0xFF000000);
  }
}

[[gnu::flatten]] inline void makeOpaque(uint8_t* pixels, int count) {
  for (int x = 0; x < count; x++) {
    const auto pixel = simd::load<uint32_t>(pixels + 4 * x);
    const uint32_t paper = 255 - (pixel >> 24);
    const auto laid = [&](int shift) { return std::min(((pixel >> shift) & 0xFF) + paper, 255U) << shift; };
    simd::store(pixels + 4 * x, laid(0) | laid(8) | laid(16) | 0xFF000000);
  }
}

}  // namespace
}  // namespace twinlens
