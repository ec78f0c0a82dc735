#include "camera/camera.h"
#include "core/faults.h"
#include "media/media.h"

namespace host::camera {
namespace {

/** The C API reports every refusal to create something with the one code. */
template <typename Object, typename Handle>
Camera_ErrorCode create(Camera_Manager* manager, const char* name, Values values, Handle** out,
                        const char* from = __builtin_FUNCTION()) {
  auto* handle = hold<Handle>(std::make_shared<Object>());
  values.insert(values.begin(), idOf(handle));
  if (!held<Manager>(manager, from) || ask(name, std::move(values)).code != 0) {
    letGo<Object>(handle);
    return CAMERA_SERVICE_FATAL_ERROR;
  }
  *out = handle;
  return CAMERA_OK;
}

Values describe(const Camera_Profile& profile, const char* surfaceId = "") {
  return {static_cast<double>(profile.format), static_cast<double>(profile.size.width),
          static_cast<double>(profile.size.height), surfaceId};
}

void hearPhoto(Camera_PhotoOutput* handle, Photo& photo, const Event& event) {
  const std::lock_guard lock(photo.mutex);
  if (event.name == "captureStart" && photo.onStart != nullptr) {
    photo.onStart(handle, nullptr);
  } else if (event.name == "captureEnd" && photo.callbacks.onFrameEnd != nullptr) {
    photo.callbacks.onFrameEnd(handle, 1);
  } else if (event.name == "captureReady" && photo.onReady != nullptr) {
    photo.onReady(handle);
  } else if (event.name == "failed" && photo.callbacks.onError != nullptr) {
    photo.callbacks.onError(handle, static_cast<Camera_ErrorCode>(event.code));
  } else if (event.name == "asset" && photo.onAsset != nullptr) {
    photo.onAsset(handle, holdAsset(event.text));
  }
}

template <typename Callback>
Camera_ErrorCode setCallback(Camera_PhotoOutput* handle, Callback Photo::*slot, Callback callback,
                             const char* from = __builtin_FUNCTION()) {
  const auto photo = held<Photo>(handle, from);
  if (!photo) {
    return CAMERA_INVALID_ARGUMENT;
  }
  listen(handle, [handle, photo](const Event& event) { hearPhoto(handle, *photo, event); });
  const std::lock_guard lock(photo->mutex);
  (*photo).*slot = callback;
  return CAMERA_OK;
}

}  // namespace

extern "C" {

Camera_ErrorCode OH_Camera_GetCameraManager(Camera_Manager** manager) {
  if (refusal() != 0) {
    return CAMERA_SERVICE_FATAL_ERROR;
  }
  *manager = hold<Camera_Manager>(std::make_shared<Manager>());
  return CAMERA_OK;
}

Camera_ErrorCode OH_Camera_DeleteCameraManager(Camera_Manager* manager) {
  return letGo<Manager>(manager) ? CAMERA_OK : CAMERA_INVALID_ARGUMENT;
}

Camera_ErrorCode OH_CameraManager_CreateCameraInput(Camera_Manager* manager, const Camera_Device* camera,
                                                    Camera_Input** input) {
  return create<Input>(manager, "camera.CameraManager.createCameraInput", {camera->cameraId}, input);
}

Camera_ErrorCode OH_CameraManager_CreateCaptureSession(Camera_Manager* manager, Camera_CaptureSession** session) {
  return create<Session>(manager, "camera.CameraManager.createSession", {}, session);
}

Camera_ErrorCode OH_CameraManager_CreatePreviewOutput(Camera_Manager* manager, const Camera_Profile* profile,
                                                      const char* surfaceId, Camera_PreviewOutput** output) {
  return create<Preview>(manager, "camera.CameraManager.createPreviewOutput", describe(*profile, surfaceId), output);
}

Camera_ErrorCode OH_CameraManager_CreatePhotoOutputWithoutSurface(Camera_Manager* manager,
                                                                  const Camera_Profile* profile,
                                                                  Camera_PhotoOutput** output) {
  return create<Photo>(manager, "camera.CameraManager.createPhotoOutput", describe(*profile), output);
}

Camera_ErrorCode OH_CameraInput_RegisterCallback(Camera_Input* input, CameraInput_Callbacks* callbacks) {
  if (refusal() != 0) {
    return CAMERA_SERVICE_FATAL_ERROR;
  }
  if (!held<Input>(input) || callbacks->onError == nullptr) {
    return CAMERA_INVALID_ARGUMENT;
  }
  listen(input, [input, onError = callbacks->onError](const Event& event) {
    onError(input, static_cast<Camera_ErrorCode>(event.code));
  });
  return CAMERA_OK;
}

Camera_ErrorCode OH_CameraInput_Open(Camera_Input* input) {
  return codeOf(call<Input>(input, "camera.CameraInput.open"));
}
Camera_ErrorCode OH_CameraInput_Close(Camera_Input* input) {
  return codeOf(call<Input>(input, "camera.CameraInput.close"));
}
Camera_ErrorCode OH_CameraInput_Release(Camera_Input* input) {
  return release<Input>(input, "camera.CameraInput.release");
}

Camera_ErrorCode OH_PreviewOutput_RegisterCallback(Camera_PreviewOutput* output, PreviewOutput_Callbacks* callbacks) {
  if (refusal() != 0) {
    return CAMERA_SERVICE_FATAL_ERROR;
  }
  if (!held<Preview>(output) || callbacks->onFrameStart == nullptr || callbacks->onFrameEnd == nullptr ||
      callbacks->onError == nullptr) {
    return CAMERA_INVALID_ARGUMENT;
  }
  listen(output, [output, onStart = callbacks->onFrameStart](const Event&) { onStart(output); });
  return CAMERA_OK;
}

Camera_ErrorCode OH_PreviewOutput_SetPreviewRotation(Camera_PreviewOutput* output, Camera_ImageRotation rotation,
                                                     bool isDisplayLocked) {
  if (isDisplayLocked) {
    violation("The simulator does not model a preview rotation for a locked display");
  }
  return codeOf(call<Preview>(output, "camera.PreviewOutput.setPreviewRotation", {static_cast<double>(rotation)}));
}

Camera_ErrorCode OH_PreviewOutput_Release(Camera_PreviewOutput* output) {
  return release<Preview>(output, "camera.PreviewOutput.release");
}

Camera_ErrorCode OH_PhotoOutput_RegisterCallback(Camera_PhotoOutput* output, PhotoOutput_Callbacks* callbacks) {
  if (refusal() != 0) {
    return CAMERA_SERVICE_FATAL_ERROR;
  }
  return setCallback(output, &Photo::callbacks, *callbacks);
}

Camera_ErrorCode OH_PhotoOutput_RegisterCaptureStartWithInfoCallback(Camera_PhotoOutput* output,
                                                                     OH_PhotoOutput_CaptureStartWithInfo callback) {
  return setCallback(output, &Photo::onStart, callback);
}

Camera_ErrorCode OH_PhotoOutput_RegisterCaptureReadyCallback(Camera_PhotoOutput* output,
                                                             OH_PhotoOutput_CaptureReady callback) {
  return setCallback(output, &Photo::onReady, callback);
}

Camera_ErrorCode OH_PhotoOutput_RegisterPhotoAssetAvailableCallback(Camera_PhotoOutput* output,
                                                                    OH_PhotoOutput_PhotoAssetAvailable callback) {
  setCallback(output, &Photo::onAsset, callback);
  return codeOf(call<Photo>(output, "camera.PhotoOutput.deliverAssets"));
}

Camera_ErrorCode OH_PhotoOutput_UnregisterPhotoAssetAvailableCallback(Camera_PhotoOutput* output,
                                                                      OH_PhotoOutput_PhotoAssetAvailable) {
  return setCallback<OH_PhotoOutput_PhotoAssetAvailable>(output, &Photo::onAsset, nullptr);
}

Camera_ErrorCode OH_PhotoOutput_IsMirrorSupported(Camera_PhotoOutput* output, bool* supported) {
  return giveFlag(call<Photo>(output, "camera.PhotoOutput.isMirrorSupported"), supported);
}

Camera_ErrorCode OH_PhotoOutput_Capture_WithCaptureSetting(Camera_PhotoOutput* output,
                                                           Camera_PhotoCaptureSetting setting) {
  Values values{static_cast<double>(setting.quality), static_cast<double>(setting.rotation),
                setting.mirror ? 1.0 : 0.0};
  if (const Camera_Location* at = setting.location) {
    values.insert(values.end(), {at->latitude, at->longitude, at->altitude});
  }
  return codeOf(call<Photo>(output, "camera.PhotoOutput.capture", values));
}

Camera_ErrorCode OH_PhotoOutput_Release(Camera_PhotoOutput* output) {
  return release<Photo>(output, "camera.PhotoOutput.release");
}
}
}  // namespace host::camera
