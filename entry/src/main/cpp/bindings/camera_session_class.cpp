#include <array>

#include "bindings/exports.h"
#include "bindings/listener.h"
#include "bindings/native_class.h"
#include "capture/camera_session.h"

namespace twinlens::bindings {
namespace {

struct Session : CameraSession {
  static constexpr const char* kClassName = "CameraSession";
  using CameraSession::CameraSession;
};

constexpr const char* kAdjusting = "Adjusting the camera";

std::shared_ptr<Session> sessionOf(const Call& call) { return NativeClass<Session>::of(call.env, call.self); }

template <typename T>
T field(napi_env env, napi_value object, const char* name) {
  napi_value value = property(env, object, name);
  if constexpr (std::is_floating_point_v<T>) {
    return toNumber(env, value, name);
  } else {
    return static_cast<T>(toInteger(env, value, name));
  }
}

Camera_Profile toProfile(napi_env env, napi_value stream) {
  return {field<Camera_Format>(env, stream, "format"),
          {field<uint32_t>(env, stream, "width"), field<uint32_t>(env, stream, "height")}};
}

CameraSession::Preview toPreview(napi_env env, napi_value stream) {
  return {toProfile(env, stream), toText(env, property(env, stream, "surfaceId"), "surfaceId")};
}

napi_value constructSession(const Call& call) {
  return NativeClass<Session>::attach(call, std::make_shared<Session>(Listener(call.env, call.arguments[0])));
}

napi_value open(const Call& call) {
  const std::string id = toText(call.env, call.arguments[0], "cameraId");
  return promiseOf(call.env, "open", {[session = sessionOf(call), id] { session->open(id); }});
}

napi_value prepare(const Call& call) {
  CameraSession::Streams streams{toPreview(call.env, call.arguments[0]), std::nullopt, std::nullopt};
  if (!isUndefined(call.env, call.arguments[1])) {
    streams.analysis = toPreview(call.env, call.arguments[1]);
  }
  if (!isUndefined(call.env, call.arguments[2])) {
    streams.still = toProfile(call.env, call.arguments[2]);
  }
  return promiseOf(call.env, "prepare", {[session = sessionOf(call), streams] { session->prepare(streams); }});
}

template <void (CameraSession::*run)()>
napi_value step(const Call& call) {
  return promiseOf(call.env, "session", {[session = sessionOf(call)] { ((*session).*run)(); }});
}

napi_value capture(const Call& call) {
  napi_env env = call.env;
  napi_value given = call.arguments[0];
  const Camera_PhotoCaptureSetting setting{field<Camera_QualityLevel>(env, given, "quality"),
                                           field<Camera_ImageRotation>(env, given, "rotation"), nullptr,
                                           toFlag(env, property(env, given, "mirror"), "mirror")};
  std::optional<Camera_Location> location;
  if (napi_value at = property(env, given, "location"); !isUndefined(env, at)) {
    location = {field<double>(env, at, "latitude"), field<double>(env, at, "longitude"),
                field<double>(env, at, "altitude")};
  }
  const auto run = [session = sessionOf(call), setting = setting, location]() mutable {
    setting.location = location ? &*location : nullptr;
    session->capture(setting);
  };
  return promiseOf(env, "capture", {run});
}

napi_value releaseSession(const Call& call) {
  const auto close = [session = NativeClass<Session>::detach(call)] {
    if (session) {
      session->close();
    }
  };
  return promiseOf(call.env, "release", {close});
}

// The live controls are quick, and are called straight from the UI thread as their ArkTS twins are.

template <typename Mode, Camera_ErrorCode (*ask)(Camera_CaptureSession*, Mode, bool*)>
napi_value supports(const Call& call) {
  bool supported = false;
  const auto mode = static_cast<Mode>(toInteger(call.env, call.arguments[0], "mode"));
  succeed(ask(sessionOf(call)->session(), mode, &supported), kAdjusting);
  return fromFlag(call.env, supported);
}

template <typename Value, Camera_ErrorCode (*apply)(Camera_CaptureSession*, Value)>
napi_value set(const Call& call) {
  napi_value given = call.arguments[0];
  Value value{};
  if constexpr (std::is_same_v<Value, Camera_Point>) {
    value = {field<double>(call.env, given, "x"), field<double>(call.env, given, "y")};
  } else if constexpr (std::is_enum_v<Value>) {
    value = static_cast<Value>(toInteger(call.env, given, "mode"));
  } else {
    value = static_cast<Value>(toNumber(call.env, given, "value"));
  }
  succeed(apply(sessionOf(call)->session(), value), kAdjusting);
  return undefined(call.env);
}

napi_value hasFlash(const Call& call) {
  bool has = false;
  succeed(OH_CaptureSession_HasFlash(sessionOf(call)->session(), &has), kAdjusting);
  return fromFlag(call.env, has);
}

napi_value canMirror(const Call& call) {
  bool supported = false;
  succeed(OH_PhotoOutput_IsMirrorSupported(sessionOf(call)->still(), &supported), kAdjusting);
  return fromFlag(call.env, supported);
}

// A camera without a range reports success and writes nothing, which leaves 0 to 0.
napi_value zoomRange(const Call& call) {
  std::array<float, 2> ends{};
  succeed(OH_CaptureSession_GetZoomRatioRange(sessionOf(call)->session(), &ends[0], &ends[1]), kAdjusting);
  return arrayOf(call.env, ends, fromNumber);
}

napi_value biasRange(const Call& call) {
  std::array<float, 2> ends{};
  float stepSize = 0;
  succeed(OH_CaptureSession_GetExposureBiasRange(sessionOf(call)->session(), &ends[0], &ends[1], &stepSize),
          kAdjusting);
  return arrayOf(call.env, ends, fromNumber);
}

napi_value turnPreview(const Call& call) {
  const auto rotation = static_cast<Camera_ImageRotation>(toInteger(call.env, call.arguments[0], "degrees"));
  succeed(OH_PreviewOutput_SetPreviewRotation(sessionOf(call)->viewfinder(), rotation, false), kAdjusting);
  return undefined(call.env);
}

}  // namespace

void exportCameraSession(napi_env env, napi_value exports) {
  NativeClass<Session>::define(
      env, exports, throwing<constructSession>,
      {
          method("open", rejecting<open>),
          method("prepare", rejecting<prepare>),
          method("commit", rejecting<step<&CameraSession::commit>>),
          method("start", rejecting<step<&CameraSession::start>>),
          method("capture", rejecting<capture>),
          method("release", rejecting<releaseSession>),
          method("isMirrorSupported", throwing<canMirror>),
          method("setPreviewRotation", throwing<turnPreview>),
          method("getZoomRatioRange", throwing<zoomRange>),
          method("setZoomRatio", throwing<set<float, OH_CaptureSession_SetZoomRatio>>),
          method("hasFlash", throwing<hasFlash>),
          method("isFlashModeSupported", throwing<supports<Camera_FlashMode, OH_CaptureSession_IsFlashModeSupported>>),
          method("setFlashMode", throwing<set<Camera_FlashMode, OH_CaptureSession_SetFlashMode>>),
          method("isFocusModeSupported", throwing<supports<Camera_FocusMode, OH_CaptureSession_IsFocusModeSupported>>),
          method("setFocusMode", throwing<set<Camera_FocusMode, OH_CaptureSession_SetFocusMode>>),
          method("setFocusPoint", throwing<set<Camera_Point, OH_CaptureSession_SetFocusPoint>>),
          method("isExposureModeSupported",
                 throwing<supports<Camera_ExposureMode, OH_CaptureSession_IsExposureModeSupported>>),
          method("setExposureMode", throwing<set<Camera_ExposureMode, OH_CaptureSession_SetExposureMode>>),
          method("setMeteringPoint", throwing<set<Camera_Point, OH_CaptureSession_SetMeteringPoint>>),
          method("getExposureBiasRange", throwing<biasRange>),
          method("setExposureBias", throwing<set<float, OH_CaptureSession_SetExposureBias>>),
      });
}

}  // namespace twinlens::bindings
