#include "vision/page/edge_fit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "vision/page/colour_sum.h"
#include "vision/page/line_fit.h"

namespace twinlens::page {
namespace {

/** Places along a side at which the frame is read across it. */
constexpr int kStations = 32;
/** Steps to each side of the line. */
constexpr int kReach = 12;
constexpr int kSteps = 2 * kReach + 1;
/** Pixels averaged along the side at each step, which keeps an edge and blurs grain and print. */
constexpr int kTaps = 6;
constexpr double kTapSpan = 0.8;
constexpr double kLeastSearchShare = 0.025;
constexpr double kMostSearchShare = 0.045;
constexpr double kFinestStep = 0.6;
constexpr double kDarkening = 0.5;
constexpr double kChroma = 1;
constexpr double kBoldChange = 20;
constexpr double kNoiseSquared = 16;
constexpr double kStrayCost = 1;
constexpr double kTolerance = 1;
constexpr double kLeastSupport = 0.3;

/** How much the colour changes at each step across the side, in levels. */
using Profile = std::array<float, kSteps>;

/** A strip of the frame along one side. Stations count along it and steps across it, inwards. */
class Strip {
 public:
  Strip(const FrameView& frame, Point from, Point to, double step)
      : from_(from), along_((to - from) * (1.0 / kStations)) {
    const Point direction = Line::through(from, to).direction;
    inward_ = Point{-direction.y, direction.x} * step;
    withSumFor(frame, [&](auto sum) {
      for (int station = 0; station < kStations; station++) {
        read<decltype(sum)>(frame, station);
      }
    });
  }

  Point at(double station, double step) const { return from_ + along_ * (station + 0.5) + inward_ * (step - kReach); }
  const Profile& profile(int station) const { return profiles_[station]; }

 private:
  template <typename Sum>
  void read(const FrameView& frame, int station) {
    const Point tap = along_ * (kTapSpan / kTaps);
    const auto isInFrame = [&](Point p) { return p.x >= 0 && p.y >= 0 && p.x < frame.width && p.y < frame.height; };
    std::array<Colour, kSteps + 2> colours{};
    std::array<bool, kSteps + 2> seen{};
    for (int step = -1; step <= kSteps; step++) {
      const Point centre = at(station, step);
      const Point first = centre - tap * ((kTaps - 1) / 2.0);
      // The taps are tested just as they are computed, so that rounding cannot carry one outside.
      if (isInFrame(first) && isInFrame(first + tap * (kTaps - 1))) {
        Sum sum;
        for (int i = 0; i < kTaps; i++) {
          const Point pixel = first + tap * i;
          sum.add(frame, static_cast<int>(pixel.x), static_cast<int>(pixel.y));
        }
        const Point middle = first + tap * (kTaps / 2.0);
        colours[step + 1] = sum.total(frame, static_cast<int>(middle.x), static_cast<int>(middle.y), kTaps);
        seen[step + 1] = true;
      }
    }
    for (int step = 0; step < kSteps; step++) {
      const Colour& outer = colours[step];
      const Colour& inner = colours[step + 2];
      const int rise = inner.luma - outer.luma;
      // Paper is more often lighter than what is beside it. A darkening is more often print, or a shadow's far side.
      const double luma = rise > 0 ? rise : -rise * kDarkening;
      const double change = luma + kChroma * (std::abs(inner.blue - outer.blue) + std::abs(inner.red - outer.red));
      profiles_[station][step] = seen[step] && seen[step + 2] ? static_cast<float>(change / kTaps) : 0;
    }
  }

  Point from_;
  Point along_;
  Point inward_;
  std::array<Profile, kStations> profiles_{};
};

/** The step of a straight line at the first station and at the last. */
struct Course {
  int first;
  int last;

