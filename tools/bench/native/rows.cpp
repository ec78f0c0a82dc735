#include "rows.h"

#include <cstring>
#include <memory>

#include "vision/clean/lighting.h"
#include "vision/clean/rectify.h"
#include "vision/clean/tone.h"
#include "vision/look/apply_look.h"
#include "vision/look/built_in_looks.h"
#include "vision/page/page_detector.h"

namespace twinlens::bench {
namespace {

constexpr size_t kCacheLine = 64;
constexpr Extent kA4At300Dpi{2480, 3508};
constexpr Extent kTwelveMegapixels{3000, 4000};

DeskPhoto scene(int width, int height) {
  DeskPhoto photo;
  photo.width = width;
  photo.height = height;
  photo.centre = {width / 2.0, height / 2.0};
  photo.pageSize = {height * 0.55, height * 0.78};
  photo.angle = 0.12;
  photo.lean = 0.08;
  photo.hasShadow = true;
  return photo;
}

/** Moves the start of `memory` to a cache line, as a camera's mapped buffer starts on one. */
uint8_t* lineUp(std::vector<uint8_t>& memory) {
  memory.reserve(memory.size() + kCacheLine);
  const auto skipped = static_cast<ptrdiff_t>(-reinterpret_cast<uintptr_t>(memory.data()) % kCacheLine);
  memory.insert(memory.begin(), skipped, 0);
  return memory.data() + skipped;
}

Work copyOf(const uint8_t* bytes, size_t count) {
  const auto memory = std::make_shared<std::vector<uint8_t>>(count);
  return [memory, target = lineUp(*memory), bytes, count] { std::memcpy(target, bytes, count); };
}

Work copyOf(const std::vector<uint8_t>& bytes) { return copyOf(bytes.data(), bytes.size()); }

Row analysisRow(PixelFormat format, int padding, const Kernels& kernels) {
  const EncodedPhoto photo(scene(1920, 1080), format, padding);
  const auto stream = std::make_shared<Stream>(Stream{photo.bytes, photo.view(), FrameAnalyser(kernels), {}});
  stream->frame.data = lineUp(stream->memory);
  return {[stream] { stream->analysis = stream->analyser.analyse(stream->frame); },
          copyOf(stream->frame.data, stream->frame.strideBytes * 1080 - padding), analysisPeer(*stream)};
}

Row detectionRow() {
  const auto photo = std::make_shared<EncodedPhoto>(scene(1280, 960));
  return {[photo, detector = std::make_shared<PageDetector>()] { detector->find(photo->view()); },
          copyOf(photo->bytes),
          {}};
}

Scan drawnScan() {
  Scan scan{RgbaImage(kTwelveMegapixels), {}, RgbaImage(kA4At300Dpi), RgbaImage(kA4At300Dpi)};
  // Drawn small and enlarged, because drawing 12 megapixels would take a board minutes.
  const DeskPhoto small = scene(scan.photo.width / 4, scan.photo.height / 4);
  const double width = small.width;
  const double height = small.height;
  rectify(EncodedPhoto(small).view(), Perspective({{{0, 0}, {width, 0}, {width, height}, {0, height}}}), scan.photo);
  scan.corners = small.corners();
  for (Point& corner : scan.corners) {
    corner = corner * 4;
  }
  rectify(scan.photo.view(), Perspective(scan.corners), scan.page);
  return scan;
}

Scan& theScan() {
  static Scan scan = drawnScan();
  return scan;
}

Row rectifyRow(const Kernels& kernels) {
  Scan& scan = theScan();
  return {[&] { rectify(scan.photo.view(), Perspective(scan.corners), scan.page, kernels); }, copyOf(scan.page.bytes),
          rectifyPeer(scan)};
}

/** Both sides pay for the copy that puts the page back as it was. */
Row pageRow(const std::function<void(RgbaImage&)>& change, Peer (*peer)(Scan&)) {
  Scan& scan = theScan();
  const auto ours = [&scan, change] {
    scan.scratch.bytes = scan.page.bytes;
    change(scan.scratch);
  };
  return {ours, copyOf(scan.page.bytes), peer(scan)};
}

}  // namespace

std::vector<NamedRow> allRows(const Kernels& kernels) {
  const auto colour = [&](RgbaImage& page) {
    const Lighting lighting = measureLighting(page);
    sharpen(page, 1, kernels);
    evenOut(page, lighting, kernels);
  };
  const auto grey = [&](RgbaImage& page) { makeGrey(page, kernels); };
  const auto film = [&, look = Look{std::make_shared<ColourTable>(builtInLook("film"))}](RgbaImage& page) {
    applyLook(look, {page.bytes.data(), page.width, page.height, page.view().strideBytes}, kernels);
  };
  return {
      {"analyse-nv21", [&] { return analysisRow(PixelFormat::Nv21, 128, kernels); }},
      {"analyse-rgba", [&] { return analysisRow(PixelFormat::Rgba, 512, kernels); }},
      {"rectify", [&] { return rectifyRow(kernels); }},
      {"detect", detectionRow},
      {"filter-colour", [=] { return pageRow(colour, colourFilterPeer); }},
      {"filter-grey", [=] { return pageRow(grey, greyFilterPeer); }},
      {"look", [=] { return pageRow(film, lookPeer); }},
  };
}

}  // namespace twinlens::bench
