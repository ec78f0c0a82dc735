#pragma once

#include "camera.h"

extern "C" {

typedef struct Camera_PreviewOutput Camera_PreviewOutput;

typedef struct PreviewOutput_Callbacks {
  void (*onFrameStart)(Camera_PreviewOutput* output);
  void (*onFrameEnd)(Camera_PreviewOutput* output, int32_t frames);
  void (*onError)(Camera_PreviewOutput* output, Camera_ErrorCode code);
} PreviewOutput_Callbacks;

Camera_ErrorCode OH_PreviewOutput_RegisterCallback(Camera_PreviewOutput* output, PreviewOutput_Callbacks* callbacks);
Camera_ErrorCode OH_PreviewOutput_SetPreviewRotation(Camera_PreviewOutput* output, Camera_ImageRotation rotation,
                                                     bool isDisplayLocked);
Camera_ErrorCode OH_PreviewOutput_Release(Camera_PreviewOutput* output);
}
