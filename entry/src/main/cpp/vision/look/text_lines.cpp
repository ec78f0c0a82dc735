#include "vision/look/text_lines.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twinlens {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

void appendUtf8(std::string& text, uint32_t code) {
  const int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  const uint32_t lead = following == 0 ? 0 : 0xFF80U >> following;
  text.push_back(static_cast<char>(lead | code >> 6 * following));
  for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
    text.push_back(static_cast<char>(0x80 | (code >> shift & 0x3F)));
  }
}

std::string fromUtf16(const uint8_t* data, size_t size, bool bigEndian) {
  const auto unit = [&](size_t at) -> uint32_t { return data[at + bigEndian] | data[at + !bigEndian] << 8; };
  std::string text;
  for (size_t at = 0; at + 1 < size; at += 2) {
    uint32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && at + 3 < size && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    appendUtf8(text, code);
  }
  return text;
}

/** Text that was pasted from a web page has no-break spaces, and old DOS files end in Ctrl-Z. */
size_t spaceAtStart(std::string_view text) {
  if (text[0] == ' ' || text[0] == '\t' || text[0] == '\x1A') {
    return 1;
  }
  return text.substr(0, 2) == "\xC2\xA0" ? 2 : 0;
}

/** Whether it was a minus. */
bool takeSign(std::string_view& word) {
  const bool negative = !word.empty() && word[0] == '-';
  word.remove_prefix(negative || (!word.empty() && word[0] == '+'));
  return negative;
}

/** Appends leading digits to `value`, and returns how many there were. */
int takeDigits(std::string_view& word, double& value) {
  int count = 0;
  for (; !word.empty() && word[0] >= '0' && word[0] <= '9'; word.remove_prefix(1), count++) {
    value = value * 10 + (word[0] - '0');
  }
  return count;
}

bool takeOneOf(std::string_view& word, std::string_view characters) {
  const bool found = !word.empty() && characters.find(word[0]) != std::string_view::npos;
  word.remove_prefix(found);
  return found;
}

}  // namespace

TextLines::TextLines(const uint8_t* data, size_t size) : rest_(reinterpret_cast<const char*>(data), size) {
  // Without a mark, UTF-16 shows in the zero half of its first letter.
  const bool bigEndian = size >= 2 && (data[0] == 0 || (data[0] == 0xFE && data[1] == 0xFF));
  const bool littleEndian = size >= 2 && (data[1] == 0 || (data[0] == 0xFF && data[1] == 0xFE));
  if (bigEndian || littleEndian) {
    converted_ = fromUtf16(data, size, bigEndian);
    rest_ = converted_;
  }
  while (rest_.substr(0, kUtf8Mark.size()) == kUtf8Mark) {
    rest_.remove_prefix(kUtf8Mark.size());
  }
}

std::optional<std::string_view> TextLines::next() {
  if (rest_.empty()) {
    return std::nullopt;
  }
  const auto endsLine = [](char character) { return character == '\n' || character == '\r'; };
  const std::string_view line = rest_.substr(0, std::find_if(rest_.begin(), rest_.end(), endsLine) - rest_.begin());
  rest_.remove_prefix(line.size());
  takeOneOf(rest_, "\r");
  takeOneOf(rest_, "\n");
  number_++;
  return line;
}

std::string_view takeWord(std::string_view& text) {
  while (!text.empty() && spaceAtStart(text) > 0) {
    text.remove_prefix(spaceAtStart(text));
  }
  size_t length = 0;
  while (length < text.size() && spaceAtStart(text.substr(length)) == 0) {
    length++;
  }
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

bool isUtf8(std::string_view text) {
  int following = 0;
  for (const char character : text) {
    const auto byte = static_cast<uint8_t>(character);
    if ((following > 0) != ((byte & 0xC0) == 0x80) || byte > 0xF4 || (byte & 0xFE) == 0xC0) {
      return false;
    }
    following = following > 0 ? following - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
  }
  return following == 0;
}

// Not strtof, which follows the locale, and works in software long doubles in the platform's C library.
std::optional<float> parseDecimal(std::string_view word) {
  const bool negative = takeSign(word);
  double digits = 0;
  const int whole = takeDigits(word, digits);
  const int decimals = takeOneOf(word, ".") ? takeDigits(word, digits) : 0;
  double exponent = 0;
  if (takeOneOf(word, "eE")) {
    const bool down = takeSign(word);
    if (takeDigits(word, exponent) == 0) {
      return std::nullopt;
    }
    exponent = down ? -exponent : exponent;
  }
  const double value = digits * std::pow(10.0, exponent - decimals);
  if (whole + decimals == 0 || !word.empty() || !(value <= std::numeric_limits<float>::max())) {
    return std::nullopt;
  }
  return static_cast<float>(negative ? -value : value);
}

}  // namespace twinlens
