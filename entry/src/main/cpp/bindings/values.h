#pragma once

#include <napi/native_api.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include "vision/frame.h"

// Conversions to and from ArkTS values. Each throws a std::exception that names the offending argument.
namespace twinlens::bindings {

void check(napi_status status);

/** The platform's code behind an error, or 0. */
int codeOf(const std::exception& error);
/** An Error, with a `code` unless that is 0. */
napi_value errorOf(napi_env env, const char* message, int code) noexcept;

struct Bytes {
  uint8_t* data;
  size_t size;
};

Bytes toBytes(napi_env env, napi_value arrayBuffer, const char* name);
double toNumber(napi_env env, napi_value value, const char* name);
int toInteger(napi_env env, napi_value value, const char* name);
std::string toText(napi_env env, napi_value value, const char* name);
bool isUndefined(napi_env env, napi_value value);
/** `undefined` is false. */
bool toFlag(napi_env env, napi_value value, const char* name);
/** From an ArrayBuffer and a FrameGeometry that it must fit. */
FrameView toFrame(napi_env env, napi_value pixels, napi_value geometry);
napi_value property(napi_env env, napi_value object, const char* name);

napi_value undefined(napi_env env);
napi_value fromNumber(napi_env env, double number);
napi_value fromFlag(napi_env env, bool flag);
napi_value fromText(napi_env env, const std::string& text);
/** An ArrayBuffer with a copy of them. */
napi_value fromBytes(napi_env env, const std::vector<uint8_t>& bytes);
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
