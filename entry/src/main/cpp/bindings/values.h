#pragma once

#include <napi/native_api.h>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <utility>

#include "vision/frame.h"

// Conversions to and from ArkTS values. Each throws a std::exception that names the offending argument.
namespace twinlens::bindings {

void check(napi_status status);

struct Bytes {
  uint8_t* data;
  size_t size;
};

Bytes toBytes(napi_env env, napi_value arrayBuffer, const char* name);
double toNumber(napi_env env, napi_value value, const char* name);
int toInteger(napi_env env, napi_value value, const char* name);
/** `undefined` is false. */
bool toFlag(napi_env env, napi_value value, const char* name);
/** From an ArrayBuffer and a FrameGeometry that it must fit. */
FrameView toFrame(napi_env env, napi_value pixels, napi_value geometry);
napi_value property(napi_env env, napi_value object, const char* name);

napi_value undefined(napi_env env);
napi_value fromNumber(napi_env env, double number);
napi_value objectOf(napi_env env, std::initializer_list<std::pair<const char*, napi_value>> properties);

template <typename Range, typename Convert>
napi_value arrayOf(napi_env env, const Range& items, Convert convert) {
  napi_value array = nullptr;
  check(napi_create_array(env, &array));
  uint32_t index = 0;
  for (const auto& item : items) {
    check(napi_set_element(env, array, index++, convert(env, item)));
  }
  return array;
}

}  // namespace twinlens::bindings
