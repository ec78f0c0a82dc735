#include "vision/look/apply_look.h"

#include <algorithm>
#include <cmath>

#include "vision/parallel_rows.h"

namespace twinlens {
namespace {

LatticeLookup lookupOf(const Look& look) {
  const auto size = static_cast<uint32_t>(look.table->size);
  const auto strength = static_cast<uint32_t>(std::lround(look.strength > 0 ? std::min(look.strength, 1.0F) * 255 : 0));
  LatticeLookup lookup{look.table->lattice.data(), {1, size, size * size}, {}, strength};
  for (int channel = 0; channel < 3; channel++) {
    for (int level = 0; level < 256; level++) {
      const ColourTable::Place place = look.table->axes[channel][level];
      lookup.places[channel][level] = place.cell * lookup.steps[channel] << 8 | place.weight;
    }
  }
  return lookup;
}

}  // namespace

void applyLook(const Look& look, const RgbaCanvas& image, const Kernels& kernels) {
  const LatticeLookup lookup = lookupOf(look);
  parallelRows(image.width, image.height, [&](int firstRow, int endRow) {
    for (int y = firstRow; y < endRow; y++) {
      kernels.applyLook(lookup, image.data + y * image.strideBytes, image.width);
    }
  });
}

}  // namespace twinlens
