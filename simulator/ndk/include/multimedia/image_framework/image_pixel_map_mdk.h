#pragma once

#include <napi/native_api.h>
#include <stdint.h>

extern "C" {

typedef struct NativePixelMap_ NativePixelMap;

NativePixelMap* OH_PixelMap_InitNativePixelMap(napi_env env, napi_value object);
int32_t OH_PixelMap_AccessPixels(const NativePixelMap* native, void** address);
int32_t OH_PixelMap_UnAccessPixels(const NativePixelMap* native);
}
