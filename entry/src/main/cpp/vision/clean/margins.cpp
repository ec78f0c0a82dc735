#include "vision/clean/margins.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <vector>

namespace twinlens {
namespace {

/** As shares of the page's side: 6 mm and 1.5 mm of A4. A printer leaves at least as much bare. */
constexpr double kDeepestSliver = 0.024;
constexpr double kClearRun = 0.006;

bool isWhite(const uint8_t* pixel) { return std::min({pixel[0], pixel[1], pixel[2]}) >= 235; }

/** One side of the page, as steps in bytes. */
struct Side {
  uint8_t* corner;
  ptrdiff_t along;
  ptrdiff_t inwards;
  int length;
};

/** How far in the clear paper begins. 0 if it does not, as where a picture runs to the edge. */
int sliverDepth(const uint8_t* edge, ptrdiff_t inwards, int deepest, int clearRun) {
  for (int depth = 0, clear = 0; depth < deepest + clearRun; depth++) {
    clear = isWhite(edge + depth * inwards) ? clear + 1 : 0;
    if (clear == clearRun) {
      return depth + 1 - clearRun;
    }
  }
  return 0;
}

}  // namespace

void clearDeskSlivers(RgbaImage& page) {
  const double size = std::sqrt(1.0 * page.width * page.height);
  const int room = std::min(page.width, page.height) / 8;
  const int deepest = std::min(room, static_cast<int>(size * kDeepestSliver));
  const int clearRun = std::min(room, static_cast<int>(size * kClearRun) + 1);
  const ptrdiff_t row = static_cast<ptrdiff_t>(page.width) * 4;
  const Side top{page.at(0, 0), 4, row, page.width};
  const Side bottom{page.at(0, page.height - 1), 4, -row, page.width};
  const Side left{page.at(0, 0), row, 4, page.height};
  const Side right{page.at(page.width - 1, 0), row, -4, page.height};
  // The top and bottom come twice: their ends are not clear until the sides are.
  for (const Side& side : {top, bottom, left, right, top, bottom}) {
    for (int i = 0; i < side.length; i++) {
      uint8_t* edge = side.corner + i * side.along;
      for (int depth = sliverDepth(edge, side.inwards, deepest, clearRun) - 1; depth >= 0; depth--) {
        std::memset(edge + depth * side.inwards, 255, 4);
      }
    }
  }
}

void clearBeyondPhoto(RgbaImage& page, const Perspective& view, Extent photo) {
  for (int y = 0; y < page.height; y++) {
    const auto clears = [&](int x) {
      const Point source = view.at((x + 0.5) / page.width, (y + 0.5) / page.height);
      const bool beyond = source.x < 0 || source.y < 0 || source.x > photo.width || source.y > photo.height;
      if (beyond) {
        std::memset(page.at(x, y), 255, 4);
      }
      return beyond;
    };
    // A row is a straight line in the photo, so only its ends can be outside.
    int first = 0;
    while (first < page.width && clears(first)) {
      first++;
    }
    int last = page.width - 1;
    while (last > first && clears(last)) {
      last--;
    }
  }
}

}  // namespace twinlens
