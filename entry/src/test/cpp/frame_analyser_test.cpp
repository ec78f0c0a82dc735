#include "vision/frame_analyser.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <random>
#include <vector>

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

}  // namespace

TEST_CASE("matchesThePlainReferenceAtRandomSizesStridesAndFormats") {
  FrameAnalyser analyser;
  LumaImage previous;
  for (unsigned seed = 0; seed < 300; seed++) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const int formats[] = {12, 25, 35, 36};
    TestFrame frame(1 + below(seed % 5 == 0 ? 8 : 300), 1 + below(30), formats[below(4)], below(3) * below(40));
    for (int repeat = 0; repeat < 2; repeat++) {
      // A narrow range of levels reaches the ends of the histogram, which the mean of wide noise never does.
      const int spread = 2 << below(8);
      const int darkest = below(3) * (256 - spread) / 2;
      std::generate(frame.bytes.begin(), frame.bytes.end(), [&] { return darkest + below(spread); });

      const FrameAnalysis actual = analyser.analyse(frame.view());
      const LumaImage luma = reference::quarterLuma(frame.view());
      const FrameAnalysis expected = reference::analysis(luma, previous);
      REQUIRE(analyser.luma().width == luma.width);
      REQUIRE(analyser.luma().pixels == luma.pixels);
      REQUIRE(actual.histogram == expected.histogram);
      REQUIRE(actual.meanLuma == expected.meanLuma);
      REQUIRE(actual.shadowsClipped == expected.shadowsClipped);
      REQUIRE(actual.highlightsClipped == expected.highlightsClipped);
      REQUIRE(actual.sharpness == expected.sharpness);
      REQUIRE(actual.motion == expected.motion);
      previous = luma;
    }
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

TEST_CASE("reusesItsMemoryOnceRunning") {
  const TestFrame frame(64, 48, 25, 0);
  FrameAnalyser analyser;
  std::vector<const uint8_t*> addresses;
  for (int i = 0; i < 6; i++) {
    analyser.analyse(frame.view());
    addresses.push_back(analyser.luma().pixels.data());
  }
  CHECK(std::equal(addresses.begin() + 2, addresses.end(), addresses.begin()));
}
