// Each kernel, in each set that this processor can run, against one pixel at a time in plain arithmetic.
#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <random>
#include <string>

#include "kernel_sets.h"
#include "vision/clean/rectify.h"
#include "vision/look/apply_look.h"

using namespace twinlens;

namespace {

using Bytes = std::vector<uint8_t>;

struct Chance {
  std::mt19937 random;

  int below(int limit) { return static_cast<int>(random() % limit); }

  Bytes bytes(int count, int least = 0) {
    Bytes made(count);
    std::generate(made.begin(), made.end(), [&] { return least + below(256 - least); });
    return made;
  }
};

void forEachSet(int seeds, const std::function<void(const Kernels&, Chance&)>& check) {
  for (const Kernels* kernels : kernelSets()) {
    for (int seed = 0; seed < seeds; seed++) {
      INFO(std::string(kernels->name), ", seed ", seed);
      Chance chance{std::mt19937(seed)};
      check(*kernels, chance);
    }
  }
}

/** Each channel becomes `level(index of the byte)`, and alpha 255. */
Bytes opaque(int pixels, const std::function<int(int)>& level) {
  Bytes made(4 * pixels, 255);
  for (int at = 0; at < 4 * pixels; at++) {
    made[at] = at % 4 == 3 ? 255 : std::clamp(level(at), 0, 255);
  }
  return made;
}

int plainSample(const FrameView& photo, int x, int y, int channel) {
  const auto level = [&](int right, int down) {
    return photo.row(std::clamp((y >> 16) + down, 0,
                                photo.height - 1))[4 * std::clamp((x >> 16) + right, 0, photo.width - 1) + channel];
  };
  const auto mix = [](int a, int b, int at) { return (a * (256 - (at >> 8 & 255)) + b * (at >> 8 & 255) + 128) / 256; };
  return mix(mix(level(0, 0), level(1, 0), x), mix(level(0, 1), level(1, 1), x), y);
}

/** Tetrahedral interpolation as a textbook has it, rounded to a level, and then weakened to `strength` 255ths. */
int plainLook(const ColourTable& table, int strength, const uint8_t* pixel, int channel) {
  const auto place = [&](int axis) { return table.axes[axis][pixel[axis]]; };
  int point[] = {place(0).cell, place(1).cell, place(2).cell};
  const auto output = [&] {
    return static_cast<int>(table.lattice[point[0] + table.size * (point[1] + table.size * point[2])] >> 8 * channel &
                            255);
  };
  int order[] = {0, 1, 2};
  for (const int i : {0, 1, 0}) {
    if (place(order[i]).weight < place(order[i + 1]).weight) {
      std::swap(order[i], order[i + 1]);
    }
  }
  int sum = 255 * output();
  for (const int axis : order) {
    const int before = output();
    point[axis]++;
    sum += (output() - before) * place(axis).weight;
  }
  return ((sum + 127) / 255 * strength + pixel[channel] * (255 - strength) + 127) / 255;
}

}  // namespace

TEST_CASE("kernels: rectify matches plain sampling, within the photo and beyond it") {
  forEachSet(12, [](const Kernels& kernels, Chance& chance) {
    const int width = 1 + chance.below(200);
    const int height = 1 + chance.below(60);
    const int stride = 4 * width + chance.below(9);
    const Bytes pixels = chance.bytes(stride * (height - 1) + 4 * width);
    const FrameView photo{pixels.data(), width, height, stride, PixelFormat::Rgba};
    Quad corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    for (Point& corner : corners) {
      corner = {(corner.x + (chance.below(41) - 20) / 100.0) * width,
                (corner.y + (chance.below(41) - 20) / 100.0) * height};
    }
    std::rotate(corners.begin(), corners.begin() + chance.below(4), corners.end());
    const Perspective view(corners);
    RgbaImage page({1 + chance.below(600), 1 + chance.below(12)});
    rectify(photo, view, page, kernels);

    RgbaImage expected({page.width, page.height});
    for (int y = 0; y < page.height; y++) {
      for (int x = 0; x < page.width; x++) {
        const int i = x % kRunLength;
        const SourceRun run =
            sourceRun(view, {page.width, page.height}, x - i, y, std::min(kRunLength, page.width - x + i));
        for (int channel = 0; channel < 4; channel++) {
          expected.at(x, y)[channel] = plainSample(photo, run.x + i * run.stepX, run.y + i * run.stepY, channel);
        }
      }
    }
    REQUIRE(page.bytes == expected.bytes);
  });
}

