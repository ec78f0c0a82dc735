#include "vision/clean/shrink.h"

#include <algorithm>
#include <array>
#include <vector>

#include "vision/parallel_rows.h"

namespace twinlens {

RgbaImage shrink(const RgbaImage& image, int factor) {
  RgbaImage small({(image.width + factor - 1) / factor, (image.height + factor - 1) / factor});
  parallelRows(image.width * factor, small.height, [&](int first, int end) {
    std::vector<uint32_t> columns(static_cast<size_t>(image.width) * 4);
    for (int y = first; y < end; y++) {
      const int rows = std::min(factor, image.height - y * factor);
      std::fill(columns.begin(), columns.end(), 0);
      for (int row = 0; row < rows; row++) {
        std::transform(columns.begin(), columns.end(), image.at(0, y * factor + row), columns.begin(), std::plus<>());
      }
      for (int x = 0; x < small.width; x++) {
        const int count = std::min(factor, image.width - x * factor);
        std::array<uint32_t, 4> sum{};
        for (int column = x * factor; column < x * factor + count; column++) {
          std::transform(sum.begin(), sum.end(), &columns[column * 4], sum.begin(), std::plus<>());
        }
        const float share = 1.0F / static_cast<float>(rows * count);
        std::transform(sum.begin(), sum.end(), small.at(x, y), [&](uint32_t total) {
          return static_cast<uint8_t>(static_cast<float>(2 * total + rows * count) * share / 2);
        });
      }
    }
  });
  return small;
}

}  // namespace twinlens
