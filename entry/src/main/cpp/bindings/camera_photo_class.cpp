#include <multimedia/image_framework/image_pixel_map_mdk.h>

#include "bindings/exports.h"
#include "bindings/listener.h"
#include "bindings/native_class.h"
#include "capture/camera_photo.h"
#include "vision/look/apply_look.h"

namespace twinlens::bindings {
namespace {

struct Photo : CameraPhoto {
  static constexpr const char* kClassName = "CameraPhoto";
  using CameraPhoto::CameraPhoto;
};

/**
 * The memory of a decoded photo, so that the look needs no second image. In API 13 a decoded pixelmap refuses
 * WritePixels, and only its ArkTS object gives the address. So this lives, and ends, on the ArkTS thread.
 */
class PixelAccess {
 public:
  PixelAccess(napi_env env, OH_PixelmapNative* pixelmap) : env_(env) {
    napi_value object = nullptr;
    succeed(OH_PixelmapNative_ConvertPixelmapNativeToNapi(env, pixelmap, &object), "Reaching the photo's pixels");
    check(napi_create_reference(env, object, 1, &object_));
    native_ = OH_PixelMap_InitNativePixelMap(env, object);
    if (native_ == nullptr || OH_PixelMap_AccessPixels(native_, &address_) != 0) {
      address_ = nullptr;
    }
  }
  PixelAccess(const PixelAccess&) = delete;
  PixelAccess& operator=(const PixelAccess&) = delete;

  // Left to the garbage collector, the object would keep the whole image for as long as it liked.
  ~PixelAccess() {
    if (address_ != nullptr) {
      OH_PixelMap_UnAccessPixels(native_);
    }
    napi_value object = nullptr;
    napi_value release = nullptr;
    napi_value result = nullptr;
    napi_get_reference_value(env_, object_, &object);
    napi_get_named_property(env_, object, "release", &release);
    napi_call_function(env_, object, release, 0, nullptr, &result);
    napi_delete_reference(env_, object_);
  }

  uint8_t* address() const { return static_cast<uint8_t*>(created(address_, "Reaching the photo's pixels")); }

 private:
  napi_env env_;
  napi_ref object_ = nullptr;
  NativePixelMap* native_ = nullptr;
  void* address_ = nullptr;
};

/** One photo's way through a look. */
struct Development {
  Look look;
  int quality;
  int longestSide;
  DecodedPhoto photo;
  Jpeg result;

  Development(napi_env env, napi_value recipe)
      : quality(toInteger(env, property(env, recipe, "quality"), "quality")),
        longestSide(toInteger(env, property(env, recipe, "longestSide"), "longestSide")) {
    if (napi_value table = property(env, recipe, "table"); !isUndefined(env, table)) {
      const Bytes bytes = toBytes(env, table, "table");
      look.table = std::make_shared<ColourTable>(ColourTable::fromBytes(bytes.data, bytes.size));
    }
    look.strength = static_cast<float>(toNumber(env, property(env, recipe, "strength"), "strength"));
  }
};

napi_value finish(napi_env env, const std::shared_ptr<Development>& job) {
  const auto access = std::make_shared<PixelAccess>(env, job->photo.pixelmap.get());
  const auto run = [job, access] {
    if (job->look.table) {
      applyLook(job->look, {access->address(), job->photo.width, job->photo.height, job->photo.strideBytes});
    }
    job->result = encodePhoto(job->photo, job->quality);
  };
  return promiseOf(env, "develop", {run, [job](napi_env onEnv) { return fromBytes(onEnv, job->result); }});
}

napi_value develop(napi_env env, napi_value recipe, const std::function<ImageSource()>& open, napi_value borrowed) {
  const auto job = std::make_shared<Development>(env, recipe);
  const auto decode = [job, open] { job->photo = decodePhoto(open().get(), job->longestSide); };
  return promiseOf(env, "decode", {decode, [job](napi_env onEnv) { return finish(onEnv, job); }, borrowed});
}

napi_value developJpeg(const Call& call) {
  const Bytes jpeg = toBytes(call.env, call.arguments[0], "jpeg");
  const auto open = [jpeg] { return sourceOver(jpeg.data, jpeg.size); };
  return develop(call.env, call.arguments[1], open, call.arguments[0]);
}

std::shared_ptr<Photo> photoOf(const Call& call) { return NativeClass<Photo>::of(call.env, call.self); }

napi_value constructPhoto(const Call& call) {
  const auto onImage = [listener = Listener(call.env, call.arguments[1])](int code, bool final) {
    listener(code != 0 ? "failed" : final ? "final" : "quick", "", code);
  };
  return NativeClass<Photo>::attach(call, std::make_shared<Photo>(toText(call.env, call.arguments[0], "uri"), onImage));
}

napi_value request(const Call& call) {
  const bool final = toFlag(call.env, call.arguments[0], "final");
  return promiseOf(call.env, "request", {[photo = photoOf(call), final] { photo->request(final); }});
}

napi_value developImage(const Call& call) {
  const auto open = [photo = photoOf(call)] { return photo->takeImage(); };
  return develop(call.env, call.arguments[0], open, nullptr);
}

napi_value replace(const Call& call) {
  const Bytes jpeg = toBytes(call.env, call.arguments[0], "jpeg");
  const auto run = [photo = photoOf(call), jpeg] { photo->replace(jpeg.data, jpeg.size); };
  return promiseOf(call.env, "replace", {run, nullptr, call.arguments[0]});
}

napi_value releasePhoto(const Call& call) {
  const auto close = [photo = NativeClass<Photo>::detach(call)] {
    if (photo) {
      photo->close();
    }
  };
  return promiseOf(call.env, "release", {close});
}

}  // namespace

void exportCameraPhoto(napi_env env, napi_value exports) {
  NativeClass<Photo>::define(env, exports, throwing<constructPhoto>,
                             {method("request", rejecting<request>), method("develop", rejecting<developImage>),
                              method("replace", rejecting<replace>), method("release", rejecting<releasePhoto>)});
  const napi_property_descriptor function = method("developJpeg", rejecting<developJpeg>);
  check(napi_define_properties(env, exports, 1, &function));
}

}  // namespace twinlens::bindings
