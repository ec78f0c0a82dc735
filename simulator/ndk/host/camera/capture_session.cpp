#include "camera/camera.h"

namespace host::camera {
namespace {

/** A camera without the range reports success, and writes nothing. */
Camera_ErrorCode giveRange(const Reply& reply, float* least, float* most) {
  if (!reply.values.empty()) {
    *least = static_cast<float>(reply.number(0));
    *most = static_cast<float>(reply.number(1));
  }
  return codeOf(reply);
}

Camera_ErrorCode add(Camera_CaptureSession* session, const char* name, const void* part, bool isHeld) {
  return isHeld ? codeOf(call<Session>(session, name, {idOf(part)})) : CAMERA_INVALID_ARGUMENT;
}

}  // namespace

extern "C" {

Camera_ErrorCode OH_CaptureSession_SetSessionMode(Camera_CaptureSession* session, Camera_SceneMode) {
  return codeOf(call<Session>(session, "camera.Session.setSessionMode"));
}

Camera_ErrorCode OH_CaptureSession_BeginConfig(Camera_CaptureSession* session) {
  return codeOf(call<Session>(session, "camera.Session.beginConfig"));
}

Camera_ErrorCode OH_CaptureSession_CommitConfig(Camera_CaptureSession* session) {
  return codeOf(call<Session>(session, "camera.Session.commitConfig"));
}

Camera_ErrorCode OH_CaptureSession_Start(Camera_CaptureSession* session) {
  return codeOf(call<Session>(session, "camera.Session.start"));
}

Camera_ErrorCode OH_CaptureSession_Stop(Camera_CaptureSession* session) {
  return codeOf(call<Session>(session, "camera.Session.stop"));
}

Camera_ErrorCode OH_CaptureSession_Release(Camera_CaptureSession* session) {
  return release<Session>(session, "camera.Session.release");
}

Camera_ErrorCode OH_CaptureSession_AddInput(Camera_CaptureSession* session, Camera_Input* input) {
  return add(session, "camera.Session.addInput", input, held<Input>(input) != nullptr);
}

Camera_ErrorCode OH_CaptureSession_AddPreviewOutput(Camera_CaptureSession* session, Camera_PreviewOutput* output) {
  return add(session, "camera.Session.addOutput", output, held<Preview>(output) != nullptr);
}

Camera_ErrorCode OH_CaptureSession_AddPhotoOutput(Camera_CaptureSession* session, Camera_PhotoOutput* output) {
  return add(session, "camera.Session.addOutput", output, held<Photo>(output) != nullptr);
}

Camera_ErrorCode OH_CaptureSession_HasFlash(Camera_CaptureSession* session, bool* has) {
  return giveFlag(call<Session>(session, "camera.Session.hasFlash"), has);
}

Camera_ErrorCode OH_CaptureSession_IsFlashModeSupported(Camera_CaptureSession* session, Camera_FlashMode mode,
                                                        bool* supported) {
  return giveFlag(call<Session>(session, "camera.Session.isFlashModeSupported", {static_cast<double>(mode)}),
                  supported);
}

Camera_ErrorCode OH_CaptureSession_SetFlashMode(Camera_CaptureSession* session, Camera_FlashMode mode) {
  return codeOf(call<Session>(session, "camera.Session.setFlashMode", {static_cast<double>(mode)}));
}

Camera_ErrorCode OH_CaptureSession_IsFocusModeSupported(Camera_CaptureSession* session, Camera_FocusMode mode,
                                                        bool* supported) {
  return giveFlag(call<Session>(session, "camera.Session.isFocusModeSupported", {static_cast<double>(mode)}),
                  supported);
}

Camera_ErrorCode OH_CaptureSession_SetFocusMode(Camera_CaptureSession* session, Camera_FocusMode mode) {
  return codeOf(call<Session>(session, "camera.Session.setFocusMode", {static_cast<double>(mode)}));
}

Camera_ErrorCode OH_CaptureSession_IsExposureModeSupported(Camera_CaptureSession* session, Camera_ExposureMode mode,
                                                           bool* supported) {
  return giveFlag(call<Session>(session, "camera.Session.isExposureModeSupported", {static_cast<double>(mode)}),
                  supported);
}

Camera_ErrorCode OH_CaptureSession_SetExposureMode(Camera_CaptureSession* session, Camera_ExposureMode mode) {
  return codeOf(call<Session>(session, "camera.Session.setExposureMode", {static_cast<double>(mode)}));
}

Camera_ErrorCode OH_CaptureSession_SetFocusPoint(Camera_CaptureSession* session, Camera_Point point) {
  return codeOf(call<Session>(session, "camera.Session.setFocusPoint", {point.x, point.y}));
}

Camera_ErrorCode OH_CaptureSession_SetMeteringPoint(Camera_CaptureSession* session, Camera_Point point) {
  return codeOf(call<Session>(session, "camera.Session.setMeteringPoint", {point.x, point.y}));
}

Camera_ErrorCode OH_CaptureSession_GetExposureBiasRange(Camera_CaptureSession* session, float* least, float* most,
                                                        float*) {
  return giveRange(call<Session>(session, "camera.Session.getExposureBiasRange"), least, most);
}

Camera_ErrorCode OH_CaptureSession_SetExposureBias(Camera_CaptureSession* session, float stops) {
  return codeOf(call<Session>(session, "camera.Session.setExposureBias", {stops}));
}

Camera_ErrorCode OH_CaptureSession_GetZoomRatioRange(Camera_CaptureSession* session, float* least, float* most) {
  return giveRange(call<Session>(session, "camera.Session.getZoomRatioRange"), least, most);
}

Camera_ErrorCode OH_CaptureSession_SetZoomRatio(Camera_CaptureSession* session, float ratio) {
  return codeOf(call<Session>(session, "camera.Session.setZoomRatio", {ratio}));
}
}
}  // namespace host::camera
