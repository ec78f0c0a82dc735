#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace twinlens {

/** A coarse map of a page. A cell is named by its index, row by row. */
template <typename Cell>
struct Grid {
  int width = 0;
  int height = 0;
  std::vector<Cell> cells;

  Grid(int columns, int rows, Cell fill = Cell())
      : width(columns), height(rows), cells(static_cast<size_t>(columns) * rows, fill) {}

  int size() const { return width * height; }
  Cell& operator[](int index) { return cells[index]; }
  const Cell& operator[](int index) const { return cells[index]; }

  /** Beyond the edge, the edge repeats. */
  const Cell& at(int x, int y) const {
    return cells[std::clamp(y, 0, height - 1) * width + std::clamp(x, 0, width - 1)];
  }

  /** How many cells lie between this one and the nearest edge. */
  int depthOf(int index) const {
    const int x = index % width;
    const int y = index / width;
    return std::min({x, y, width - 1 - x, height - 1 - y});
  }

  template <typename Visit>
  void forNeighbours(int index, const Visit& visit) const {
    const int x = index % width;
    for (const int other : {x > 0 ? index - 1 : -1, x + 1 < width ? index + 1 : -1, index - width, index + width}) {
      if (other >= 0 && other < size()) {
        visit(other);
      }
    }
  }

  /** A grid of the same shape, whose cells are `make(x, y)`. */
  template <typename Make>
  auto map(const Make& make) const {
    Grid<decltype(make(0, 0))> made(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        made[y * width + x] = make(x, y);
      }
    }
    return made;
  }

  /** Each cell becomes the `pick` of all those within `reach` of it. */
  template <typename Pick>
  Grid spread(int reach, const Pick& pick) const {
    const auto along = [&](const Grid& from, int stepX, int stepY) {
      return map([&](int x, int y) {
        Cell picked = from.at(x - reach * stepX, y - reach * stepY);
        for (int i = 1 - reach; i <= reach; i++) {
          picked = pick(picked, from.at(x + i * stepX, y + i * stepY));
        }
        return picked;
      });
    };
    return along(along(*this, 1, 0), 0, 1);
  }
};

using Mask = Grid<uint8_t>;

/** The cells of each connected part of a mask. */
inline std::vector<std::vector<int>> regionsOf(Mask mask) {
  std::vector<std::vector<int>> regions;
  for (int seed = 0; seed < mask.size(); seed++) {
    if (mask[seed] != 0) {
      mask[seed] = 0;
      std::vector<int>& region = regions.emplace_back(1, seed);
      for (size_t next = 0; next < region.size(); next++) {
        mask.forNeighbours(region[next], [&](int other) {
          if (mask[other] != 0) {
            mask[other] = 0;
            region.push_back(other);
          }
        });
      }
    }
  }
  return regions;
}

}  // namespace twinlens
