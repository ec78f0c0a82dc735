#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "desk_photo.h"
#include "vision/page/network.h"
#include "vision/page/network_input.h"

using namespace twinlens;
using namespace twinlens::page;

namespace {

/** One value of a layer, with no vectors, in 64 bits. */
int64_t plainValue(const Layer& layer, const std::vector<int>& weights, const Tensor& source, int x, int y) {
  int64_t sum = 1 << (kWeightBits - 1);
  const int* weight = weights.data();
  const int taps = layer.kernel * source.channels();
  for (int row = 0; row < layer.kernel; row++) {
    const int16_t* inputs = source.at(x * layer.stride - layer.kernel / 2, y * layer.stride - layer.kernel / 2 + row);
    for (int tap = 0; tap < taps; tap++) {
      sum += static_cast<int64_t>(*weight++) * inputs[tap];
    }
  }
  return sum >> kWeightBits;
}

Tensor plainLayer(const Layer& layer, const std::vector<Tensor>& tensors, bool rectify) {
  const Tensor& source = tensors[layer.source];
  const Tensor& addend = tensors[layer.addend];
  const int side = source.side() / layer.stride;
  Tensor out(side, layer.channels);
  std::vector<int> weights(layer.weights.size() / layer.channels);
  const auto taps = static_cast<int>(weights.size());
  for (int channel = 0; channel < layer.channels; channel++) {
    for (int tap = 0; tap < taps; tap++) {
      weights[tap] = layer.weights[weightIndex(channel, tap, taps)];
    }
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int64_t value = plainValue(layer, weights, source, x, y) + layer.biases[channel];
        value += layer.addend == 0 ? 0 : addend.at(x * addend.side() / side, y * addend.side() / side)[channel];
        out.at(x, y)[channel] = static_cast<int16_t>(rectify ? std::max<int64_t>(value, 0) : value);
      }
    }
  }
  return out;
}

std::vector<int> maskOf(const Tensor& tensor) {
  std::vector<int> mask(static_cast<size_t>(tensor.side()) * tensor.side());
  for (int cell = 0; cell < tensor.side() * tensor.side(); cell++) {
    mask[cell] = *tensor.at(cell % tensor.side(), cell / tensor.side());
  }
  return mask;
}

}  // namespace

TEST_CASE("page network: a turned input is that of the frame upside down") {
  DeskPhoto photo;
  // One sample for each pixel, so that both are sampled alike.
  photo.width = photo.height = 512;
  photo.angle = 0.6;
  EncodedPhoto encoded(photo);
  Tensor turned(kInputSide, kInputChannels);
  fillInput(encoded.view(), View(encoded.view()), turned);
  turnHalfWay(turned);

  std::reverse(encoded.bytes.begin(), encoded.bytes.end());
  for (auto pixel = encoded.bytes.begin(); pixel != encoded.bytes.end(); pixel += 4) {
    std::reverse(pixel, pixel + 4);
  }
  Tensor expected(kInputSide, kInputChannels);
  fillInput(encoded.view(), View(encoded.view()), expected);
  CHECK(std::equal(expected.at(0, 0), expected.at(0, kInputSide), turned.at(0, 0)));
}

TEST_CASE("page network: the vector kernel matches plain arithmetic exactly") {
  DeskPhoto photo;
  photo.desk = DeskPhoto::Desk::Gingham;
  photo.angle = 0.6;
  const EncodedPhoto encoded(photo);
  const Model& model = shippedModel();
  Network network(model);
  fillInput(encoded.view(), View(encoded.view()), network.input());

  std::vector<Tensor> tensors{network.input()};
  for (const Layer& layer : model) {
    tensors.push_back(plainLayer(layer, tensors, &layer != &model.back()));
  }
  const std::vector<int> mask = maskOf(network.run());
  CHECK(mask == maskOf(tensors.back()));
  CHECK(mask.front() < 0);
  CHECK(mask[16 * 32 + 16] > 0);
}