  int stepAt(int station) const {
    return (2 * (first * (kStations - 1 - station) + last * station) + kStations - 1) / (2 * (kStations - 1));
  }
};

/** The line that follows an edge for most of its length, and strays least from the strip's middle. */
Course bestCourse(const Strip& strip) {
  // Saturating, so that a faint edge along the whole side beats a bold one along a part of it.
  std::array<Profile, kStations> votes;
  for (int station = 0; station < kStations; station++) {
    for (int step = 0; step < kSteps; step++) {
      const float change = strip.profile(station)[step];
      votes[station][step] = change / (change + static_cast<float>(kBoldChange));
    }
  }
  Course best{kReach, kReach};
  double bestScore = 0;
  for (int slant = -kReach; slant <= kReach; slant++) {
    const int lowest = std::max(0, -slant);
    const int count = kSteps - std::abs(slant);
    Profile totals{};
    for (int station = 0; station < kStations; station++) {
      const float* row = &votes[station][Course{lowest, lowest + slant}.stepAt(station)];
      for (int i = 0; i < count; i++) {
        totals[i] += row[i];
      }
    }
    for (int i = 0; i < count; i++) {
      const int first = lowest + i - kReach;
      const int last = first + slant;
      const double score =
          totals[i] / (1 + kStrayCost * (first * first + first * last + last * last) / (3.0 * kReach * kReach));
      if (score > bestScore) {
        bestScore = score;
        best = {first + kReach, last + kReach};
      }
    }
  }
  return best;
}

struct EdgePoint {
  Point at;
  double weight;
};

/** The strongest change near `step`, placed between steps by a parabola. */
EdgePoint peakNear(const Strip& strip, int station, int step) {
  const Profile& profile = strip.profile(station);
  const int window = 2;
  const auto peak = std::max_element(profile.begin() + std::max(1, step - window),
                                     profile.begin() + std::min(kSteps - 1, step + window + 1));
  const double bend = 2.0 * peak[0] - peak[-1] - peak[1];
  if (peak[0] < peak[-1] || peak[0] < peak[1] || !(bend > 0)) {
    return {strip.at(station, step), 0};
  }
  const double between = (peak[1] - peak[-1]) / (2 * bend);
  const double strength = peak[0] * peak[0];
  return {strip.at(station, static_cast<double>(peak - profile.begin()) + between),
          strength / (strength + kNoiseSquared)};
}

Line fitSide(const FrameView& frame, Point from, Point to, double step) {
  const Strip strip(frame, from, to, step);
  const Course course = bestCourse(strip);
  std::array<EdgePoint, kStations> points;
  for (int station = 0; station < kStations; station++) {
    points[station] = peakNear(strip, station, course.stepAt(station));
  }
  Line line = Line::through(strip.at(0, course.first), strip.at(kStations - 1, course.last));
  double support = 0;
  for (int round = 0; round < 3; round++) {
    LineFit fit(line);
    support = 0;
    for (const auto& [at, strength] : points) {
      const double miss = line.depthOf(at) / (step * kTolerance);
      const double weight = strength / (1 + miss * miss);
      fit.add(at, weight);
      support += weight;
    }
    line = fit.result();
  }
  return support > kLeastSupport * kStations ? line : Line::through(from, to);
}

}  // namespace

Quad fitToEdges(const FrameView& frame, const Quad& rough) {
  Sides sides;
  for (int i = 0; i < 4; i++) {
    const Point from = rough[i];
    const Point to = rough[(i + 1) % 4];
    // The network's error is a share of the page's extent across this side.
    const double extent = areaOf(rough) / lengthOf(to - from);
    // Where the frame cuts the page off there is no edge to find, and a wide search would settle on a line of print.
    const Point middle = (from + to) * 0.5;
    const double room = std::min({middle.x, middle.y, frame.width - middle.x, frame.height - middle.y});
    const double search = std::clamp(room, kLeastSearchShare * extent, kMostSearchShare * extent);
    sides[i] = fitSide(frame, from, to, std::max(kFinestStep, search / kReach));
  }
  return cornersOf(sides).value_or(rough);
}

}  // namespace twinlens::page
