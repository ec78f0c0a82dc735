#pragma once

#include <cstddef>
#include <cstdint>

// Pixel loops are compiled twice on x86, and the loader picks the one that the processor can run.
#if defined(__x86_64__) && !defined(__clang__)
#define SENSOR_KERNEL __attribute__((target_clones("avx2", "default"), flatten))
#else
#define SENSOR_KERNEL
#endif

namespace sensor {

struct Picture {
  uint8_t* rgba;
  int width;
  int height;

  uint8_t* at(int x, int y) const { return rgba + (static_cast<size_t>(y) * width + x) * 4; }
};

/** A rectangle of the scene in its pixels, turned clockwise and then mirrored. Past its edges the scene reflects. */
struct Projection {
  double left;
  double top;
  double width;
  double height;
  int quarterTurns;
  bool mirrored;
  double gain;
};

void project(const Picture& scene, const Projection& projection, const Picture& out);

enum class Format { Rgba, Nv21, P010CbCr, P010CrCb };

/** A rectangle of a picture, and how it is to lie in a graphics buffer. */
struct Encoding {
  int left;
  int top;
  int width;
  int height;
  Format format;
  size_t strideBytes;
};

size_t rowBytes(const Encoding& encoding);
size_t rowCount(const Encoding& encoding);

/** Full-range BT.601, with garbage in the padding of each row. */
void encode(const Picture& picture, const Encoding& encoding, uint8_t* out);

}  // namespace sensor
