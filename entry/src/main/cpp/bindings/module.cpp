#include <napi/native_api.h>

#include <exception>

#include "bindings/exports.h"

namespace twinlens::bindings {
namespace {

napi_value initialise(napi_env env, napi_value exports) {
  try {
    exportFindPage(env, exports);
    exportCleanPage(env, exports);
    exportFrameAnalyser(env, exports);
    exportCameraPhoto(env, exports);
    exportCameraSession(env, exports);
    exportLooks(env, exports);
    exportSurfaces(env, exports);
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
  }
  return exports;
}

// The name must agree with the CMake target and with the `libentry.so` import.
napi_module entryModule = {1, 0, nullptr, initialise, "entry", nullptr, {}};

__attribute__((constructor)) void registerEntryModule() { napi_module_register(&entryModule); }

}  // namespace
}  // namespace twinlens::bindings
