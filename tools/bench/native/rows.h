#pragma once

#include <functional>
#include <string>
#include <vector>

#include "desk_photo.h"
#include "vision/clean/rgba_image.h"
#include "vision/frame_analyser.h"

namespace twinlens::bench {

using Work = std::function<void()>;

struct Peer {
  std::string name;
  /** Ways of calling it. The fastest counts. */
  std::vector<Work> ways;
  /** Compares its last result with ours. Absent where the peer only does something similar. */
  std::function<bool()> agrees;
};

struct Row {
  Work ours;
  /** Copies the pixels that the row reads, or for `rectify` those that it writes. */
  Work copy;
  Peer peer;
};

struct NamedRow {
  std::string name;
  /** Draws its input, which takes a while. */
  std::function<Row()> prepare;
};

std::vector<NamedRow> allRows(const Kernels& kernels);

/** A camera frame, and our latest analysis of it. */
struct Stream {
  std::vector<uint8_t> memory;
  FrameView frame{};
  FrameAnalyser analyser;
  FrameAnalysis analysis;
};

/** A photo of a page, and our latest results from it. */
struct Scan {
  RgbaImage photo;
  Quad corners{};
  RgbaImage page;
  /** For the kernels that work in place. */
  RgbaImage scratch;
};

// A build for a board has no peers, and these then give an empty one.
Peer analysisPeer(const Stream& stream);
Peer rectifyPeer(Scan& scan);
Peer colourFilterPeer(Scan& scan);
Peer greyFilterPeer(Scan& scan);
Peer lookPeer(Scan& scan);

}  // namespace twinlens::bench
