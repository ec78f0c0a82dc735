#include "fuzz_targets.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "kernel_sets.h"
#include "vision/clean/clean_page.h"
#include "vision/clean/page_sketch.h"
#include "vision/frame_analyser.h"
#include "vision/look/apply_look.h"
#include "vision/look/cube_file.h"
#include "vision/look/exif_thumbnail.h"
#include "vision/page/page_detector.h"

using namespace twinlens;

namespace {

using Bytes = std::vector<uint8_t>;

void promise(bool holds, const char* what) {
  if (!holds) {
    std::fprintf(stderr, "Broken: %s\n", what);
    std::abort();
  }
}

template <size_t kSize>
Bytes bytesOf(const char (&text)[kSize]) {
  return {text, text + kSize - 1};
}

template <typename Refusal, void (*kUse)(const Bytes&)>
bool unlessRefused(const Bytes& input) {
  try {
    kUse(input);
    return true;
  } catch (const Refusal&) {
    return false;
  }
}

void useTable(const Bytes& stored) {
  uint8_t pixels[] = {0, 0, 0, 9, 255, 255, 255, 9, 255, 0, 128, 9, 1, 254, 77, 9};
  applyLook({std::make_shared<ColourTable>(ColourTable::fromBytes(stored.data(), stored.size()))}, {pixels, 4, 1, 16});
}

void useCube(const Bytes& text) { useTable(readCube(text.data(), text.size()).table.toBytes()); }

bool unlinkThumbnail(const Bytes& input) {
  Jpeg jpeg = input;
  dropExifThumbnail(jpeg);
  const auto changed = std::mismatch(jpeg.begin(), jpeg.end(), input.begin()).first - jpeg.begin();
  const auto after = std::min<ptrdiff_t>(changed + 4, static_cast<ptrdiff_t>(jpeg.size()));
  promise(std::equal(jpeg.begin() + after, jpeg.end(), input.begin() + after), "only the link changes");
  return jpeg != input;
}

void useModel(const Bytes& file) {
  const page::Model model = page::readModel(file.data(), file.size());
  page::Network network(model);
  std::fill_n(network.input().at(0, 0), page::kInputSide * page::kInputChannels, INT16_MAX);
  promise(network.run().side() == page::kMaskSide, "a model gives a mask");
}

Bytes smallestModel() {
  Bytes file{'T', 'L', 'P', 'M', 1, 2, 0, 0, 16, 1, 2};
  file.resize(file.size() + 16 * (4 + 8), 3);
  file.insert(file.end(), {1, 1, 16, 1, 1});
  file.resize(file.size() + 16 * (4 + 16), 3);
  return file;
}

/** A call's arguments. The rest of the input, repeated, fills its buffer. */
struct Claim {
  FrameGeometry geometry;
  uint32_t bufferBytes;
  int32_t mostPixels;
  uint32_t filter;
  double corners[8];
};

struct Call {
  Claim claim{};
  Bytes buffer;
  Quad corners;

  explicit Call(const Bytes& input) {
    if (input.size() <= sizeof claim) {
      throw std::invalid_argument("Too short to be a call");
    }
    std::memcpy(&claim, input.data(), sizeof claim);
    // Small buffers and pages keep a run quick. The stated limits have tests of their own.
    buffer.resize(claim.bufferBytes % (1 << 18));
    const size_t patternBytes = input.size() - sizeof claim;
    for (size_t at = 0; at < buffer.size(); at += patternBytes) {
      std::memcpy(&buffer[at], &input[sizeof claim], std::min(patternBytes, buffer.size() - at));
    }
    for (int i = 0; i < 4; i++) {
      corners[i] = {claim.corners[2 * i], claim.corners[2 * i + 1]};
    }
  }

  FrameView frame() const { return checkedFrame(buffer.data(), buffer.size(), claim.geometry); }
};

/** A pale page on a dark desk. */
Bytes exampleCall() {
  constexpr int kSide = 40;
  const Claim claim{{kSide, kSide, 4 * kSide, 12}, 4 * kSide * kSide, 900, 0, {0.2, 0.1, 0.9, 0.2, 0.8, 0.9, 0.1, 0.8}};
  Bytes input(sizeof claim + claim.bufferBytes, 40);
  std::memcpy(input.data(), &claim, sizeof claim);
  for (int y = 3; y < kSide - 3; y++) {
    std::fill_n(&input[sizeof claim + 4 * (y * kSide + 5)], 4 * (kSide - 10), 235);
  }
  return input;
}

void analyseFrame(const Bytes& input) {
  const Call call(input);
  const FrameAnalysis expected = FrameAnalyser().analyse(call.frame());
  promise(expected.sharpness >= 0 && expected.sharpness <= 1, "sharpness is from 0 to 1");
  for (const Kernels* kernels : kernelSets()) {
    FrameAnalyser analyser(*kernels);
    const FrameAnalysis actual = analyser.analyse(call.frame());
    promise(actual.histogram == expected.histogram && actual.sharpness == expected.sharpness, "all kernels agree");
    analyser.lumaGrid();
  }
}

void findPage(const Bytes& input) {
  static PageDetector detector;
  const Call call(input);
  const std::optional<FoundPage> found = detector.find(call.frame());
  promise(!found || (isConvex(found->corners) && found->confidence <= 1), "a page is convex");
}

void sketchFrame(const Bytes& input) {
  const Call call(input);
  const PageSketch sketch = sketchPage(call.frame(), call.corners);
  promise(sketch.brightness >= 0 && sketch.brightness < 256, "brightness is a level");
}

void cleanFrame(const Bytes& input) {
  const Call call(input);
  const int mostPixels = call.claim.mostPixels % 30'000;
  const RgbaImage page =
      cleanPage(call.frame(), {call.corners, static_cast<PageFilter>(call.claim.filter % 4), mostPixels});
  promise(page.width >= 1 && page.height >= 1, "a page has pixels");
  packBits(page);
}

}  // namespace

const std::vector<FuzzTarget>& fuzzTargets() {
  using std::invalid_argument;
  static const std::vector<FuzzTarget> targets{
      {"cube",
       [] {
         return bytesOf(
             "TITLE \"A\" # b\nLUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 1e0\nLUT_3D_SIZE 2\nDOMAIN_MAX 1 1 1\n"
             "LUT_OUT_VIDEO_RANGE\n0 0 0\n1 1 1\n.1 .1 .1\n.9 .1 .1\n.1 .9 .1\n.9 .9 .1\n"
             ".1 .1 .9\n.9 .1 .9\n.1 .9 .9\n.9 .9 .9\n");
       },
       unlessRefused<CubeError, useCube>},
      {"look", [] { return ColourTable(2).toBytes(); }, unlessRefused<invalid_argument, useTable>},
      {"exif",
       [] {
         return bytesOf(
             "\xFF\xD8\xFF\xE1\0\x22"
             "Exif\0\0II*\0\x08\0\0\0\x01\0twelve bytes\x1A\0\0\0\xFF\xDA");
       },
       unlinkThumbnail},
      {"model", smallestModel, unlessRefused<invalid_argument, useModel>},
      {"analyse", exampleCall, unlessRefused<invalid_argument, analyseFrame>},
      {"find", exampleCall, unlessRefused<invalid_argument, findPage>},
      {"sketch", exampleCall, unlessRefused<invalid_argument, sketchFrame>},
      {"clean", exampleCall, unlessRefused<invalid_argument, cleanFrame>},
  };
  return targets;
}
