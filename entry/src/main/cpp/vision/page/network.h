#pragma once

#include <cstdint>
#include <vector>

#include "vision/page/model.h"

namespace twinlens::page {

/** A square of cells with their channels side by side, inside a border of zeros that is one cell wide. */
class Tensor {
 public:
  Tensor(int side, int channels) : side_(side), channels_(channels), values_((side + 2) * rowLength()) {}

  int side() const { return side_; }
  int channels() const { return channels_; }
  int rowLength() const { return (side_ + 2) * channels_; }

  int16_t* at(int x, int y) { return &values_[(y + 1) * rowLength() + (x + 1) * channels_]; }
  const int16_t* at(int x, int y) const { return &values_[(y + 1) * rowLength() + (x + 1) * channels_]; }

 private:
  int side_;
  int channels_;
  std::vector<int16_t> values_;
};

/** Runs a model, in memory that it takes once. */
class Network {
 public:
  explicit Network(const Model& model);

  Tensor& input() { return tensors_.front(); }

  /** Gives the last layer, which alone is not rectified. */
  const Tensor& run();

 private:
  const Model& model_;
  std::vector<Tensor> tensors_;
};

}  // namespace twinlens::page
