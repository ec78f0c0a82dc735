#pragma once

// OpenHarmony's Node-API is Node's, at version 8. Its own additions are not modelled, so using one does not compile.
#define NAPI_VERSION 8
#include <node_api.h>
