#include <algorithm>
#include <cmath>
#include <cstring>
#include <vector>

#include "sensor.h"

namespace sensor {
namespace {

using Colour = float __attribute__((vector_size(16)));
using Levels = int32_t __attribute__((vector_size(16)));
using LevelBytes = uint8_t __attribute__((vector_size(16)));

/** Rows are turned in bands, so that a quarter turn writes whole cache lines. */
constexpr int kBandRows = 16;

int reflected(int index, int size) {
  const int folded = ((index % (2 * size)) + 2 * size) % (2 * size);
  return folded < size ? folded : 2 * size - 1 - folded;
}

/** A tent filter along one axis. It widens as the picture shrinks, so that fine detail averages out. */
struct Filter {
  int taps;
  std::vector<int> sources;
  std::vector<float> weights;

  Filter(double start, double length, int count, int sceneSize) {
    const double step = length / count;
    const double radius = std::max(1.0, step);
    taps = static_cast<int>(std::ceil(2 * radius));
    for (int i = 0; i < count; i++) {
      const double centre = start + (i + 0.5) * step - 0.5;
      const int first = static_cast<int>(std::floor(centre - radius)) + 1;
      const auto tent = [&](int tap) { return std::max(0.0, radius - std::abs(first + tap - centre)); };
      double total = 0;
      for (int tap = 0; tap < taps; tap++) {
        total += tent(tap);
      }
      for (int tap = 0; tap < taps; tap++) {
        sources.push_back(reflected(first + tap, sceneSize));
        weights.push_back(static_cast<float>(tent(tap) / total));
      }
    }
  }
};

SENSOR_KERNEL void blendRows(const Picture& scene, const Filter& down, int y, float gain, int left, int count,
                             float* __restrict line) {
  for (int tap = 0; tap < down.taps; tap++) {
    const uint8_t* __restrict source = scene.at(left, down.sources[y * down.taps + tap]);
    const float weight = down.weights[y * down.taps + tap] * gain;
    for (int i = 0; i < 4 * count; i++) {
      line[i] = (tap == 0 ? 0 : line[i]) + weight * static_cast<float>(source[i]);
    }
  }
}

SENSOR_KERNEL void blendColumns(const Colour* line, const Filter& across, int width, uint32_t* __restrict out) {
  const int taps = across.taps;
  const int* source = across.sources.data();
  const float* weight = across.weights.data();
  for (int x = 0; x < width; x++, source += taps, weight += taps) {
    Colour sum = line[source[0]] * weight[0] + line[source[1]] * weight[1] + 0.5F;
    for (int tap = 2; tap < taps; tap++) {
      sum += line[source[tap]] * weight[tap];
    }
    const Levels levels = __builtin_convertvector(sum, Levels);
    const auto bytes = reinterpret_cast<LevelBytes>(levels > 255 ? 255 : levels);
    const auto packed = __builtin_shufflevector(bytes, bytes, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    out[x] = reinterpret_cast<Levels>(packed)[0] | 0xFF000000U;
  }
}

/** The index in `out` of the upright pixel (x, y). */
ptrdiff_t placeOf(int x, int y, const Projection& projection, const Picture& out) {
  const int right = out.width - 1;
  const int bottom = out.height - 1;
  const int columns[] = {x, right - y, right - x, y};
  const int rows[] = {y, x, bottom - y, bottom - x};
  const int column = columns[projection.quarterTurns];
  return static_cast<ptrdiff_t>(rows[projection.quarterTurns]) * out.width +
         (projection.mirrored ? right - column : column);
}

}  // namespace

void project(const Picture& scene, const Projection& projection, const Picture& out) {
  const bool sideways = projection.quarterTurns % 2 == 1;
  const int width = sideways ? out.height : out.width;
  const int height = sideways ? out.width : out.height;
  const Filter across(projection.left, projection.width, width, scene.width);
  const Filter down(projection.top, projection.height, height, scene.height);
  const auto [left, right] = std::minmax_element(across.sources.begin(), across.sources.end());
  const ptrdiff_t origin = placeOf(0, 0, projection, out);
  const ptrdiff_t stepX = placeOf(1, 0, projection, out) - origin;
  const ptrdiff_t stepY = placeOf(0, 1, projection, out) - origin;

  std::vector<Colour> line(scene.width);
  std::vector<uint32_t> band(static_cast<size_t>(width) * kBandRows);
  for (int top = 0; top < height; top += kBandRows) {
    const int rows = std::min(kBandRows, height - top);
    for (int y = 0; y < rows; y++) {
      blendRows(scene, down, top + y, static_cast<float>(projection.gain), *left, *right - *left + 1,
                reinterpret_cast<float*>(&line[*left]));
      blendColumns(line.data(), across, width, &band[y * width]);
    }
    uint8_t* const corner = out.rgba + 4 * (origin + top * stepY);
    const uint32_t* const pixels = band.data();
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < rows; y++) {
        std::memcpy(corner + 4 * (x * stepX + y * stepY), pixels + y * width + x, 4);
      }
    }
  }
}

}  // namespace sensor
