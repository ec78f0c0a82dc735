#pragma once

#include <stdint.h>

extern "C" {

typedef struct Camera_Manager Camera_Manager;

typedef enum Camera_ErrorCode {
  CAMERA_OK = 0,
  CAMERA_INVALID_ARGUMENT = 7400101,
  CAMERA_SESSION_NOT_RUNNING = 7400104,
  CAMERA_SERVICE_FATAL_ERROR = 7400201
} Camera_ErrorCode;

typedef enum Camera_Format { CAMERA_FORMAT_RGBA_8888 = 3, CAMERA_FORMAT_YCRCB_P010 = 2002 } Camera_Format;

typedef enum Camera_FlashMode { FLASH_MODE_CLOSE = 0, FLASH_MODE_ALWAYS_OPEN = 3 } Camera_FlashMode;

typedef enum Camera_FocusMode { FOCUS_MODE_MANUAL = 0, FOCUS_MODE_LOCKED = 3 } Camera_FocusMode;

typedef enum Camera_ExposureMode { EXPOSURE_MODE_LOCKED = 0, EXPOSURE_MODE_CONTINUOUS_AUTO = 2 } Camera_ExposureMode;

typedef enum Camera_QualityLevel { QUALITY_LEVEL_HIGH = 0, QUALITY_LEVEL_LOW = 2 } Camera_QualityLevel;

// The misspelling is the platform's.
typedef enum Camera_ImageRotation { IAMGE_ROTATION_0 = 0, IAMGE_ROTATION_270 = 270 } Camera_ImageRotation;

typedef enum Camera_SceneMode { NORMAL_PHOTO = 1 } Camera_SceneMode;

typedef enum Camera_Position { CAMERA_POSITION_UNSPECIFIED = 0 } Camera_Position;
typedef enum Camera_Type { CAMERA_TYPE_DEFAULT = 0 } Camera_Type;
typedef enum Camera_Connection { CAMERA_CONNECTION_BUILT_IN = 0 } Camera_Connection;

typedef struct Camera_Device {
  char* cameraId;
  Camera_Position cameraPosition;
  Camera_Type cameraType;
  Camera_Connection connectionType;
} Camera_Device;

typedef struct Camera_Size {
  uint32_t width;
  uint32_t height;
} Camera_Size;

typedef struct Camera_Profile {
  Camera_Format format;
  Camera_Size size;
} Camera_Profile;

typedef struct Camera_Point {
  double x;
  double y;
} Camera_Point;

typedef struct Camera_Location {
  double latitude;
  double longitude;
  double altitude;
} Camera_Location;

typedef struct Camera_PhotoCaptureSetting {
  Camera_QualityLevel quality;
  Camera_ImageRotation rotation;
  Camera_Location* location;
  bool mirror;
} Camera_PhotoCaptureSetting;

typedef struct Camera_CaptureStartInfo Camera_CaptureStartInfo;
typedef struct Camera_FrameShutterInfo Camera_FrameShutterInfo;

Camera_ErrorCode OH_Camera_GetCameraManager(Camera_Manager** manager);
Camera_ErrorCode OH_Camera_DeleteCameraManager(Camera_Manager* manager);
}
