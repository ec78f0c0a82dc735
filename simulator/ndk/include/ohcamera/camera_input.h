#pragma once

#include "camera.h"

extern "C" {

typedef struct Camera_Input Camera_Input;

typedef struct CameraInput_Callbacks {
  void (*onError)(const Camera_Input* input, Camera_ErrorCode code);
} CameraInput_Callbacks;

Camera_ErrorCode OH_CameraInput_RegisterCallback(Camera_Input* input, CameraInput_Callbacks* callbacks);
Camera_ErrorCode OH_CameraInput_Open(Camera_Input* input);
Camera_ErrorCode OH_CameraInput_Close(Camera_Input* input);
Camera_ErrorCode OH_CameraInput_Release(Camera_Input* input);
}
