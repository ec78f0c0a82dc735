#include <memory>
#include <optional>

#include "bindings/call.h"
#include "bindings/exports.h"
#include "vision/look/built_in_looks.h"
#include "vision/look/cube_file.h"

namespace twinlens::bindings {
namespace {

napi_value builtIn(const Call& call) {
  return fromBytes(call.env, builtInLook(toText(call.env, call.arguments[0], "name")).toBytes());
}

struct Reading {
  std::string title;
  std::vector<uint8_t> table;
  std::optional<CubeError> error;
};

napi_value read(const Call& call) {
  const Bytes file = toBytes(call.env, call.arguments[0], "file");
  const auto reading = std::make_shared<Reading>();
  const auto run = [file, reading] {
    try {
      const CubeFile cube = readCube(file.data, file.size);
      reading->title = cube.title;
      reading->table = cube.table.toBytes();
    } catch (const CubeError& error) {
      reading->error = error;
    }
  };
  const auto result = [reading](napi_env env) {
    const auto& error = reading->error;
    return error ? objectOf(env, {{"problem", fromText(env, error->what())}, {"line", fromNumber(env, error->line)}})
                 : objectOf(env, {{"title", fromText(env, reading->title)}, {"table", fromBytes(env, reading->table)}});
  };
  return promiseOf(call.env, "readCube", {run, result, call.arguments[0]});
}

}  // namespace

void exportLooks(napi_env env, napi_value exports) {
  const napi_property_descriptor functions[] = {method("builtInLook", throwing<builtIn>),
                                                method("readCube", rejecting<read>)};
  check(napi_define_properties(env, exports, std::size(functions), functions));
}

}  // namespace twinlens::bindings
