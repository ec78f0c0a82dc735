#pragma once

#include "camera.h"
#include "multimedia/media_library/media_asset_base_capi.h"

extern "C" {

typedef struct Camera_PhotoOutput Camera_PhotoOutput;

typedef void (*OH_PhotoOutput_CaptureStartWithInfo)(Camera_PhotoOutput* output, Camera_CaptureStartInfo* info);
typedef void (*OH_PhotoOutput_CaptureReady)(Camera_PhotoOutput* output);
typedef void (*OH_PhotoOutput_PhotoAssetAvailable)(Camera_PhotoOutput* output, OH_MediaAsset* asset);

typedef struct PhotoOutput_Callbacks {
  void (*onFrameStart)(Camera_PhotoOutput* output);
  void (*onFrameShutter)(Camera_PhotoOutput* output, Camera_FrameShutterInfo* info);
  void (*onFrameEnd)(Camera_PhotoOutput* output, int32_t frames);
  void (*onError)(Camera_PhotoOutput* output, Camera_ErrorCode code);
} PhotoOutput_Callbacks;

Camera_ErrorCode OH_PhotoOutput_RegisterCallback(Camera_PhotoOutput* output, PhotoOutput_Callbacks* callbacks);
Camera_ErrorCode OH_PhotoOutput_RegisterCaptureStartWithInfoCallback(Camera_PhotoOutput* output,
                                                                     OH_PhotoOutput_CaptureStartWithInfo callback);
Camera_ErrorCode OH_PhotoOutput_RegisterCaptureReadyCallback(Camera_PhotoOutput* output,
                                                             OH_PhotoOutput_CaptureReady callback);
Camera_ErrorCode OH_PhotoOutput_RegisterPhotoAssetAvailableCallback(Camera_PhotoOutput* output,
                                                                    OH_PhotoOutput_PhotoAssetAvailable callback);
Camera_ErrorCode OH_PhotoOutput_UnregisterPhotoAssetAvailableCallback(Camera_PhotoOutput* output,
                                                                      OH_PhotoOutput_PhotoAssetAvailable callback);
Camera_ErrorCode OH_PhotoOutput_IsMirrorSupported(Camera_PhotoOutput* output, bool* supported);
Camera_ErrorCode OH_PhotoOutput_Capture_WithCaptureSetting(Camera_PhotoOutput* output,
                                                           Camera_PhotoCaptureSetting setting);
Camera_ErrorCode OH_PhotoOutput_Release(Camera_PhotoOutput* output);
}
