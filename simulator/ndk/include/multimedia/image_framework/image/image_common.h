#pragma once

#include <stddef.h>
#include <stdint.h>

extern "C" {

typedef struct Image_Size {
  uint32_t width;
  uint32_t height;
} Image_Size;

typedef struct Image_String {
  char* data = nullptr;
  size_t size = 0;
} Image_MimeType;

typedef enum {
  IMAGE_SUCCESS = 0,
  IMAGE_BAD_PARAMETER = 401,
  IMAGE_UNSUPPORTED_OPERATION = 7600201,
  IMAGE_UNSUPPORTED_CONVERSION = 7600203,
  IMAGE_ENCODE_FAILED = 7800301
} Image_ErrorCode;
}
