#pragma once

#include "capture_session.h"

extern "C" {

Camera_ErrorCode OH_CameraManager_CreateCameraInput(Camera_Manager* manager, const Camera_Device* camera,
                                                    Camera_Input** input);
Camera_ErrorCode OH_CameraManager_CreateCaptureSession(Camera_Manager* manager, Camera_CaptureSession** session);
Camera_ErrorCode OH_CameraManager_CreatePreviewOutput(Camera_Manager* manager, const Camera_Profile* profile,
                                                      const char* surfaceId, Camera_PreviewOutput** output);
Camera_ErrorCode OH_CameraManager_CreatePhotoOutputWithoutSurface(Camera_Manager* manager,
                                                                  const Camera_Profile* profile,
                                                                  Camera_PhotoOutput** output);
}
