#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace twinlens::page {

/** The network works in fixed point, so every processor gives the same mask. */
constexpr int kActivationOne = 128;
constexpr int kWeightBits = 12;

constexpr int kInputSide = 64;
constexpr int kInputChannels = 8;
constexpr int kMaskSide = 32;
/** A layer's channels come in groups of this many. */
constexpr int kGroup = 16;

/** A convolution. Tensor 0 is the input, and each layer makes the next one. */
struct Layer {
  int source;
  /** The tensor to add before the rectifier, doubled in size if it is smaller. 0 for none. */
  int addend;
  int channels;
  int kernel;
  int stride;
  /** In the order that the kernel reads them: see `weightIndex`. */
  std::vector<int16_t> weights;
  std::vector<int16_t> biases;
};

using Model = std::vector<Layer>;

/** Where a channel's weight for a tap lies. Taps count source channels, then columns, then rows. */
size_t weightIndex(int channel, int tap, int taps);

/** Throws std::invalid_argument, naming the cause, unless the bytes are a whole model that makes a mask. */
Model readModel(const uint8_t* data, size_t size);

/** model.bin, unpacked on first use. */
const Model& shippedModel();

}  // namespace twinlens::page
