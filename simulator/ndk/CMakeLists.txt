# Builds the app's own CMake project against host libraries that carry the NDK's names.
cmake_minimum_required(VERSION 3.16)
project(HostNdk CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
set(CMAKE_SKIP_RPATH ON)
add_compile_options(-Wall -Wextra -Werror)
# As the NDK links, so that the SDK check sees every library that the app names.
add_link_options(LINKER:--no-as-needed)
include_directories(SYSTEM include ${NODE_API_INCLUDE})

add_library(libace_napi.z.so SHARED host/ace_napi.cpp)
# Each boot loads its own copy of the folder, so a library must be found beside its user and never by bare name.
set_target_properties(libace_napi.z.so PROPERTIES PREFIX "" SUFFIX "" NO_SONAME ON)
set_target_properties(libace_napi.z.so PROPERTIES LINK_FLAGS "-Wl,-soname,'$ORIGIN/libace_napi.z.so'")

add_subdirectory(${APP_CPP_DIR} app)
