#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace twinlens {

using Rgb = std::array<float, 3>;

/**
 * All that there is to a look. The viewfinder's shader and the photo path both read it, in the same way: each level of
 * a colour finds its place along one axis of a lattice, and the four nearest lattice points are blended.
 */
struct ColourTable {
  static constexpr int kMaxSize = 65;

  /** `weight` 255ths of the way from point `cell` to the next. */
  struct Place {
    uint8_t cell;
    uint8_t weight;
  };

  /** Points along each axis. */
  int size;
  std::array<std::array<Place, 256>, 3> axes{};
  /** RGBA bytes with no alpha. Red changes fastest. */
  std::vector<uint32_t> lattice;

  /** A table that changes nothing. */
  explicit ColourTable(int points);

  /** `fraction` runs from 0 to 1 along the axis, and is clamped. */
  void place(int channel, int level, float fraction);
  Rgb inputAt(size_t point) const;
  void setOutput(size_t point, const Rgb& colour);

  /** The stored form, which carries a version. */
  std::vector<uint8_t> toBytes() const;
  /** Throws std::invalid_argument unless the bytes are a whole table. */
  static ColourTable fromBytes(const uint8_t* data, size_t byteCount);
};

struct Look {
  std::shared_ptr<const ColourTable> table;
  /** From 0, which changes nothing, to 1. */
  float strength = 1;
};

}  // namespace twinlens
