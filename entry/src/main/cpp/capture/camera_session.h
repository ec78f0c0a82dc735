#pragma once

#include <ohcamera/camera_manager.h>

#include <functional>
#include <list>
#include <mutex>
#include <optional>
#include <string>

#include "capture/camera_photo.h"
#include "ndk/callback.h"
#include "ndk/handle.h"

namespace twinlens {

/**
 * One use of one camera through the C API, which alone can hand a photo's asset to C.
 * It decides nothing: the camera's owner in ArkTS says what to open, and when to close. Every step blocks.
 */
class CameraSession {
 public:
  /** `name` is a `CameraEvent` of Index.d.ts. It runs on a thread of the platform. */
  using OnEvent = std::function<void(const char* name, const std::string& uri, int code)>;

  struct Preview {
    Camera_Profile profile;
    std::string surfaceId;
  };

  struct Streams {
    Preview viewfinder;
    std::optional<Preview> analysis;
    std::optional<Camera_Profile> still;
  };

  explicit CameraSession(OnEvent onEvent);
  ~CameraSession() { close(); }

  void open(std::string cameraId);
  void prepare(const Streams& streams);
  void commit();
  void start();
  void capture(const Camera_PhotoCaptureSetting& setting);
  /** Safe after any failure. Every later step throws. */
  void close();

  /** For the live controls, from `start` until `close`. They are null before. */
  Camera_CaptureSession* session() const { return session_.get(); }
  Camera_PreviewOutput* viewfinder() const { return viewfinder_.get(); }
  Camera_PhotoOutput* still() const { return still_.get(); }

 private:
  using PreviewOutput = Handle<Camera_PreviewOutput, OH_PreviewOutput_Release>;

  std::unique_lock<std::mutex> beginStep();
  PreviewOutput createPreview(const Preview& preview);
  void listenTo(const void* handle);
  void listenToViewfinder();
  void listenToStill();

  OnEvent onEvent_;
  std::mutex mutex_;
  bool opened_ = false;
  bool started_ = false;
  bool closed_ = false;
  Handle<Camera_Manager, OH_Camera_DeleteCameraManager> manager_;
  Handle<Camera_Input, OH_CameraInput_Release> input_;
  PreviewOutput viewfinder_;
  PreviewOutput analysis_;
  Handle<Camera_PhotoOutput, OH_PhotoOutput_Release> still_;
  Handle<Camera_CaptureSession, OH_CaptureSession_Release> session_;
  std::list<Callback<const char*, int>> listeners_;
  std::optional<Callback<Asset&>> onAsset_;
};

}  // namespace twinlens
