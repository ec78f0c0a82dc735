#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "vision/look/colour_table.h"

namespace twinlens {

/** `what()` is one of the names of `CubeProblem` in Index.d.ts, which the app words in the user's language. */
struct CubeError : std::runtime_error {
  int line;

  CubeError(const char* problem, int atLine) : std::runtime_error(problem), line(atLine) {}
};

struct CubeFile {
  /** Empty if the file has none, or has it in a code page, which could only be guessed at. */
  std::string title;
  ColourTable table;
};

/** Reads a 3D table, a 1D table, or a 1D table that feeds a 3D one. Throws CubeError. */
CubeFile readCube(const uint8_t* data, size_t size);

}  // namespace twinlens
