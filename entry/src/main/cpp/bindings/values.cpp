#include "bindings/values.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

#include "ndk/handle.h"

namespace twinlens::bindings {
namespace {

void require(bool holds, const char* name, const char* expectation) {
  if (!holds) {
    throw std::invalid_argument(std::string(name) + " must be " + expectation);
  }
}

}  // namespace

void check(napi_status status) {
  if (status != napi_ok) {
    throw std::runtime_error("Node-API failed with status " + std::to_string(status));
  }
}

int codeOf(const std::exception& error) {
  const auto* refusal = dynamic_cast<const PlatformError*>(&error);
  return refusal == nullptr ? 0 : refusal->code;
}

napi_value errorOf(napi_env env, const char* message, int code) noexcept {
  napi_value text = nullptr;
  napi_value error = nullptr;
  napi_value number = nullptr;
  napi_create_string_utf8(env, message, NAPI_AUTO_LENGTH, &text);
  napi_create_error(env, nullptr, text, &error);
  if (code != 0 && napi_create_int32(env, code, &number) == napi_ok) {
    napi_set_named_property(env, error, "code", number);
  }
  return error;
}

Bytes toBytes(napi_env env, napi_value arrayBuffer, const char* name) {
  void* data = nullptr;
  size_t size = 0;
  require(napi_get_arraybuffer_info(env, arrayBuffer, &data, &size) == napi_ok, name, "an ArrayBuffer");
  return {static_cast<uint8_t*>(data), data == nullptr ? 0 : size};
}

double toNumber(napi_env env, napi_value value, const char* name) {
  double number = 0;
  require(napi_get_value_double(env, value, &number) == napi_ok && std::isfinite(number), name, "a finite number");
  return number;
}

// Not napi_get_value_int32, which would wrap 2^32 + 1 round to 1.
int toInteger(napi_env env, napi_value value, const char* name) {
  const double number = toNumber(env, value, name);
  require(number == std::trunc(number) && std::abs(number) <= std::numeric_limits<int>::max(), name,
          "a 32-bit integer");
  return static_cast<int>(number);
}

std::string toText(napi_env env, napi_value value, const char* name) {
  size_t length = 0;
  require(napi_get_value_string_utf8(env, value, nullptr, 0, &length) == napi_ok, name, "a string");
  std::string text(length, '\0');
  check(napi_get_value_string_utf8(env, value, text.data(), length + 1, &length));
  return text;
}

bool isUndefined(napi_env env, napi_value value) {
  napi_valuetype type = napi_undefined;
  check(napi_typeof(env, value, &type));
  return type == napi_undefined;
}

bool toFlag(napi_env env, napi_value value, const char* name) {
  napi_valuetype type = napi_undefined;
  check(napi_typeof(env, value, &type));
  bool flag = false;
  require(type == napi_undefined || napi_get_value_bool(env, value, &flag) == napi_ok, name, "a boolean");
  return flag;
}

FrameView toFrame(napi_env env, napi_value pixels, napi_value geometry) {
  const auto field = [&](const char* name) { return toInteger(env, property(env, geometry, name), name); };
  const FrameGeometry claimed{field("width"), field("height"), field("rowStride"), field("format")};
  const Bytes bytes = toBytes(env, pixels, "pixels");
  return checkedFrame(bytes.data, bytes.size, claimed);
}

napi_value property(napi_env env, napi_value object, const char* name) {
  napi_valuetype type = napi_undefined;
  check(napi_typeof(env, object, &type));
  require(type == napi_object, name, "given in an object");
  napi_value value = nullptr;
  check(napi_get_named_property(env, object, name, &value));
  return value;
}

napi_value undefined(napi_env env) {
  napi_value value = nullptr;
  check(napi_get_undefined(env, &value));
  return value;
}

napi_value fromNumber(napi_env env, double number) {
  napi_value value = nullptr;
  check(napi_create_double(env, number, &value));
  return value;
}

napi_value fromFlag(napi_env env, bool flag) {
  napi_value value = nullptr;
  check(napi_get_boolean(env, flag, &value));
  return value;
}

napi_value fromText(napi_env env, const std::string& text) {
  napi_value value = nullptr;
  check(napi_create_string_utf8(env, text.c_str(), text.size(), &value));
  return value;
}

napi_value fromBytes(napi_env env, const std::vector<uint8_t>& bytes) {
  void* data = nullptr;
  napi_value buffer = nullptr;
  check(napi_create_arraybuffer(env, bytes.size(), &data, &buffer));
  std::copy(bytes.begin(), bytes.end(), static_cast<uint8_t*>(data));
  return buffer;
}

napi_value objectOf(napi_env env, std::initializer_list<std::pair<const char*, napi_value>> properties) {
  napi_value object = nullptr;
  check(napi_create_object(env, &object));
  for (const auto& [name, value] : properties) {
    check(napi_set_named_property(env, object, name, value));
  }
  return object;
}

}  // namespace twinlens::bindings
