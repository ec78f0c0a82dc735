#include "vision/look/cube_file.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>
#include <vector>

#include "vision/look/text_lines.h"

namespace twinlens {
namespace {

constexpr int kMaxCurvePoints = 65536;
/** Tables may overshoot 0 to 1, but one that goes this far holds levels such as 0 to 255, and would show as white. */
constexpr float kMaxOutput = 64;
constexpr float kVideoBlack = 64.0F / 1023;
constexpr float kVideoSpan = 876.0F / 1023;

struct Domain {
  Rgb least{0, 0, 0};
  Rgb most{1, 1, 1};

  float fractionOf(int channel, float input) const {
    return std::clamp((input - least[channel]) / (most[channel] - least[channel]), 0.0F, 1.0F);
  }

  bool isValid() const {
    const auto spans = [&](int at) { return most[at] > least[at] && std::isfinite(most[at] - least[at]); };
    return spans(0) && spans(1) && spans(2);
  }
};

std::string upperCase(std::string_view word) {
  std::string upper(word.substr(0, 32));
  for (char& letter : upper) {
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }
  return upper;
}

std::string titleIn(std::string_view text) {
  const size_t opening = text.find('"');
  const size_t closing = text.rfind('"');
  return std::string(opening < closing ? text.substr(opening + 1, closing - opening - 1) : text);
}

class CubeReader {
 public:
  CubeReader(const uint8_t* data, size_t size) : lines_(data, size) {}

  CubeFile read() {
    while (const auto line = lines_.next()) {
      readLine(*line);
    }
    require(rowsWanted() > 0, "noSize");
    require(rows_.size() == rowsWanted(), "tooFewRows");
    for (const auto& domain : {domain_, curveDomain_.value_or(domain_), cubeDomain_.value_or(domain_)}) {
      if (!domain.isValid()) {
        throw CubeError("badDomain", domainLine_);
      }
    }
    return {isUtf8(title_) ? title_ : "", table()};
  }

 private:
  void require(bool holds, const char* problem) const {
    if (!holds) {
      throw CubeError(problem, std::max(1, lines_.number()));
    }
  }

  size_t rowsWanted() const { return curvePoints_ + cubePoints_ * cubePoints_ * cubePoints_; }

  void readLine(std::string_view line) {
    const std::string_view code = line.substr(0, line.find('#'));
    std::string_view values = code;
    const std::string_view first = takeWord(values);
    if (first.empty()) {
      return;
    }
    if (std::string_view("0123456789+-.").find(first[0]) != std::string_view::npos) {
      readRow(code);
    } else if (const std::string keyword = upperCase(first); keyword == "TITLE") {
      title_ = titleIn(line.substr(code.size() - values.size()));
    } else {
      readSetting(keyword, values);
    }
  }

  void readRow(std::string_view values) {
    require(rowsWanted() > 0, "noSize");
    const Rgb row = numbers<3>(values);
    require(rows_.size() < rowsWanted(), "tooManyRows");
    const bool feedsCube = cubePoints_ > 0 && rows_.size() < curvePoints_;
    require(feedsCube || std::all_of(row.begin(), row.end(), [](float v) { return std::abs(v) <= kMaxOutput; }),
            "outOfRange");
    rows_.push_back(row);
  }

  void readSetting(const std::string& keyword, std::string_view values) {
    if (keyword == "LUT_3D_SIZE") {
      readSize(values, ColourTable::kMaxSize, cubePoints_);
    } else if (keyword == "LUT_1D_SIZE") {
      readSize(values, kMaxCurvePoints, curvePoints_);
    } else if (keyword == "DOMAIN_MIN" || keyword == "DOMAIN_MAX") {
      (keyword == "DOMAIN_MIN" ? domain_.least : domain_.most) = numbers<3>(values);
      domainLine_ = lines_.number();
    } else if (keyword == "LUT_1D_INPUT_RANGE" || keyword == "LUT_3D_INPUT_RANGE") {
      const auto [least, most] = numbers<2>(values);
      (keyword[4] == '1' ? curveDomain_ : cubeDomain_) = Domain{{least, least, least}, {most, most, most}};
      domainLine_ = lines_.number();
    } else if (keyword == "LUT_IN_VIDEO_RANGE") {
      videoIn_ = true;
    } else {
      require(keyword == "LUT_OUT_VIDEO_RANGE", "unknownLine");
      videoOut_ = true;
    }
  }

