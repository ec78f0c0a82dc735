#include "vision/frame_analyser.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include "kernel_sets.h"
#include "reference_analysis.h"

using namespace twinlens;

namespace {

/** As small as its geometry allows, so that AddressSanitizer sees any read beyond it. */
struct TestFrame {
  FrameGeometry geometry;
  std::vector<uint8_t> bytes;

  TestFrame(int width, int height, int format, int padding) {
    const int rowBytes = width * (format == 12 ? 4 : format == 25 ? 1 : 2);
    const int rows = format == 12 ? height : height + (height + 1) / 2;
    geometry = {width, height, rowBytes + padding, format};
    bytes.resize(geometry.strideBytes * (rows - 1) + rowBytes);
  }

  FrameView view() const { return checkedFrame(bytes.data(), bytes.size(), geometry); }
};

FrameAnalysis analysePicture(int width, int height, int format, const std::function<int(int x, int y)>& lumaAt) {
  TestFrame frame(width, height, format, 0);
  const int pixelBytes = frame.geometry.strideBytes / width;
  for (int i = 0; i < width * height; i++) {
    std::fill_n(&frame.bytes[i * pixelBytes], pixelBytes, lumaAt(i % width, i / width));
  }
  return FrameAnalyser().analyse(frame.view());
}

/** Squares of 32 pixels, smeared sideways over `smear` of them. */
double sharpnessOfChequers(int format, int contrast, int smear) {
  const auto lumaAt = [=](int x, int y) {
    int lit = 0;
    for (int i = 0; i < smear; i++) {
      lit += ((x + i) / 32 + y / 32) % 2;
    }
    return 4 + contrast * lit / smear;
  };
  return analysePicture(256, 128, format, lumaAt).sharpness;
}

/** The luma of a block of RGBA, with no rounding at all. */
double exactMean(const FrameView& frame, int blockX, int blockY) {
  double sum = 0;
  for (int i = 0; i < 16; i++) {
    const uint8_t* pixel = frame.row(4 * blockY + i / 4) + 4 * (4 * blockX + i % 4);
    sum += (77 * pixel[0] + 150 * pixel[1] + 29 * pixel[2]) / 256.0;
  }
  return sum / 16;
}

/** One analyser for each set of kernels, all shown the same frames. */
class Comparison {
 public:
  Comparison() {
    for (const Kernels* kernels : kernelSets()) {
      analysers_.emplace_back(kernels->name, FrameAnalyser(*kernels));
    }
  }

  void check(const FrameView& frame) {
    const LumaImage luma = reference::quarterLuma(frame);
    const FrameAnalysis expected = reference::analysis(luma, previous_);
    for (auto& named : analysers_) {
      CAPTURE(named.first);
      const FrameAnalysis actual = named.second.analyse(frame);
      REQUIRE(named.second.luma().width == luma.width);
      REQUIRE(std::equal(luma.pixels.begin(), luma.pixels.end(), named.second.luma().row(0)));
      REQUIRE(actual.histogram == expected.histogram);
      REQUIRE(actual.meanLuma == expected.meanLuma);
      REQUIRE(actual.shadowsClipped == expected.shadowsClipped);
      REQUIRE(actual.highlightsClipped == expected.highlightsClipped);
      REQUIRE(actual.sharpness == expected.sharpness);
      REQUIRE(actual.motion == expected.motion);
    }
    previous_ = luma;
  }

 private:
  std::vector<std::pair<std::string, FrameAnalyser>> analysers_;
  LumaImage previous_;
};

}  // namespace

TEST_CASE("matchesThePlainReferenceAtRandomSizesStridesAndFormats") {
  Comparison comparison;
  for (unsigned seed = 0; seed < 150; seed++) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const int formats[] = {12, 25, 35, 36};
    TestFrame frame(1 + below(seed % 5 == 0 ? 16 : 700), 1 + below(40), formats[below(4)], below(3) * below(40));
    for (int repeat = 0; repeat < 2; repeat++) {
      // A narrow range of levels reaches the ends of the histogram, which the mean of wide noise never does.
      const int spread = 2 << below(8);
      const int darkest = below(256 - spread + 1);
      std::generate(frame.bytes.begin(), frame.bytes.end(), [&] { return darkest + below(spread); });
      comparison.check(frame.view());
    }
  }
}

TEST_CASE("countsAFrameThatOverflowsTheLanesOfItsSums") {
  // A stride of 0 repeats one row. Each set must empty its sums on the way, with every pixel in one bin.
  std::vector<uint8_t> row(kMaxFrameSide, 255);
  std::fill_n(row.begin(), 4, 252);
  const FrameView frame{row.data(), kMaxFrameSide, 2200, 0, PixelFormat::Nv21};
  for (const Kernels* kernels : kernelSets()) {
    const FrameAnalysis analysis = FrameAnalyser(*kernels).analyse(frame);
    CHECK(analysis.histogram[63] == 4096 * 550);
    CHECK(analysis.meanLuma == 255 - 3 / 4096.0);
    CHECK(analysis.sharpness == 0);
  }
}

TEST_CASE("measuresWhiteAs255InEveryFormat") {
  for (const int format : {12, 25, 35, 36}) {
    TestFrame frame(130, 9, format, 3);
    std::fill(frame.bytes.begin(), frame.bytes.end(), 255);
    const FrameAnalysis analysis = FrameAnalyser().analyse(frame.view());
    CHECK(analysis.meanLuma == 255);
    CHECK(analysis.highlightsClipped == 1);
    CHECK(analysis.sharpness == 0);
  }
}

TEST_CASE("sumsTheHarshestWidestRowWithoutOverflow") {
  CHECK(analysePicture(kMaxFrameSide, 12, 25, [](int x, int y) { return (x / 4 + y / 4) % 2 * 255; }).sharpness > 0.99);
}

TEST_CASE("measuresEveryRgbaGreyAsItsLevel") {
  for (int level = 0; level < 256; level++) {
    CHECK(analysePicture(256, 4, 12, [=](int, int) { return level; }).meanLuma == level);
  }
}

TEST_CASE("keepsRgbaWithinALevelOfTheExactMeanAndUnbiasedByNoise") {
  for (const int spread : {4, 32, 256}) {
    CAPTURE(spread);
    std::mt19937 random(spread);
    TestFrame frame(512, 128, 12, 0);
    std::generate(frame.bytes.begin(), frame.bytes.end(), [&] { return 128 - spread / 2 + random() % spread; });
    FrameAnalyser analyser;
    analyser.analyse(frame.view());
    const LumaImage& luma = analyser.luma();
    double bias = 0;
    for (int block = 0; block < luma.width * luma.height; block++) {
      const double error = luma.pixels[block] - exactMean(frame.view(), block % luma.width, block / luma.width);
      REQUIRE(std::abs(error) <= 1);
      bias += error / (luma.width * luma.height);
    }
    CHECK(std::abs(bias) < 0.05);
  }
}

TEST_CASE("tellsShakeFromSharpWhateverTheBrightness") {
  for (const int format : {12, 25}) {
    for (const int contrast : {15, 60, 240}) {
      CAPTURE(format);
      CAPTURE(contrast);
      CHECK(sharpnessOfChequers(format, contrast, 1) > 0.65);
      CHECK(sharpnessOfChequers(format, contrast, 20) < 0.35);
    }
  }
}
