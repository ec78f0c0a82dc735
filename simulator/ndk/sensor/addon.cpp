#include <napi.h>

#include <functional>
#include <string>
#include <utility>

#include "sensor.h"

namespace sensor {
namespace {

/** Runs on the thread pool, and keeps the call's first and last arguments (its input and output) alive meanwhile. */
class PixelWork : public Napi::AsyncWorker {
 public:
  static Napi::Value start(const Napi::CallbackInfo& call, std::function<void()> run) {
    auto* work = new PixelWork(call, std::move(run));
    work->Queue();
    return work->done_.Promise();
  }

 private:
  PixelWork(const Napi::CallbackInfo& call, std::function<void()> run)
      : AsyncWorker(call.Env()),
        run_(std::move(run)),
        done_(call.Env()),
        input_(Napi::Persistent(call[0].As<Napi::Object>())),
        output_(Napi::Persistent(call[2].As<Napi::Object>())) {}

  void Execute() override { run_(); }
  void OnOK() override { done_.Resolve(Env().Undefined()); }
  void OnError(const Napi::Error& error) override { done_.Reject(error.Value()); }

  std::function<void()> run_;
  Napi::Promise::Deferred done_;
  Napi::ObjectReference input_;
  Napi::ObjectReference output_;
};

Napi::Value field(const Napi::Value& object, const char* name) { return object.As<Napi::Object>().Get(name); }
double number(const Napi::Value& object, const char* name) { return field(object, name).As<Napi::Number>(); }
int integer(const Napi::Value& object, const char* name) { return field(object, name).As<Napi::Number>(); }

void require(const Napi::Env& env, bool holds, const char* otherwise) {
  if (!holds) {
    throw Napi::RangeError::New(env, otherwise);
  }
}

Picture toPicture(const Napi::Value& pixels) {
  auto data = field(pixels, "data").As<Napi::Uint8Array>();
  const Picture picture{data.Data(), integer(pixels, "width"), integer(pixels, "height")};
  require(pixels.Env(),
          picture.width > 0 && picture.height > 0 && data.ByteLength() / 4 / picture.width >= size_t(picture.height),
          "The pixels do not fill their width and height");
  return picture;
}

Format toFormat(const Napi::Value& value) {
  const std::string name = value.As<Napi::String>();
  for (const auto& [known, format] : {std::pair{"RGBA", Format::Rgba}, std::pair{"NV21", Format::Nv21},
                                      std::pair{"P010", Format::P010CbCr}, std::pair{"P010_CRCB", Format::P010CrCb}}) {
    if (name == known) {
      return format;
    }
  }
  throw Napi::RangeError::New(value.Env(), "A sensor cannot stream " + name);
}

Napi::Value projectAsync(const Napi::CallbackInfo& call) {
  const Picture scene = toPicture(call[0]);
  const Projection projection{number(call[1], "left"),
                              number(call[1], "top"),
                              number(call[1], "width"),
                              number(call[1], "height"),
                              integer(call[1], "rotation") / 90 & 3,
                              field(call[1], "mirrored").ToBoolean(),
                              number(call[1], "gain")};
  const Picture out = toPicture(call[2]);
  require(call.Env(), projection.width > 0 && projection.width < 1e6 && projection.gain >= 0,
          "The zoom or the gain is out of range");
  return PixelWork::start(call, [=] { project(scene, projection, out); });
}

Napi::Value encodeAsync(const Napi::CallbackInfo& call) {
  const Picture picture = toPicture(call[0]);
  const Encoding encoding{integer(call[1], "left"),           integer(call[1], "top"),
                          integer(call[1], "width"),          integer(call[1], "height"),
                          toFormat(field(call[1], "format")), static_cast<size_t>(integer(call[1], "strideBytes"))};
  auto buffer = call[2].As<Napi::Uint8Array>();
  require(call.Env(),
          encoding.left >= 0 && encoding.width > 0 && encoding.left + encoding.width <= picture.width &&
              encoding.top >= 0 && encoding.height > 0 && encoding.top + encoding.height <= picture.height,
          "The rectangle is outside the picture");
  require(
      call.Env(),
      encoding.strideBytes >= rowBytes(encoding) && buffer.ByteLength() / rowCount(encoding) >= encoding.strideBytes,
      "The buffer is too small for the frame");
  return PixelWork::start(call, [picture, encoding, out = buffer.Data()] { encode(picture, encoding, out); });
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  exports.Set("project", Napi::Function::New(env, projectAsync));
  exports.Set("encode", Napi::Function::New(env, encodeAsync));
  return exports;
}

}  // namespace
}  // namespace sensor

using sensor::initialise;
NODE_API_MODULE(sensor, initialise)
