#pragma once

#include <napi/native_api.h>

// Each adds its part of Index.d.ts to the module.
namespace twinlens::bindings {

void exportFindPage(napi_env env, napi_value exports);
void exportCleanPage(napi_env env, napi_value exports);
void exportFrameAnalyser(napi_env env, napi_value exports);
void exportCameraPhoto(napi_env env, napi_value exports);
void exportCameraSession(napi_env env, napi_value exports);
void exportLooks(napi_env env, napi_value exports);
void exportSurfaces(napi_env env, napi_value exports);

}  // namespace twinlens::bindings
