#include "bindings/values.h"

#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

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

napi_value objectOf(napi_env env, std::initializer_list<std::pair<const char*, napi_value>> properties) {
  napi_value object = nullptr;
  check(napi_create_object(env, &object));
  for (const auto& [name, value] : properties) {
    check(napi_set_named_property(env, object, name, value));
  }
  return object;
}

}  // namespace twinlens::bindings
