#pragma once

#include "camera.h"
#include "camera_input.h"
#include "photo_output.h"
#include "preview_output.h"

extern "C" {

typedef struct Camera_CaptureSession Camera_CaptureSession;

Camera_ErrorCode OH_CaptureSession_SetSessionMode(Camera_CaptureSession* session, Camera_SceneMode mode);
Camera_ErrorCode OH_CaptureSession_BeginConfig(Camera_CaptureSession* session);
Camera_ErrorCode OH_CaptureSession_AddInput(Camera_CaptureSession* session, Camera_Input* input);
Camera_ErrorCode OH_CaptureSession_AddPreviewOutput(Camera_CaptureSession* session, Camera_PreviewOutput* output);
Camera_ErrorCode OH_CaptureSession_AddPhotoOutput(Camera_CaptureSession* session, Camera_PhotoOutput* output);
Camera_ErrorCode OH_CaptureSession_CommitConfig(Camera_CaptureSession* session);
Camera_ErrorCode OH_CaptureSession_Start(Camera_CaptureSession* session);
Camera_ErrorCode OH_CaptureSession_Stop(Camera_CaptureSession* session);
Camera_ErrorCode OH_CaptureSession_Release(Camera_CaptureSession* session);

Camera_ErrorCode OH_CaptureSession_HasFlash(Camera_CaptureSession* session, bool* has);
Camera_ErrorCode OH_CaptureSession_IsFlashModeSupported(Camera_CaptureSession* session, Camera_FlashMode mode,
                                                        bool* supported);
Camera_ErrorCode OH_CaptureSession_SetFlashMode(Camera_CaptureSession* session, Camera_FlashMode mode);
Camera_ErrorCode OH_CaptureSession_IsFocusModeSupported(Camera_CaptureSession* session, Camera_FocusMode mode,
                                                        bool* supported);
Camera_ErrorCode OH_CaptureSession_SetFocusMode(Camera_CaptureSession* session, Camera_FocusMode mode);
Camera_ErrorCode OH_CaptureSession_SetFocusPoint(Camera_CaptureSession* session, Camera_Point point);
Camera_ErrorCode OH_CaptureSession_IsExposureModeSupported(Camera_CaptureSession* session, Camera_ExposureMode mode,
                                                           bool* supported);
Camera_ErrorCode OH_CaptureSession_SetExposureMode(Camera_CaptureSession* session, Camera_ExposureMode mode);
Camera_ErrorCode OH_CaptureSession_SetMeteringPoint(Camera_CaptureSession* session, Camera_Point point);
Camera_ErrorCode OH_CaptureSession_GetExposureBiasRange(Camera_CaptureSession* session, float* least, float* most,
                                                        float* step);
Camera_ErrorCode OH_CaptureSession_SetExposureBias(Camera_CaptureSession* session, float stops);
Camera_ErrorCode OH_CaptureSession_GetZoomRatioRange(Camera_CaptureSession* session, float* least, float* most);
Camera_ErrorCode OH_CaptureSession_SetZoomRatio(Camera_CaptureSession* session, float ratio);
}
