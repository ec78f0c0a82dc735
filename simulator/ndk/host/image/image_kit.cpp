#include <multimedia/image_framework/image/image_packer_native.h>

#include <stdexcept>

#include "core/faults.h"
#include "core/ledger.h"
#include "image/image.h"

namespace host::image {
namespace {

struct Source {
  static constexpr const char* kKind = "OH_ImageSourceNative";
  Bytes jpeg;
};

struct SourceInfo {
  static constexpr const char* kKind = "OH_ImageSource_Info";
  Image_Size size{};
};

struct PixelmapInfo {
  static constexpr const char* kKind = "OH_Pixelmap_ImageInfo";
  Image_Size size{};
  uint32_t stride = 0;
};

struct Decoding {
  static constexpr const char* kKind = "OH_DecodingOptions";
  Image_Size size{};
};

struct Packing {
  static constexpr const char* kKind = "OH_PackingOptions";
  std::string type;
  uint32_t quality = 0;
  bool withExif = false;
};

struct Packer {
  static constexpr const char* kKind = "OH_ImagePackerNative";
};

template <typename Object, typename Handle>
Image_ErrorCode create(Handle** handle, const char* call = __builtin_FUNCTION()) {
  if (refusal(call) != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  *handle = hold<Handle>(std::make_shared<Object>());
  return IMAGE_SUCCESS;
}

template <typename Object>
Image_ErrorCode release(const void* handle, const char* call = __builtin_FUNCTION()) {
  return letGo<Object>(handle, call) ? IMAGE_SUCCESS : IMAGE_BAD_PARAMETER;
}

template <typename Object, typename Body>
Image_ErrorCode with(const void* handle, const Body& body, const char* call = __builtin_FUNCTION()) {
  const auto object = held<Object>(handle, call);
  if (!object) {
    return IMAGE_BAD_PARAMETER;
  }
  try {
    body(*object);
    return IMAGE_SUCCESS;
  } catch (const std::runtime_error&) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
}

}  // namespace

extern "C" {

Image_ErrorCode OH_ImageSourceInfo_Create(OH_ImageSource_Info** handle) { return create<SourceInfo>(handle); }
Image_ErrorCode OH_ImageSourceInfo_Release(OH_ImageSource_Info* handle) { return release<SourceInfo>(handle); }
Image_ErrorCode OH_ImageSourceInfo_GetWidth(OH_ImageSource_Info* handle, uint32_t* width) {
  return with<SourceInfo>(handle, [&](const SourceInfo& info) { *width = info.size.width; });
}
Image_ErrorCode OH_ImageSourceInfo_GetHeight(OH_ImageSource_Info* handle, uint32_t* height) {
  return with<SourceInfo>(handle, [&](const SourceInfo& info) { *height = info.size.height; });
}

Image_ErrorCode OH_DecodingOptions_Create(OH_DecodingOptions** handle) { return create<Decoding>(handle); }
Image_ErrorCode OH_DecodingOptions_Release(OH_DecodingOptions* handle) { return release<Decoding>(handle); }
Image_ErrorCode OH_DecodingOptions_SetDesiredSize(OH_DecodingOptions* handle, Image_Size* size) {
  return with<Decoding>(handle, [&](Decoding& options) { options.size = *size; });
}
Image_ErrorCode OH_DecodingOptions_SetPixelFormat(OH_DecodingOptions* handle, int32_t format) {
  return with<Decoding>(handle, [&](Decoding&) {
    if (format != PIXEL_FORMAT_RGBA_8888) {
      violation("The simulator decodes only to RGBA_8888");
    }
  });
}

Image_ErrorCode OH_ImageSourceNative_CreateFromData(uint8_t* data, size_t size, OH_ImageSourceNative** handle) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  if (data == nullptr) {
    return IMAGE_BAD_PARAMETER;
  }
  *handle = holdSource(Bytes(data, data + size));
  return IMAGE_SUCCESS;
}

Image_ErrorCode OH_ImageSourceNative_Release(OH_ImageSourceNative* handle) { return release<Source>(handle); }

Image_ErrorCode OH_ImageSourceNative_GetImageInfo(OH_ImageSourceNative* handle, int32_t, OH_ImageSource_Info* out) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  const auto info = held<SourceInfo>(out);
  return !info ? IMAGE_BAD_PARAMETER
               : with<Source>(handle, [&](const Source& source) { info->size = measureJpeg(source.jpeg); });
}

Image_ErrorCode OH_ImageSourceNative_CreatePixelmap(OH_ImageSourceNative* handle, OH_DecodingOptions* chosen,
                                                    OH_PixelmapNative** pixelmap) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  const auto options = held<Decoding>(chosen);
  return !options ? IMAGE_BAD_PARAMETER : with<Source>(handle, [&](const Source& source) {
    *pixelmap = hold<OH_PixelmapNative>(decodeJpeg(source.jpeg, options->size));
  });
}

