#include "vision/page/model.h"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "vision/page/multiply_add.h"

namespace twinlens::page {
namespace {

constexpr uint8_t kBytes[] = {
#include "model_bytes.inc"
};

void require(bool holds, const char* problem) {
  if (!holds) {
    throw std::invalid_argument(std::string("The page model ") + problem);
  }
}

class Reader {
 public:
  Reader(const uint8_t* data, size_t size) : next_(data), end_(data + size) {}

  bool isDone() const { return next_ == end_; }

  int byte() {
    require(!isDone(), "is cut short");
    return *next_++;
  }

  int signedByte() { return static_cast<int8_t>(byte()); }

  int16_t signedShort() {
    const int low = byte();
    return static_cast<int16_t>(low + 256 * signedByte());
  }

 private:
  const uint8_t* next_;
  const uint8_t* end_;
};

struct Shape {
  int side;
  int channels;
};

/** Of the tensor that a layer makes from those before it. The kernel works on two cells at a time. */
Shape shapeOf(const Layer& layer, const std::vector<Shape>& tensors) {
  require(std::max(layer.source, layer.addend) < static_cast<int>(tensors.size()), "uses a layer before it is made");
  require((layer.kernel == 1 || layer.kernel == 3) && (layer.stride == 1 || layer.stride == 2),
          "has a kernel or a stride that is not supported");
  const Shape shape{tensors[layer.source].side / layer.stride, layer.channels};
  require(shape.side >= 2 && shape.channels > 0 && shape.channels % kGroup == 0, "has a layer of a bad size");
  const Shape added = tensors[layer.addend];
  require(layer.addend == 0 ||
              (added.channels == shape.channels && (added.side == shape.side || 2 * added.side == shape.side)),
          "adds layers of different shapes");
  return shape;
}

Layer readLayer(Reader& reader, std::vector<Shape>& tensors) {
  Layer layer{reader.byte(), reader.byte(), reader.byte(), reader.byte(), reader.byte(), {}, {}};
  tensors.push_back(shapeOf(layer, tensors));
  const int taps = layer.kernel * layer.kernel * tensors[layer.source].channels;
  layer.weights.resize(static_cast<size_t>(taps) * layer.channels);
  for (int channel = 0; channel < layer.channels; channel++) {
    const int largest = reader.signedShort();
    layer.biases.push_back(reader.signedShort());
    for (int tap = 0; tap < taps; tap++) {
      const int scaled = reader.signedByte() * largest;
      layer.weights[weightIndex(channel, tap, taps)] = static_cast<int16_t>((scaled + (scaled < 0 ? -63 : 63)) / 127);
    }
  }
  return layer;
}

}  // namespace

Model readModel(const uint8_t* data, size_t size) {
  Reader reader(data, size);
  for (const char expected : {'T', 'L', 'P', 'M', '\1'}) {
    require(reader.byte() == expected, "is not of version 1");
  }
  Model model;
  std::vector<Shape> tensors{{kInputSide, kInputChannels}};
  for (int left = reader.byte(); left > 0; left--) {
    model.push_back(readLayer(reader, tensors));
  }
  require(reader.isDone() && tensors.back().side == kMaskSide, "does not end in a mask");
  return model;
}

size_t weightIndex(int channel, int tap, int taps) {
  const size_t pair = (channel / kGroup * taps + tap) / 2;
  return pair * 2 * kGroup + channel % kGroup / 4 * 8 + products::laneOf(channel % 4, tap % 2);
}

const Model& shippedModel() {
  static const Model model = readModel(kBytes, sizeof kBytes);
  return model;
}

}  // namespace twinlens::page
