#include <algorithm>
#include <cstdio>
#include <random>

#include "rig.h"
#include "vision/look/built_in_looks.h"

namespace {

using namespace twinlens;

/** Sixteen levels of each channel in every combination, and as many random colours. */
host::Picture chart() {
  host::Picture picture{128, 64, {}};
  std::minstd_rand random(7);
  for (int patch = 0; patch < picture.width * picture.height; patch++) {
    for (const int shift : {0, 4, 8}) {
      picture.rgba.push_back(patch < 4096 ? (patch >> shift & 15) * 17 : random() % 256);
    }
    picture.rgba.push_back(255);
  }
  return picture;
}

/** The largest table, with no smoothness to hide a wrong lattice point behind. */
ColourTable noise() {
  ColourTable table(ColourTable::kMaxSize);
  std::minstd_rand random(9);
  std::generate(table.lattice.begin(), table.lattice.end(), [&] { return random() & 0xFFFFFF; });
  return table;
}

int largestDifference(const host::Bytes& one, const host::Bytes& other) {
  int largest = one.size() == other.size() ? 0 : 255;
  for (size_t at = 0; at < std::min(one.size(), other.size()); at++) {
    largest = std::max(largest, std::abs(one[at] - other[at]));
  }
  return largest;
}

}  // namespace

void rig::compareChart() {
  const host::Picture frame = chart();
  Viewfinder viewfinder(1, {frame.width, frame.height, {}});
  for (const std::string name : {"natural", "mono", "vivid", "warm", "cool", "film", "noise"}) {
    const auto table = std::make_shared<ColourTable>(name == "noise" ? noise() : builtInLook(name));
    for (const float strength : {1.0F, 0.4F}) {
      const uint32_t before = viewfinder.gl.pace().drawn;
      viewfinder.gl.adjust([&](ViewSettings& view) { view.look = {table, strength}; });
      host::queueFrame(viewfinder.cameraSurface, frame);
      waitUntil([&] { return viewfinder.gl.pace().drawn > before; });
      host::Bytes photo = frame.rgba;
      applyLook({table, strength}, {photo.data(), frame.width, frame.height, 4 * frame.width});
      std::printf("%s %.1f\t%d\n", name.c_str(), strength, largestDifference(host::shownOn("1").rgba, photo));
    }
  }
}
