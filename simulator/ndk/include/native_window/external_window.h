#pragma once

#include <stdint.h>

extern "C" {

typedef struct NativeWindow OHNativeWindow;
typedef struct NativeWindowBuffer OHNativeWindowBuffer;

typedef struct {
  int32_t fd;
  int32_t width;
  int32_t stride;
  int32_t height;
  int32_t size;
  int32_t format;
} BufferHandle;

typedef struct Region {
  struct Rect {
    int32_t x, y;
    uint32_t w, h;
  } * rects;
  int32_t rectNumber;
} Region;

typedef enum NativeWindowOperation {
  SET_BUFFER_GEOMETRY = 0,
  SET_FORMAT = 3,
  SET_USAGE = 5,
  SET_TIMEOUT = 10
} NativeWindowOperation;

int32_t OH_NativeWindow_CreateNativeWindowFromSurfaceId(uint64_t surfaceId, OHNativeWindow** window);
void OH_NativeWindow_DestroyNativeWindow(OHNativeWindow* window);
int32_t OH_NativeWindow_NativeWindowHandleOpt(OHNativeWindow* window, int code, ...);
int32_t OH_NativeWindow_NativeWindowRequestBuffer(OHNativeWindow* window, OHNativeWindowBuffer** buffer, int* fence);
int32_t OH_NativeWindow_NativeWindowFlushBuffer(OHNativeWindow* window, OHNativeWindowBuffer* buffer, int fence,
                                                Region damage);
int32_t OH_NativeWindow_NativeWindowAbortBuffer(OHNativeWindow* window, OHNativeWindowBuffer* buffer);
BufferHandle* OH_NativeWindow_GetBufferHandleFromNative(OHNativeWindowBuffer* buffer);
}