TEST_CASE("kernels: a look matches plain interpolation, and leaves alpha and padding") {
  forEachSet(10, [](const Kernels& kernels, Chance& chance) {
    const auto table = std::make_shared<ColourTable>(2);
    table->size = chance.below(5) == 0 ? ColourTable::kMaxSize : 2 + chance.below(20);
    table->lattice.resize(table->size * table->size * table->size);
    std::generate(table->lattice.begin(), table->lattice.end(), [&] { return chance.below(1 << 24); });
    for (int i = 0; i < 3 * 256; i++) {
      table->place(i / 256, i % 256, static_cast<float>(chance.below(1001)) / 1000);
    }
    const int strength = std::min(255, chance.below(500));
    const int width = 1 + chance.below(200);
    const int stride = 4 * width + 3;
    Bytes pixels = chance.bytes(2 * stride + 4 * width);
    Bytes expected = pixels;
    for (int at = 0; at < static_cast<int>(pixels.size()); at++) {
      if (const int channel = at % stride % 4; at % stride < 4 * width && channel < 3) {
        expected[at] = plainLook(*table, strength, &pixels[at - channel], channel);
      }
    }
    applyLook({table, static_cast<float>(strength) / 255}, {pixels.data(), width, 3, stride}, kernels);
    REQUIRE(pixels == expected);
  });
}

TEST_CASE("kernels: evening out matches plain gains and curves") {
  forEachSet(40, [](const Kernels& kernels, Chance& chance) {
    const int count = 1 + chance.below(150);
    // Half of the rows are nearly all bare paper, which has a path of its own.
    const bool isPaper = chance.below(2) == 0;
    ToneCurves curves{{}, 227};
    std::copy_n(chance.bytes(sizeof curves.levels).begin(), sizeof curves.levels, &curves.levels[0][0]);
    std::fill(curves.levels[0] + curves.whiteFrom, curves.levels[0] + 256, 255);
    std::vector<uint16_t> lines[4];
    for (int i = 0; i < 8 * count; i++) {
      const bool isCurve = i % 4 >= 2 && i / 4 % 2 == 1;
      const int gain = isPaper ? (1 << kGainBits) + chance.below(999) : chance.below(1 << (8 + chance.below(9)));
      const int curve = isPaper && chance.below(50) > 0 ? 0 : chance.below(kCurveCount << kGainBits);
      lines[i % 4].push_back(isCurve ? curve : gain);
    }
    const RowGains gains{{lines[0].data(), lines[1].data()},
                         {lines[2].data(), lines[3].data()},
                         static_cast<uint16_t>(chance.below(65536))};
    const auto gained = [&](uint32_t level, int at) {
      const uint16_t* const* rows = at % 2 == 0 ? gains.redBlue : gains.greenCurve;
      const uint32_t gain = (rows[0][at / 2] * (65535U - gains.down) >> 16) + (rows[1][at / 2] * 1U * gains.down >> 16);
      return std::min(255U, level * gain >> kGainBits);
    };
    Bytes pixels = chance.bytes(4 * count, isPaper ? 215 : 0);
    const Bytes expected =
        opaque(count, [&](int at) { return curves.levels[gained(1, at | 3)][gained(pixels[at], at)]; });
    kernels.evenOut(gains, curves, pixels.data(), count);
    REQUIRE(pixels == expected);
  });
}

TEST_CASE("kernels: sharpening matches a plain unsharp mask") {
  forEachSet(12, [](const Kernels& kernels, Chance& chance) {
    const int count = 1 + chance.below(600);
    const int reach = 1 + chance.below(4);
    const int least = chance.below(2) * 240;
    const auto row = [&] { return chance.bytes(count + 2 * reach, least); };
    const Bytes levels[] = {row(), row(), row()};
    Bytes pixels = chance.bytes(4 * count);
    const Bytes expected = opaque(count, [&](int at) {
      int detail = 16 * levels[1][at / 4 + reach];
      for (int tap = 0; tap < 9; tap++) {
        detail -= (1 + tap / 3 % 2) * (1 + tap % 3 % 2) * levels[tap / 3][at / 4 + tap % 3 * reach];
      }
      return pixels[at] + detail / 16 - std::clamp(detail / 16, -2, 2);
    });
    const uint8_t* const rows[] = {&levels[0][reach], &levels[1][reach], &levels[2][reach]};
    kernels.sharpen(rows, reach, pixels.data(), count);
    REQUIRE(pixels == expected);
  });
}

TEST_CASE("kernels: brightness, grey and laying on paper match plain arithmetic") {
  forEachSet(12, [](const Kernels& kernels, Chance& chance) {
    const int count = 1 + chance.below(300);
    const Bytes pixels = chance.bytes(4 * count);
    Bytes levels(count);
    Bytes grey = pixels;
    Bytes laid = pixels;
    kernels.brightness(pixels.data(), levels.data(), count);
    kernels.makeGrey(grey.data(), count);
    kernels.makeOpaque(laid.data(), count);
    REQUIRE(grey == opaque(count, [&](int at) { return brightnessOf(&pixels[at & ~3]); }));
    REQUIRE(grey == opaque(count, [&](int at) { return levels[at / 4]; }));
    REQUIRE(laid == opaque(count, [&](int at) { return pixels[at] + 255 - pixels[at | 3]; }));
  });
}
