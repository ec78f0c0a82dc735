#pragma once

#include <stdint.h>

extern "C" {

typedef struct OH_NativeImage OH_NativeImage;

typedef struct OH_OnFrameAvailableListener {
  void* context;
  void (*onFrameAvailable)(void* context);
} OH_OnFrameAvailableListener;

OH_NativeImage* OH_NativeImage_Create(uint32_t texture, uint32_t target);
void OH_NativeImage_Destroy(OH_NativeImage** image);
int32_t OH_NativeImage_GetSurfaceId(OH_NativeImage* image, uint64_t* surfaceId);
int32_t OH_NativeImage_SetOnFrameAvailableListener(OH_NativeImage* image, OH_OnFrameAvailableListener listener);
int32_t OH_NativeImage_UnsetOnFrameAvailableListener(OH_NativeImage* image);
int32_t OH_NativeImage_UpdateSurfaceImage(OH_NativeImage* image);
int32_t OH_NativeImage_GetTransformMatrixV2(OH_NativeImage* image, float matrix[16]);
}
