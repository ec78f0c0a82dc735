#include "vision/look/colour_table.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>

namespace twinlens {
namespace {

/** The last byte is the version. The size follows, then the axes and the lattice. */
constexpr std::array<uint8_t, 5> kSignature{'L', 'O', 'O', 'K', 1};
constexpr size_t kAxesAt = kSignature.size() + 1;
constexpr size_t kLatticeAt = kAxesAt + sizeof(ColourTable::axes);

uint8_t toLevel(float fraction) { return static_cast<uint8_t>(std::lround(std::clamp(fraction, 0.0F, 1.0F) * 255)); }

size_t storedSize(size_t points) { return kLatticeAt + points * points * points * sizeof(uint32_t); }

void require(bool holds) {
  if (!holds) {
    throw std::invalid_argument("The look's table is damaged, or comes from a newer version");
  }
}

}  // namespace

ColourTable::ColourTable(int points) : size(points), lattice(static_cast<size_t>(points) * points * points) {
  for (int channel = 0; channel < 3; channel++) {
    for (int level = 0; level < 256; level++) {
      place(channel, level, static_cast<float>(level) / 255);
    }
  }
  for (size_t point = 0; point < lattice.size(); point++) {
    setOutput(point, inputAt(point));
  }
}

void ColourTable::place(int channel, int level, float fraction) {
  const float position = std::clamp(fraction, 0.0F, 1.0F) * static_cast<float>(size - 1);
  const int cell = std::min(static_cast<int>(position), size - 2);
  axes[channel][level] = {static_cast<uint8_t>(cell), toLevel(position - static_cast<float>(cell))};
}

Rgb ColourTable::inputAt(size_t point) const {
  const auto along = [&](size_t step) { return static_cast<float>(step % size) / static_cast<float>(size - 1); };
  return {along(point), along(point / size), along(point / size / size)};
}

void ColourTable::setOutput(size_t point, const Rgb& colour) {
  lattice[point] = toLevel(colour[0]) | toLevel(colour[1]) << 8 | toLevel(colour[2]) << 16;
}

std::vector<uint8_t> ColourTable::toBytes() const {
  std::vector<uint8_t> bytes(storedSize(size));
  std::copy(kSignature.begin(), kSignature.end(), bytes.begin());
  bytes[kSignature.size()] = static_cast<uint8_t>(size);
  std::memcpy(&bytes[kAxesAt], axes.data(), sizeof axes);
  std::memcpy(&bytes[kLatticeAt], lattice.data(), bytes.size() - kLatticeAt);
  return bytes;
}

ColourTable ColourTable::fromBytes(const uint8_t* data, size_t byteCount) {
  require(byteCount > kLatticeAt && std::equal(kSignature.begin(), kSignature.end(), data));
  const int points = data[kSignature.size()];
  require(points >= 2 && points <= kMaxSize && byteCount == storedSize(points));
  // Not built at its full size: filling a lattice only to overwrite it would hold up the UI thread.
  ColourTable table(2);
  table.size = points;
  table.lattice.resize((byteCount - kLatticeAt) / sizeof(uint32_t));
  std::memcpy(table.axes.data(), data + kAxesAt, sizeof table.axes);
  std::memcpy(table.lattice.data(), data + kLatticeAt, byteCount - kLatticeAt);
  for (const auto& axis : table.axes) {
    require(std::all_of(axis.begin(), axis.end(), [&](Place place) { return place.cell <= points - 2; }));
  }
  return table;
}

}  // namespace twinlens
