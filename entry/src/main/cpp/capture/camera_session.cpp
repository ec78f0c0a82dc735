#include "capture/camera_session.h"

#include <exception>
#include <utility>

namespace twinlens {
namespace {

void report(const void* handle, const char* name, int code = 0) {
  Callback<const char*, int>::call(handle, name, code);
}

// The plain photo is saved before anything else is done with it, so that no failure, and no kill, can lose it.
void receiveAsset(Camera_PhotoOutput* output, OH_MediaAsset* delivered) {
  Asset asset(delivered);
  try {
    saveAsset(asset.get());
  } catch (const PlatformError&) {
    // Most failures to save are not even reported, so whoever takes the asset looks for it in the gallery.
  }
  try {
    Callback<Asset&>::call(output, asset);
  } catch (const PlatformError& error) {
    report(output, "captureFailed", error.code);
  }
}

}  // namespace

CameraSession::CameraSession(OnEvent onEvent) : onEvent_(std::move(onEvent)) {}

std::unique_lock<std::mutex> CameraSession::beginStep() {
  std::unique_lock lock(mutex_);
  succeed(closed_ ? CAMERA_SESSION_NOT_RUNNING : 0, "Using a closed session");
  return lock;
}

void CameraSession::open(std::string cameraId) {
  const auto step = beginStep();
  manager_ = make<decltype(manager_)>("Reaching the camera service", OH_Camera_GetCameraManager);
  // Only the id is read. GetSupportedCameras is avoided: in OpenHarmony 5.0.1 the array that it returns has a field
  // more in each entry than the NDK's header, so every camera but the first is misread.
  Camera_Device device{};
  device.cameraId = cameraId.data();
  input_ = make<decltype(input_)>("Finding the camera", OH_CameraManager_CreateCameraInput, manager_.get(), &device);
  listenTo(input_.get());
  static CameraInput_Callbacks callbacks{
      [](const Camera_Input* input, Camera_ErrorCode code) { report(input, "error", code); }};
  succeed(OH_CameraInput_RegisterCallback(input_.get(), &callbacks), "Listening to the camera");
  succeed(OH_CameraInput_Open(input_.get()), "Opening the camera");
  opened_ = true;
}

void CameraSession::prepare(const Streams& streams) {
  const auto step = beginStep();
  viewfinder_ = createPreview(streams.viewfinder);
  listenToViewfinder();
  if (streams.analysis) {
    analysis_ = createPreview(*streams.analysis);
  }
  if (streams.still) {
    still_ = make<decltype(still_)>("Creating the photo stream", OH_CameraManager_CreatePhotoOutputWithoutSurface,
                                    manager_.get(), &*streams.still);
    listenToStill();
  }
  session_ = make<decltype(session_)>("Creating the session", OH_CameraManager_CreateCaptureSession, manager_.get());
  succeed(OH_CaptureSession_SetSessionMode(session(), NORMAL_PHOTO), "Choosing the photo mode");
  succeed(OH_CaptureSession_BeginConfig(session()), "Configuring the session");
  succeed(OH_CaptureSession_AddInput(session(), input_.get()), "Adding the camera");
}

void CameraSession::commit() {
  const auto step = beginStep();
  succeed(OH_CaptureSession_AddPreviewOutput(session(), viewfinder()), "Adding the viewfinder");
  if (analysis_) {
    succeed(OH_CaptureSession_AddPreviewOutput(session(), analysis_.get()), "Adding the second stream");
  }
  if (still_) {
    succeed(OH_CaptureSession_AddPhotoOutput(session(), still()), "Adding the photo stream");
  }
  succeed(OH_CaptureSession_CommitConfig(session()), "Committing the streams");
}

void CameraSession::start() {
  const auto step = beginStep();
  succeed(OH_CaptureSession_Start(session()), "Starting the session");
  started_ = true;
}

void CameraSession::capture(const Camera_PhotoCaptureSetting& setting) {
  const auto step = beginStep();
  succeed(OH_PhotoOutput_Capture_WithCaptureSetting(still(), setting), "Capturing");
}

// A step that fails here leaves nothing to be done about it, and must not keep the later ones from running.
void CameraSession::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  if (std::exchange(started_, false)) {
    OH_CaptureSession_Stop(session());
  }
  if (still_) {
    // Waits for an asset that is being handed over.
    OH_PhotoOutput_UnregisterPhotoAssetAvailableCallback(still(), receiveAsset);
  }
  onAsset_.reset();
  listeners_.clear();
  session_.reset();
  still_.reset();
  analysis_.reset();
  viewfinder_.reset();
  if (std::exchange(opened_, false)) {
    OH_CameraInput_Close(input_.get());
  }
  input_.reset();
  manager_.reset();
}

CameraSession::PreviewOutput CameraSession::createPreview(const Preview& preview) {
  return make<PreviewOutput>("Creating a preview stream", OH_CameraManager_CreatePreviewOutput, manager_.get(),
                             &preview.profile, preview.surfaceId.c_str());
}

void CameraSession::listenTo(const void* handle) {
  listeners_.emplace_back(handle, [this](const char* name, int code) { onEvent_(name, "", code); });
}

void CameraSession::listenToViewfinder() {
  listenTo(viewfinder());
  // The framework refuses a set with a gap. A camera that fails says so through its input.
  static PreviewOutput_Callbacks callbacks{[](Camera_PreviewOutput* output) { report(output, "firstFrame"); },
                                           [](Camera_PreviewOutput*, int32_t) {},
                                           [](Camera_PreviewOutput*, Camera_ErrorCode) {}};
  succeed(OH_PreviewOutput_RegisterCallback(viewfinder(), &callbacks), "Listening to the viewfinder");
}

// Before the commit: afterwards, the framework would restart the session for the assets.
void CameraSession::listenToStill() {
  constexpr const char* kListening = "Listening for photos";
  listenTo(still());
  onAsset_.emplace(still(), [this](Asset& asset) { onEvent_("photo", CameraPhoto::deposit(std::move(asset)), 0); });
  // A driver reports the start of an exposure in one of two ways.
  static PhotoOutput_Callbacks callbacks{
      [](Camera_PhotoOutput* output) { report(output, "exposureStarted"); },
      [](Camera_PhotoOutput*, Camera_FrameShutterInfo*) {},
      [](Camera_PhotoOutput* output, int32_t) { report(output, "exposureEnded"); },
      [](Camera_PhotoOutput* output, Camera_ErrorCode code) { report(output, "captureFailed", code); }};
  const auto onStart = [](Camera_PhotoOutput* output, Camera_CaptureStartInfo*) { report(output, "exposureStarted"); };
  const auto onReady = [](Camera_PhotoOutput* output) { report(output, "exposureEnded"); };
  succeed(OH_PhotoOutput_RegisterCallback(still(), &callbacks), kListening);
  succeed(OH_PhotoOutput_RegisterCaptureStartWithInfoCallback(still(), onStart), kListening);
  succeed(OH_PhotoOutput_RegisterCaptureReadyCallback(still(), onReady), kListening);
  succeed(OH_PhotoOutput_RegisterPhotoAssetAvailableCallback(still(), receiveAsset), kListening);
}

}  // namespace twinlens
