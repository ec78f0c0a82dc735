#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace twinlens {

/** The lines of a text file as editors save one: UTF-8 or UTF-16, with or without a mark, and any line ending. */
class TextLines {
 public:
  /** Reads UTF-8 in place, so the bytes must outlive this. */
  TextLines(const uint8_t* data, size_t size);
  TextLines(const TextLines&) = delete;
  TextLines& operator=(const TextLines&) = delete;

  std::optional<std::string_view> next();
  /** Of the line that `next` gave last, from 1. */
  int number() const { return number_; }

 private:
  std::string converted_;
  std::string_view rest_;
  int number_ = 0;
};

/** Removes the first word from `text` and returns it. Empty when only spaces are left. */
std::string_view takeWord(std::string_view& text);

bool isUtf8(std::string_view text);

/** A finite decimal number, whatever the locale. */
std::optional<float> parseDecimal(std::string_view word);

}  // namespace twinlens
