#include <cstdio>
#include <cstring>
#include <stdexcept>

// After cstdio, which it needs.
#include <jpeglib.h>

#include "image/image.h"

namespace host {
namespace {

constexpr int kExifMarker = JPEG_APP0 + 1;

template <typename State>
struct Codec : State {
  jpeg_error_mgr errors{};

  Codec() : State() {
    this->err = jpeg_std_error(&errors);
    errors.error_exit = [](j_common_ptr) { throw std::runtime_error("libjpeg failed"); };
    errors.output_message = [](j_common_ptr) {};
  }
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  ~Codec() { jpeg_destroy(reinterpret_cast<j_common_ptr>(static_cast<State*>(this))); }
};

struct Decoder : Codec<jpeg_decompress_struct> {
  explicit Decoder(const Bytes& jpeg) {
    jpeg_create_decompress(this);
    jpeg_mem_src(this, jpeg.data(), jpeg.size());
    jpeg_save_markers(this, kExifMarker, 0xFFFF);
    jpeg_read_header(this, TRUE);
  }
};

std::shared_ptr<Pixelmap> resampled(const Pixelmap& from, Image_Size size) {
  auto to = std::make_shared<Pixelmap>(size.width, size.height);
  for (uint32_t y = 0; y < size.height; y++) {
    for (uint32_t x = 0; x < size.width; x++) {
      std::memcpy(to->row(y) + 4 * x, from.row(y * from.height / size.height) + 4 * (x * from.width / size.width), 4);
    }
  }
  return to;
}

}  // namespace

Image_Size measureJpeg(const Bytes& jpeg) {
  const Decoder decoder(jpeg);
  return {decoder.image_width, decoder.image_height};
}

std::shared_ptr<Pixelmap> decodeJpeg(const Bytes& jpeg, Image_Size size) {
  Decoder decoder(jpeg);
  decoder.out_color_space = JCS_EXT_RGBA;
  while (size.width > 0 && decoder.scale_denom < 8 && decoder.image_width / decoder.scale_denom >= 2 * size.width) {
    decoder.scale_denom *= 2;
  }
  jpeg_start_decompress(&decoder);
  auto image = std::make_shared<Pixelmap>(decoder.output_width, decoder.output_height);
  while (decoder.output_scanline < image->height) {
    uint8_t* row = image->row(decoder.output_scanline);
    jpeg_read_scanlines(&decoder, &row, 1);
  }
  if (size.width > 0) {
    image = resampled(*image, size);
  }
  for (auto* marker = decoder.marker_list; marker != nullptr; marker = marker->next) {
    if (marker->data_length > 6 && std::memcmp(marker->data, "Exif", 4) == 0) {
      image->exif.assign(marker->data, marker->data + marker->data_length);
    }
  }
  return image;
}

size_t encodeJpeg(const Pixelmap& image, int quality, bool withExif, uint8_t* out, size_t room) {
  jpeg_destination_mgr destination{out, room, [](j_compress_ptr) {},
                                   [](j_compress_ptr) -> boolean { throw std::runtime_error("The buffer is full"); },
                                   [](j_compress_ptr) {}};
  Codec<jpeg_compress_struct> encoder;
  jpeg_create_compress(&encoder);
  encoder.dest = &destination;
  encoder.image_width = image.width;
  encoder.image_height = image.height;
  encoder.input_components = 4;
  encoder.in_color_space = JCS_EXT_RGBA;
  jpeg_set_defaults(&encoder);
  jpeg_set_quality(&encoder, quality, TRUE);
  jpeg_start_compress(&encoder, TRUE);
  if (withExif && !image.exif.empty()) {
    jpeg_write_marker(&encoder, kExifMarker, image.exif.data(), image.exif.size());
  }
  while (encoder.next_scanline < image.height) {
    uint8_t* row = image.row(encoder.next_scanline);
    jpeg_write_scanlines(&encoder, &row, 1);
  }
  jpeg_finish_compress(&encoder);
  return room - destination.free_in_buffer;
}

}  // namespace host
