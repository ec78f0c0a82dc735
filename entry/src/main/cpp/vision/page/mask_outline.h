#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "vision/page/model.h"
#include "vision/page/view.h"

namespace twinlens::page {

constexpr int kMaskCells = kMaskSide * kMaskSide;

/** For each cell, row by row, the log-odds that it shows the page. */
using PageMask = std::array<int16_t, kMaskCells>;

struct OutlinePoint {
  /** In cells. */
  Point at;
  /** The frame or the view ends here, and the page may go on. */
  bool cutOff;
};

/** The largest patch that the network took for page. */
class MaskOutline {
 public:
  MaskOutline();

  void trace(const PageMask& mask, const View& view);

  /** In no order. Empty if there is no patch. */
  const std::vector<OutlinePoint>& points() const { return points_; }

  /** From 0 to 1: how sure the network is of the cells in the quad, and how little of the patch lies outside it. */
  double agreementWith(const Quad& quad) const;

 private:
  static constexpr int16_t kOutsideFrame = INT16_MIN;

  int flood(int start, int16_t patch);
  void addCrossing(int x, int y, int stepX, int stepY, const View& view);

  PageMask logOdds_{};
  /** Each cell's patch, or 0. */
  std::array<int16_t, kMaskCells> patches_{};
  int16_t largest_ = 0;
  std::vector<OutlinePoint> points_;
};

}  // namespace twinlens::page
