#include "vision/page/network.h"

#include "vision/page/multiply_add.h"

namespace twinlens::page {
namespace {

using products::Shorts;
using products::Sums;

/** One group of channels at two neighbouring cells: as many sums as 32-bit ARM and x86 can keep in registers. */
struct Tile {
  static constexpr int32_t kHalf = 1 << (kWeightBits - 1);
  static constexpr Sums kRounding{kHalf, kHalf, kHalf, kHalf};

  Sums sums[2][4] = {{kRounding, kRounding, kRounding, kRounding}, {kRounding, kRounding, kRounding, kRounding}};

  template <int kPair>
  void add(const int16_t* weights, Shorts left, Shorts right) {
    for (int part = 0; part < 4; part++) {
      const auto some = simd::load<Shorts>(weights + kPair * 2 * kGroup + 8 * part);
      sums[0][part] = products::multiplyAdd<kPair>(sums[0][part], some, left);
      sums[1][part] = products::multiplyAdd<kPair>(sums[1][part], some, right);
    }
  }

  Shorts result(int cell, int half) const {
    return products::saturate(sums[cell][2 * half] >> kWeightBits, sums[cell][2 * half + 1] >> kWeightBits);
  }
};

Tile convolve(const Layer& layer, const int16_t* weights, const Tensor& source, int x, int y) {
  const int reach = layer.kernel / 2;
  const int tapsInRow = layer.kernel * source.channels();
  const int toRight = layer.stride * source.channels();
  Tile tile;
  for (int row = -reach; row <= reach; row++) {
    const int16_t* inputs = source.at(x * layer.stride - reach, y * layer.stride + row);
    for (int tap = 0; tap < tapsInRow; tap += 8, weights += 8 * kGroup) {
      const auto left = simd::load<Shorts>(inputs + tap);
      const auto right = simd::load<Shorts>(inputs + tap + toRight);
      tile.add<0>(weights, left, right);
      tile.add<1>(weights, left, right);
      tile.add<2>(weights, left, right);
      tile.add<3>(weights, left, right);
    }
  }
  return tile;
}

void apply(const Layer& layer, const Tensor& source, const Tensor* addend, bool rectify, Tensor& out) {
  const int shrink = addend != nullptr && addend->side() < out.side() ? 1 : 0;
  const int taps = layer.kernel * layer.kernel * source.channels();
  const Shorts lowest = rectify ? Shorts{} : Shorts{} - INT16_MAX;
  // One group's weights stay in the first-level cache while it sweeps the tensor.
  for (int group = 0; group < layer.channels; group += kGroup) {
    for (int y = 0; y < out.side(); y++) {
      for (int x = 0; x < out.side(); x += 2) {
        const Tile tile = convolve(layer, &layer.weights[group * taps], source, x, y);
        for (int part = 0; part < 4; part++) {
          const int cell = part / 2;
          const int channel = group + part % 2 * 8;
          Shorts value = tile.result(cell, part % 2) + simd::load<Shorts>(&layer.biases[channel]);
          if (addend != nullptr) {
            value += simd::load<Shorts>(addend->at((x + cell) >> shrink, y >> shrink) + channel);
          }
          simd::store(out.at(x + cell, y) + channel, value > lowest ? value : lowest);
        }
      }
    }
  }
}

}  // namespace

Network::Network(const Model& model) : model_(model) {
  tensors_.emplace_back(kInputSide, kInputChannels);
  for (const Layer& layer : model) {
    tensors_.emplace_back(tensors_.at(layer.source).side() / layer.stride, layer.channels);
  }
}

const Tensor& Network::run() {
  for (size_t index = 0; index < model_.size(); index++) {
    const Layer& layer = model_[index];
    const Tensor* addend = layer.addend == 0 ? nullptr : &tensors_[layer.addend];
    apply(layer, tensors_[layer.source], addend, index + 1 < model_.size(), tensors_[index + 1]);
  }
  return tensors_.back();
}

}  // namespace twinlens::page
