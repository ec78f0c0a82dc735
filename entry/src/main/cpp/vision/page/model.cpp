#include "vision/page/model.h"

#include <utility>

#include "vision/page/multiply_add.h"

namespace twinlens::page {
namespace {

constexpr uint8_t kBytes[] = {
#include "model_bytes.inc"
};
static_assert(kBytes[0] == 'T' && kBytes[1] == 'L' && kBytes[2] == 'P' && kBytes[3] == 'M' && kBytes[4] == 1,
              "model.bin is not a page model of version 1");

class Reader {
 public:
  int byte() { return *next_++; }
  int signedByte() { return static_cast<int8_t>(byte()); }

  int16_t signedShort() {
    const int low = byte();
    return static_cast<int16_t>(low + 256 * signedByte());
  }

 private:
  const uint8_t* next_ = kBytes + 5;
};

Layer readLayer(Reader& reader, const Model& earlier) {
  Layer layer{reader.byte(), reader.byte(), reader.byte(), reader.byte(), reader.byte(), {}, {}};
  const int sourceChannels = layer.source == 0 ? kInputChannels : earlier.at(layer.source - 1).channels;
  const int taps = layer.kernel * layer.kernel * sourceChannels;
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

Model readModel() {
  Reader reader;
  Model model;
  for (int left = reader.byte(); left > 0; left--) {
    model.push_back(readLayer(reader, model));
  }
  return model;
}

}  // namespace

size_t weightIndex(int channel, int tap, int taps) {
  const size_t pair = (channel / kGroup * taps + tap) / 2;
  return pair * 2 * kGroup + channel % kGroup / 4 * 8 + products::laneOf(channel % 4, tap % 2);
}

const Model& shippedModel() {
  static const Model model = readModel();
  return model;
}

}  // namespace twinlens::page
