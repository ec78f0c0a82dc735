cmake_minimum_required(VERSION 3.16)
project(Sensor CXX)

set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Werror)

add_library(sensor MODULE addon.cpp encode.cpp project.cpp)
set_target_properties(sensor PROPERTIES PREFIX "" SUFFIX ".node")
set_source_files_properties(encode.cpp project.cpp PROPERTIES COMPILE_OPTIONS -O3)
target_compile_definitions(sensor PRIVATE NAPI_CPP_EXCEPTIONS)
target_include_directories(sensor SYSTEM PRIVATE ${NODE_API_INCLUDE} ${NODE_ADDON_API_INCLUDE})
