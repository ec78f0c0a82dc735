#include "vision/frame_analyser.h"

#include <doctest/doctest.h>

#include <algorithm>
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

FrameAnalysis analysePicture(int width, int height, const std::function<int(int x, int y)>& lumaAt) {
  TestFrame frame(width, height, 25, 0);
  for (int i = 0; i < width * height; i++) {
    frame.bytes[i] = static_cast<uint8_t>(lumaAt(i % width, i / width));
  }
  return FrameAnalyser().analyse(frame.view());
}

/** Squares of 32 pixels, smeared sideways over `smear` of them. */
double sharpnessOfChequers(int contrast, int smear) {
  const auto lumaAt = [=](int x, int y) {
    int lit = 0;
    for (int i = 0; i < smear; i++) {
      lit += ((x + i) / 32 + y / 32) % 2;
    }
    return 4 + contrast * lit / smear;
  };
  return analysePicture(256, 128, lumaAt).sharpness;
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
  CHECK(analysePicture(kMaxFrameSide, 12, [](int x, int y) { return (x / 4 + y / 4) % 2 * 255; }).sharpness > 0.99);
}

TEST_CASE("tellsShakeFromSharpWhateverTheBrightness") {
  for (const int contrast : {15, 60, 240}) {
    CAPTURE(contrast);
    CHECK(sharpnessOfChequers(contrast, 1) > 0.65);
    CHECK(sharpnessOfChequers(contrast, 20) < 0.35);
  }
}
