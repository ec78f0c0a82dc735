#pragma once

#include <cstddef>
#include <cstdint>

#include "vision/frame.h"

namespace twinlens {

/** Up to three pixels at the right and the bottom belong to no block. A side under four repeats its last pixel. */
constexpr int quarterOf(int side) { return side < 4 ? 1 : side / 4; }

/** `analyse` keeps this many zeros after a luma image, so that its loops need no last part. */
constexpr int spareBytesFor(int lumaWidth) { return 2 * lumaWidth + 1024; }

/** The summed squares of the first and second differences along one axis. */
struct EdgeEnergy {
  int64_t slope;
  int64_t bend;
};

struct LumaSums {
  uint64_t levels;
  /** Of the absolute differences from the previous image. */
  uint64_t change;
  EdgeEnergy across;
  EdgeEnergy down;
  uint32_t histogram[64];
};

/** The perspective is worked out at both ends of a run of this many pixels, and is linear between them. */
constexpr int kRunLength = 16;
constexpr int kMostRuns = 16;

/** Where in the photo a run's pixels come from, in 65536ths of a pixel from the centre of its first pixel. */
struct SourceRun {
  int32_t x;
  int32_t y;
  int32_t stepX;
  int32_t stepY;
};

struct LatticeLookup {
  const uint32_t* lattice;
  /** From a point to the next along red, green and blue. */
  uint32_t steps[3];
  /** For each channel and level: the offset of its cell in the lattice, above a byte of weight. */
  uint32_t places[3][256];
  /** In 255ths. */
  uint32_t strength;
};

constexpr int kCurveCount = 9;

struct ToneCurves {
  /** Each leads from a fraction of white, in 255ths, to a level. */
  uint8_t levels[kCurveCount][256];
  /** From here up, the first curve gives 255. */
  uint8_t whiteFrom;
};

constexpr int kGainBits = 11;

/** Two rows of gains, and a row of pixels that lies `down` 65536ths of the way from the one to the other. */
struct RowGains {
  /** For each pixel, the gains of red and blue. */
  const uint16_t* redBlue[2];
  /** For each pixel, the gain of green and then the number of its curve, also with `kGainBits` of fraction. */
  const uint16_t* greenCurve[2];
  uint16_t down;
};

/** The hot loops, written once and compiled for each width of vector. All sets give the same results. */
struct Kernels {
  const char* name;

  /**
   * Writes the rounded mean luma of each block of 4 by 4 pixels, and measures that image. `luma` needs its spare
   * bytes, and `previous` is null or the `luma` of an earlier call.
   */
  LumaSums (*analyse)(const FrameView& frame, uint8_t* luma, const uint8_t* previous);

  /** Samples up to `kMostRuns` runs bilinearly. All their neighbours must be in the photo, and in its first 4 GB. */
  void (*sampleRuns)(const FrameView& photo, const SourceRun* runs, int count, uint8_t* out);

  void (*applyLook)(const LatticeLookup& look, uint8_t* pixels, int count);

  /** Multiplies each channel by its gain, and looks it up in the pixel's curve. */
  void (*evenOut)(const RowGains& gains, const ToneCurves& curves, uint8_t* pixels, int count);
  void (*brightness)(const uint8_t* pixels, uint8_t* levels, int count);
  /** `rows` are the brightness above, at and below the pixels, and go on for `reach` more at both ends. */
  void (*sharpen)(const uint8_t* const rows[3], int reach, uint8_t* pixels, int count);
  void (*makeGrey)(uint8_t* pixels, int count);
  void (*makeOpaque)(uint8_t* pixels, int count);
};

template <int kVectorBytes>
const Kernels& kernelsOfWidth();

/** Null if this processor cannot run vectors of that size. It can always run those of 16 bytes. */
const Kernels* kernelsFor(int vectorBytes);

const Kernels& fastestKernels();

}  // namespace twinlens
