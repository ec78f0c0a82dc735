#include "capture/photo_codec.h"

#include <multimedia/image_framework/image/image_packer_native.h>

#include <algorithm>
#include <array>
#include <string>

namespace twinlens {
namespace {

using DecodingOptions = Handle<OH_DecodingOptions, OH_DecodingOptions_Release>;
using PackingOptions = Handle<OH_PackingOptions, OH_PackingOptions_Release>;
using Packer = Handle<OH_ImagePackerNative, OH_ImagePackerNative_Release>;
using PixelmapInfo = Handle<OH_Pixelmap_ImageInfo, OH_PixelmapImageInfo_Release>;
using SourceInfo = Handle<OH_ImageSource_Info, OH_ImageSourceInfo_Release>;

constexpr const char* kDecoding = "Decoding the photo";
constexpr const char* kEncoding = "Encoding the photo";
/** Above what pure noise takes. Pages that the packer never touches cost no memory. */
constexpr size_t kMostBytesPerPixel = 3;
constexpr size_t kMostHeaderBytes = size_t{256} * 1024;

void shrinkTo(int longestSide, OH_ImageSourceNative* source, OH_DecodingOptions* options) {
  const auto info = make<SourceInfo>(kDecoding, OH_ImageSourceInfo_Create);
  Image_Size size{};
  succeed(OH_ImageSourceNative_GetImageInfo(source, 0, info.get()), kDecoding);
  succeed(OH_ImageSourceInfo_GetWidth(info.get(), &size.width), kDecoding);
  succeed(OH_ImageSourceInfo_GetHeight(info.get(), &size.height), kDecoding);
  const uint32_t longest = std::max(size.width, size.height);
  const auto wanted = static_cast<uint32_t>(longestSide);
  if (longest > wanted) {
    size = {std::max(1U, size.width * wanted / longest), std::max(1U, size.height * wanted / longest)};
    succeed(OH_DecodingOptions_SetDesiredSize(options, &size), kDecoding);
  }
}

uint32_t read(Image_ErrorCode (*get)(OH_Pixelmap_ImageInfo*, uint32_t*), const PixelmapInfo& info) {
  uint32_t value = 0;
  succeed(get(info.get(), &value), kDecoding);
  return value;
}

}  // namespace

ImageSource sourceOver(uint8_t* jpeg, size_t size) {
  return make<ImageSource>(kDecoding, OH_ImageSourceNative_CreateFromData, jpeg, size);
}

DecodedPhoto decodePhoto(OH_ImageSourceNative* source, int longestSide) {
  const auto options = make<DecodingOptions>(kDecoding, OH_DecodingOptions_Create);
  succeed(OH_DecodingOptions_SetPixelFormat(options.get(), PIXEL_FORMAT_RGBA_8888), kDecoding);
  if (longestSide > 0) {
    shrinkTo(longestSide, source, options.get());
  }
  DecodedPhoto photo;
  photo.pixelmap =
      make<decltype(photo.pixelmap)>(kDecoding, OH_ImageSourceNative_CreatePixelmap, source, options.get());

  const auto info = make<PixelmapInfo>(kDecoding, OH_PixelmapImageInfo_Create);
  int32_t format = PIXEL_FORMAT_UNKNOWN;
  succeed(OH_PixelmapNative_GetImageInfo(photo.pixelmap.get(), info.get()), kDecoding);
  succeed(OH_PixelmapImageInfo_GetPixelFormat(info.get(), &format), kDecoding);
  succeed(format == PIXEL_FORMAT_RGBA_8888 ? 0 : IMAGE_UNSUPPORTED_CONVERSION, kDecoding);
  photo.width = static_cast<int>(read(OH_PixelmapImageInfo_GetWidth, info));
  photo.height = static_cast<int>(read(OH_PixelmapImageInfo_GetHeight, info));
  photo.strideBytes = static_cast<ptrdiff_t>(read(OH_PixelmapImageInfo_GetRowStride, info));
  return photo;
}

Jpeg encodePhoto(const DecodedPhoto& photo, int quality) {
  std::string type = "image/jpeg";
  Image_MimeType mimeType{type.data(), type.size()};
  const auto options = make<PackingOptions>(kEncoding, OH_PackingOptions_Create);
  succeed(OH_PackingOptions_SetMimeType(options.get(), &mimeType), kEncoding);
  succeed(OH_PackingOptions_SetQuality(options.get(), static_cast<uint32_t>(quality)), kEncoding);
  succeed(OH_PackingOptions_SetNeedsPackProperties(options.get(), true), kEncoding);

  // The packer reads and writes its `size_t*` as 64 bits. On a 32-bit board the second word takes the upper half.
  alignas(int64_t) std::array<size_t, 2> size{kMostBytesPerPixel * photo.width * photo.height + kMostHeaderBytes, 0};
  const std::unique_ptr<uint8_t[]> bytes(new uint8_t[size[0]]);
  const auto packer = make<Packer>(kEncoding, OH_ImagePackerNative_Create);
  succeed(OH_ImagePackerNative_PackToDataFromPixelmap(packer.get(), options.get(), photo.pixelmap.get(), bytes.get(),
                                                      size.data()),
          kEncoding);
  Jpeg jpeg(bytes.get(), bytes.get() + size[0]);
  dropExifThumbnail(jpeg);
  return jpeg;
}

}  // namespace twinlens
