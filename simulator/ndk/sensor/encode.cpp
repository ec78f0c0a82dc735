#include <algorithm>
#include <cstring>
#include <vector>

#include "sensor.h"

namespace sensor {
namespace {

uint32_t pixelAt(const uint8_t* row, int x) {
  uint32_t pixel = 0;
  std::memcpy(&pixel, row + 4 * x, 4);
  return pixel;
}

SENSOR_KERNEL void lumaRow(const uint8_t* __restrict rgba, int width, uint8_t* __restrict out) {
  for (int x = 0; x < width; x++) {
    const uint32_t pixel = pixelAt(rgba, x);
    out[x] = (77 * (pixel & 0xFF) + 150 * (pixel >> 8 & 0xFF) + 29 * (pixel >> 16 & 0xFF) + 128) >> 8;
  }
}

/** One pair of samples for each block of 2 by 2 pixels. */
SENSOR_KERNEL void chromaRow(const uint8_t* __restrict upper, const uint8_t* __restrict lower, int pairs, bool redFirst,
                             uint8_t* __restrict out) {
  for (int x = 0; x < pairs; x++) {
    const auto sum = [&](int shift) {
      const auto part = [&](const uint8_t* row, int at) { return pixelAt(row, at) >> shift & 0xFF00FF; };
      return part(upper, 2 * x) + part(upper, 2 * x + 1) + part(lower, 2 * x) + part(lower, 2 * x + 1);
    };
    const auto red = static_cast<int>(sum(0) & 0xFFFF);
    const auto green = static_cast<int>(sum(8) & 0xFFFF);
    const auto blue = static_cast<int>(sum(0) >> 16);
    const int cb = 128 + ((-43 * red - 85 * green + 128 * blue + 511) >> 10);
    const int cr = 128 + ((128 * red - 107 * green - 21 * blue + 511) >> 10);
    out[2 * x] = redFirst ? cr : cb;
    out[2 * x + 1] = redFirst ? cb : cr;
  }
}

/** Ten bits at the top of a little-endian word. */
SENSOR_KERNEL void widenRow(const uint8_t* __restrict samples, int count, bool isLuma, uint8_t* __restrict out) {
  // Repeating luma's top bits takes 255 to 1023. Chroma must keep its centre at 512.
  const uint8_t lowBits = isLuma ? 0xC0 : 0;
  for (int i = 0; i < count; i++) {
    out[2 * i] = samples[i] & lowBits;
    out[2 * i + 1] = samples[i];
  }
}

void encodeYuv(const Picture& picture, const Encoding& encoding, uint8_t* out) {
  const auto [left, top, width, height, format, strideBytes] = encoding;
  const bool redFirst = format != Format::P010CbCr;
  // An odd width leaves no room for the last pair of chroma samples, so its one byte stays neutral.
  std::vector<uint8_t> samples(width);
  for (int row = 0; row < static_cast<int>(rowCount(encoding)); row++, out += strideBytes) {
    if (row < height) {
      lumaRow(picture.at(left, top + row), width, samples.data());
    } else {
      const int y = 2 * (row - height);
      samples.back() = 128;
      chromaRow(picture.at(left, top + y), picture.at(left, top + std::min(y + 1, height - 1)), width / 2, redFirst,
                samples.data());
    }
    if (format == Format::Nv21) {
      std::memcpy(out, samples.data(), width);
    } else {
      widenRow(samples.data(), width, row < height, out);
    }
  }
}

}  // namespace

size_t rowBytes(const Encoding& encoding) {
  const size_t bytesPerPixel = encoding.format == Format::Rgba ? 4 : encoding.format == Format::Nv21 ? 1 : 2;
  return bytesPerPixel * encoding.width;
}

size_t rowCount(const Encoding& encoding) {
  return encoding.height + (encoding.format == Format::Rgba ? 0 : (encoding.height + 1) / 2);
}

void encode(const Picture& picture, const Encoding& encoding, uint8_t* out) {
  const size_t used = rowBytes(encoding);
  if (encoding.format == Format::Rgba) {
    for (int y = 0; y < encoding.height; y++) {
      std::memcpy(out + y * encoding.strideBytes, picture.at(encoding.left, encoding.top + y), used);
    }
  } else {
    encodeYuv(picture, encoding, out);
  }
  for (size_t row = 0; row < rowCount(encoding); row++) {
    for (size_t at = used; at < encoding.strideBytes; at++) {
      out[row * encoding.strideBytes + at] = static_cast<uint8_t>(at * 167 + row * 59);
    }
  }
}

}  // namespace sensor
