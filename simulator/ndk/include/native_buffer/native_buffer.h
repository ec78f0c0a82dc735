#pragma once

extern "C" {

typedef enum OH_NativeBuffer_Usage {
  NATIVEBUFFER_USAGE_CPU_READ = 1,
  NATIVEBUFFER_USAGE_CPU_WRITE = 2,
  NATIVEBUFFER_USAGE_MEM_DMA = 8
} OH_NativeBuffer_Usage;

typedef enum OH_NativeBuffer_Format { NATIVEBUFFER_PIXEL_FMT_RGBA_8888 = 12 } OH_NativeBuffer_Format;
}
