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

set(HOST_FOR_NODE ON)
add_subdirectory(host)
add_subdirectory(${APP_CPP_DIR} app)