  void readSize(std::string_view values, int limit, size_t& points) {
    const float size = numbers<1>(values)[0];
    require(points == 0 && rows_.empty(), "secondSize");
    require(size >= 2 && size <= static_cast<float>(limit) && size == std::floor(size), "badSize");
    points = static_cast<size_t>(size);
  }

  template <size_t count>
  std::array<float, count> numbers(std::string_view values) const {
    std::array<float, count> found{};
    for (float& number : found) {
      const std::string_view word = takeWord(values);
      require(!word.empty(), "wrongCount");
      const std::optional<float> parsed = parseDecimal(word);
      require(parsed.has_value(), "badNumber");
      number = parsed.value_or(0);
    }
    require(takeWord(values).empty(), "wrongCount");
    return found;
  }

  float throughCurve(int channel, float input) const {
    const float position =
        curveDomain_.value_or(domain_).fractionOf(channel, input) * static_cast<float>(curvePoints_ - 1);
    const size_t below = std::min(static_cast<size_t>(position), curvePoints_ - 2);
    const float share = position - static_cast<float>(below);
    return rows_[below][channel] * (1 - share) + rows_[below + 1][channel] * share;
  }

  float fullRange(float output) const { return videoOut_ ? (output - kVideoBlack) / kVideoSpan : output; }

  /** The lattice holds clamped colours. It is made finer for such a table, so that clamping bends less of it. */
  bool overshoots() const {
    const auto outside = [&](float output) { return std::abs(fullRange(output) - 0.5F) > 0.502F; };
    return std::any_of(rows_.begin() + static_cast<ptrdiff_t>(curvePoints_), rows_.end(),
                       [&](const Rgb& row) { return outside(row[0]) || outside(row[1]) || outside(row[2]); });
  }

  /** The 3D table at a point of a lattice that cuts each of its cells into `parts`, interpolated tetrahedrally. */
  Rgb throughCube(const std::array<size_t, 3>& point, size_t parts) const {
    Rgb colour{};
    // Sliding the point along the cell's diagonal meets each corner as often as that corner's weight.
    for (size_t part = 0; part < parts; part++) {
      const auto cell = [&](int axis) { return (point[axis] + part) / parts; };
      const Rgb& corner = rows_[curvePoints_ + cell(0) + cubePoints_ * (cell(1) + cubePoints_ * cell(2))];
      for (int channel = 0; channel < 3; channel++) {
        colour[channel] += corner[channel] / static_cast<float>(parts);
      }
    }
    return colour;
  }

  // The domains and the 1D table end up in the axes. With no 3D table, the lattice is one cell that changes nothing.
  ColourTable table() const {
    const size_t cells = std::max<size_t>(cubePoints_, 2) - 1;
    const size_t parts =
        cubePoints_ > 0 && overshoots() ? std::min<size_t>(16, (ColourTable::kMaxSize - 1) / cells) : 1;
    ColourTable result(static_cast<int>(cells * parts + 1));
    const Domain cubeDomain = cubeDomain_.value_or(curvePoints_ > 0 ? Domain() : domain_);
    for (int channel = 0; channel < 3; channel++) {
      for (int level = 0; level < 256; level++) {
        float value = static_cast<float>(level) / 255;
        value = videoIn_ ? kVideoBlack + value * kVideoSpan : value;
        value = curvePoints_ > 0 ? throughCurve(channel, value) : value;
        result.place(channel, level, cubePoints_ > 0 ? cubeDomain.fractionOf(channel, value) : fullRange(value));
      }
    }
    for (size_t point = 0; cubePoints_ > 0 && point < result.lattice.size(); point++) {
      const size_t size = result.size;
      const Rgb colour = throughCube({point % size, point / size % size, point / size / size}, parts);
      result.setOutput(point, {fullRange(colour[0]), fullRange(colour[1]), fullRange(colour[2])});
    }
    return result;
  }

  TextLines lines_;
  std::string title_;
  size_t curvePoints_ = 0;
  size_t cubePoints_ = 0;
  Domain domain_;
  std::optional<Domain> curveDomain_;
  std::optional<Domain> cubeDomain_;
  int domainLine_ = 0;
  bool videoIn_ = false;
  bool videoOut_ = false;
  std::vector<Rgb> rows_;
};

}  // namespace

CubeFile readCube(const uint8_t* data, size_t size) { return CubeReader(data, size).read(); }

}  // namespace twinlens
