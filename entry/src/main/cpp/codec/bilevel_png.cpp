#include "codec/bilevel_png.h"

#include <zlib.h>

#include <algorithm>
#include <stdexcept>
#include <string_view>

namespace twinlens {
namespace {

using Bytes = std::vector<uint8_t>;

void appendWord(Bytes& bytes, uint32_t word) {
  for (const int shift : {24, 16, 8, 0}) {
    bytes.push_back(static_cast<uint8_t>(word >> shift));
  }
}

void appendChunk(Bytes& png, std::string_view name, const Bytes& data) {
  appendWord(png, data.size());
  const size_t start = png.size();
  png.insert(png.end(), name.begin(), name.end());
  png.insert(png.end(), data.begin(), data.end());
  appendWord(png, crc32(0, &png[start], png.size() - start));
}

Bytes deflated(const Bytes& plain) {
  uLongf size = compressBound(plain.size());
  Bytes packed(size);
  if (compress(packed.data(), &size, plain.data(), plain.size()) != Z_OK) {
    throw std::runtime_error("There is not enough memory to compress the page");
  }
  packed.resize(size);
  return packed;
}

}  // namespace

Bytes encodeBilevelPng(const Bytes& bits, int width, int height) {
  const size_t rowBytes = (width + 7) / 8;
  // Each row is led by its filter, here 0 for none: at one bit, the others make the file larger.
  Bytes rows((rowBytes + 1) * height);
  for (int y = 0; y < height; y++) {
    std::copy_n(&bits[y * rowBytes], rowBytes, &rows[y * (rowBytes + 1) + 1]);
  }
  Bytes header;
  appendWord(header, width);
  appendWord(header, height);
  // One bit, grey, deflated, the usual filters, not interlaced.
  header.insert(header.end(), {1, 0, 0, 0, 0});

  Bytes png{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  appendChunk(png, "IHDR", header);
  appendChunk(png, "IDAT", deflated(rows));
  appendChunk(png, "IEND", {});
  return png;
}

}  // namespace twinlens
