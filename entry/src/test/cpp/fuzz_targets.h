#pragma once

#include <cstdint>
#include <string>
#include <vector>

/** Code that takes untrusted bytes. `run` may refuse them, and must never crash, hang or break its promises. */
struct FuzzTarget {
  std::string name;
  /** A good input to start from. */
  std::vector<uint8_t> (*example)();
  /** Whether the input was accepted. */
  bool (*run)(const std::vector<uint8_t>& input);
};

const std::vector<FuzzTarget>& fuzzTargets();
