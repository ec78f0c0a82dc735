// A pixelmap's ArkTS object, which is the only way to its memory in API 13. All that the object has is `release`.
#include <multimedia/image_framework/image_pixel_map_mdk.h>

#include "core/faults.h"
#include "core/ledger.h"
#include "image/image.h"

namespace host {
namespace {

struct PixelMapObject {
  static constexpr const char* kKind = "image.PixelMap";

  std::shared_ptr<Pixelmap> image;
  int locks = 0;
};

napi_value releaseObject(napi_env env, napi_callback_info info) {
  void* handle = nullptr;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &handle);
  if (const auto object = letGo<PixelMapObject>(handle); object && object->locks > 0) {
    violation("A PixelMap was released while its pixels were being accessed");
  }
  return nullptr;
}

}  // namespace
}  // namespace host

using namespace host;

Image_ErrorCode OH_PixelmapNative_ConvertPixelmapNativeToNapi(napi_env env, OH_PixelmapNative* pixelmap,
                                                              napi_value* object) {
  if (refusal() != 0) {
    return IMAGE_UNSUPPORTED_OPERATION;
  }
  const auto image = held<Pixelmap>(pixelmap);
  if (!image) {
    return IMAGE_BAD_PARAMETER;
  }
  void* handle = hold<void>(std::make_shared<PixelMapObject>(PixelMapObject{image}));
  const napi_property_descriptor release{"release", nullptr, releaseObject, nullptr,
                                         nullptr,   nullptr, napi_default,  handle};
  napi_create_object(env, object);
  napi_define_properties(env, *object, 1, &release);
  napi_wrap(env, *object, handle, nullptr, nullptr, nullptr);
  return IMAGE_SUCCESS;
}

NativePixelMap* OH_PixelMap_InitNativePixelMap(napi_env env, napi_value object) {
  void* handle = nullptr;
  napi_unwrap(env, object, &handle);
  return static_cast<NativePixelMap*>(handle);
}

int32_t OH_PixelMap_AccessPixels(const NativePixelMap* handle, void** address) {
  if (const int code = refusal()) {
    return code;
  }
  const auto object = held<PixelMapObject>(handle);
  if (object) {
    object->locks++;
    *address = object->image->pixels.get();
  }
  return object ? 0 : -1;
}

int32_t OH_PixelMap_UnAccessPixels(const NativePixelMap* handle) {
  const auto object = held<PixelMapObject>(handle);
  return object && object->locks-- > 0 ? 0 : -1;
}
