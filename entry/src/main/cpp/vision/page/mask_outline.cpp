#include "vision/page/mask_outline.h"

#include <algorithm>
#include <utility>

#include "vision/page/line_fit.h"

namespace twinlens::page {
namespace {

constexpr std::pair<int, int> kNeighbours[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
/** The network is taught log-odds of 3 for each cell of depth inside the page. */
constexpr double kOneCellDeep = 3 * kActivationOne;

bool isCell(int x, int y) { return x >= 0 && y >= 0 && x < kMaskSide && y < kMaskSide; }

Point centreOf(int cell) {
  const int row = cell / kMaskSide;
  return {cell % kMaskSide + 0.5, row + 0.5};
}

/** How much of a cell is covered by something that reaches `depth` cells past its centre. */
double coverAt(double depth) { return std::clamp(0.5 + depth / 2, 0.0, 1.0); }

}  // namespace

MaskOutline::MaskOutline() { points_.reserve(4 * kMaskCells); }

void MaskOutline::trace(const PageMask& mask, const View& view) {
  for (int cell = 0; cell < kMaskCells; cell++) {
    const bool shown = view.showsFrameAt(centreOf(cell) * (1.0 / kMaskSide));
    logOdds_[cell] = shown ? mask[cell] : kOutsideFrame;
  }
  patches_.fill(0);
  largest_ = -1;
  int largestWeight = 0;
  for (int cell = 0; cell < kMaskCells; cell++) {
    if (logOdds_[cell] > 0 && patches_[cell] == 0) {
      const auto patch = static_cast<int16_t>(cell + 1);
      const int weight = flood(cell, patch);
      if (weight > largestWeight) {
        largestWeight = weight;
        largest_ = patch;
      }
    }
  }
  points_.clear();
  for (int cell = 0; cell < kMaskCells; cell++) {
    if (patches_[cell] == largest_) {
      for (const auto& [stepX, stepY] : kNeighbours) {
        addCrossing(cell % kMaskSide, cell / kMaskSide, stepX, stepY, view);
      }
    }
  }
}

/** Marks a patch and gives its weight, in which doubtful cells count for less. */
int MaskOutline::flood(int start, int16_t patch) {
  std::array<int, kMaskCells> waiting;
  int count = 0;
  int weight = 0;
  waiting[count++] = start;
  patches_[start] = patch;
  while (count > 0) {
    const int cell = waiting[--count];
    weight += std::min<int>(logOdds_[cell], 3 * kActivationOne);
    for (const auto& [stepX, stepY] : kNeighbours) {
      const int next = cell + stepY * kMaskSide + stepX;
      if (isCell(cell % kMaskSide + stepX, cell / kMaskSide + stepY) && logOdds_[next] > 0 && patches_[next] == 0) {
        patches_[next] = patch;
        waiting[count++] = next;
      }
    }
  }
  return weight;
}

void MaskOutline::addCrossing(int x, int y, int stepX, int stepY, const View& view) {
  const int cell = y * kMaskSide + x;
  const Point centre = centreOf(cell);
  const Point step{static_cast<double>(stepX), static_cast<double>(stepY)};
  if (!isCell(x + stepX, y + stepY)) {
    points_.push_back({centre + step * 0.5, true});
    return;
  }
  const double here = logOdds_[cell];
  const double beyond = logOdds_[cell + stepY * kMaskSide + stepX];
  if (beyond == kOutsideFrame) {
    double reach = 0;
    for (int halving = 1; halving <= 6; halving++) {
      const double further = reach + 1.0 / (1 << halving);
      reach = view.showsFrameAt((centre + step * further) * (1.0 / kMaskSide)) ? further : reach;
    }
    points_.push_back({centre + step * reach, true});
  } else if (beyond <= 0) {
    points_.push_back({centre + step * (here / (here - beyond)), false});
  }
}

double MaskOutline::agreementWith(const Quad& quad) const {
  const Sides sides = sidesOf(quad);
  double shared = 0;
  double either = 0;
  for (int cell = 0; cell < kMaskCells; cell++) {
    if (logOdds_[cell] == kOutsideFrame || (patches_[cell] != 0 && patches_[cell] != largest_)) {
      continue;
    }
    const Point centre = centreOf(cell);
    const double inQuad = coverAt(std::min(std::min(sides[0].depthOf(centre), sides[1].depthOf(centre)),
                                           std::min(sides[2].depthOf(centre), sides[3].depthOf(centre))));
    const double inPatch = inQuad > 0 || patches_[cell] != 0 ? coverAt(logOdds_[cell] / kOneCellDeep) : 0;
    shared += std::min(inQuad, inPatch);
    either += std::max(inQuad, inPatch);
  }
  return either > 0 ? shared / either : 0;
}

}  // namespace twinlens::page