Image_ErrorCode OH_PixelmapImageInfo_Create(OH_Pixelmap_ImageInfo** handle) { return create<PixelmapInfo>(handle); }
Image_ErrorCode OH_PixelmapImageInfo_Release(OH_Pixelmap_ImageInfo* handle) { return release<PixelmapInfo>(handle); }
Image_ErrorCode OH_PixelmapImageInfo_GetWidth(OH_Pixelmap_ImageInfo* handle, uint32_t* width) {
  return with<PixelmapInfo>(handle, [&](const PixelmapInfo& info) { *width = info.size.width; });
}
Image_ErrorCode OH_PixelmapImageInfo_GetHeight(OH_Pixelmap_ImageInfo* handle, uint32_t* height) {
  return with<PixelmapInfo>(handle, [&](const PixelmapInfo& info) { *height = info.size.height; });
}
Image_ErrorCode OH_PixelmapImageInfo_GetRowStride(OH_Pixelmap_ImageInfo* handle, uint32_t* stride) {
  return with<PixelmapInfo>(handle, [&](const PixelmapInfo& info) { *stride = info.stride; });
}
Image_ErrorCode OH_PixelmapImageInfo_GetPixelFormat(OH_Pixelmap_ImageInfo* handle, int32_t* format) {
  return with<PixelmapInfo>(handle, [&](const PixelmapInfo&) { *format = PIXEL_FORMAT_RGBA_8888; });
}

Image_ErrorCode OH_PixelmapNative_Release(OH_PixelmapNative* handle) { return release<Pixelmap>(handle); }
Image_ErrorCode OH_PixelmapNative_GetImageInfo(OH_PixelmapNative* handle, OH_Pixelmap_ImageInfo* out) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  const auto image = held<Pixelmap>(handle);
  return !image ? IMAGE_BAD_PARAMETER : with<PixelmapInfo>(out, [&](PixelmapInfo& info) {
    info = {{image->width, image->height}, image->stride};
  });
}

Image_ErrorCode OH_PackingOptions_Create(OH_PackingOptions** handle) { return create<Packing>(handle); }
Image_ErrorCode OH_PackingOptions_Release(OH_PackingOptions* handle) { return release<Packing>(handle); }
Image_ErrorCode OH_PackingOptions_SetMimeType(OH_PackingOptions* handle, Image_MimeType* type) {
  return with<Packing>(handle, [&](Packing& options) { options.type.assign(type->data, type->size); });
}
Image_ErrorCode OH_PackingOptions_SetQuality(OH_PackingOptions* handle, uint32_t quality) {
  return with<Packing>(handle, [&](Packing& options) { options.quality = quality; });
}
Image_ErrorCode OH_PackingOptions_SetNeedsPackProperties(OH_PackingOptions* handle, bool needed) {
  return with<Packing>(handle, [&](Packing& options) { options.withExif = needed; });
}

Image_ErrorCode OH_ImagePackerNative_Create(OH_ImagePackerNative** handle) { return create<Packer>(handle); }
Image_ErrorCode OH_ImagePackerNative_Release(OH_ImagePackerNative* handle) { return release<Packer>(handle); }
Image_ErrorCode OH_ImagePackerNative_PackToDataFromPixelmap(OH_ImagePackerNative* handle, OH_PackingOptions* chosen,
                                                            OH_PixelmapNative* pixelmap, uint8_t* data, size_t* size) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  const auto options = held<Packing>(chosen);
  const auto image = held<Pixelmap>(pixelmap);
  if (!options || !image || options->type != "image/jpeg") {
    return IMAGE_BAD_PARAMETER;
  }
  return with<Packer>(handle, [&](Packer&) {
    *size = encodeJpeg(*image, static_cast<int>(options->quality), options->withExif, data, *size);
  });
}
}
}  // namespace host::image

OH_ImageSourceNative* host::holdSource(Bytes jpeg) {
  return hold<OH_ImageSourceNative>(std::make_shared<image::Source>(image::Source{std::move(jpeg)}));
}
