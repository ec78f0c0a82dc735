#pragma once

#include "multimedia/image_framework/image/image_source_native.h"

extern "C" {

typedef struct OH_MediaAsset OH_MediaAsset;
typedef struct OH_MediaAssetChangeRequest OH_MediaAssetChangeRequest;
typedef struct OH_MediaAssetManager OH_MediaAssetManager;

typedef enum MediaLibrary_ErrorCode {
  MEDIA_LIBRARY_OK = 0,
  MEDIA_LIBRARY_PARAMETER_ERROR = 401,
  MEDIA_LIBRARY_OPERATION_NOT_SUPPORTED = 23800201,
  MEDIA_LIBRARY_INTERNAL_SYSTEM_ERROR = 23800301
} MediaLibrary_ErrorCode;

typedef enum MediaLibrary_DeliveryMode {
  MEDIA_LIBRARY_FAST_MODE = 0,
  MEDIA_LIBRARY_HIGH_QUALITY_MODE = 1
} MediaLibrary_DeliveryMode;

typedef enum MediaLibrary_MediaQuality {
  MEDIA_LIBRARY_QUALITY_FAST = 1,
  MEDIA_LIBRARY_QUALITY_FULL = 2
} MediaLibrary_MediaQuality;

typedef enum MediaLibrary_ResourceType { MEDIA_LIBRARY_IMAGE_RESOURCE = 1 } MediaLibrary_ResourceType;
typedef enum MediaLibrary_ImageFileType { MEDIA_LIBRARY_IMAGE_JPEG = 1 } MediaLibrary_ImageFileType;
typedef enum MediaLibrary_MediaContentType { MEDIA_LIBRARY_COMPRESSED = 1 } MediaLibrary_MediaContentType;

typedef struct MediaLibrary_RequestId {
  char requestId[37];
} MediaLibrary_RequestId;

typedef struct MediaLibrary_RequestOptions {
  MediaLibrary_DeliveryMode deliveryMode;
} MediaLibrary_RequestOptions;

typedef void (*OH_MediaLibrary_OnImageDataPrepared)(MediaLibrary_ErrorCode result, MediaLibrary_RequestId id,
                                                    MediaLibrary_MediaQuality quality,
                                                    MediaLibrary_MediaContentType type, OH_ImageSourceNative* source);
}
