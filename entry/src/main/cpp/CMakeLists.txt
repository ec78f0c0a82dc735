cmake_minimum_required(VERSION 3.16)
project(Twinlens CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# Only warnings that mean a bug are errors here, so that a newer SDK's compiler cannot stop a user's build.
add_compile_options(-Wall -Wextra -Wshadow -Werror=return-type -Werror=format)

add_subdirectory(vision)
add_subdirectory(render)
add_subdirectory(capture)

add_library(entry SHARED
  bindings/camera_photo_class.cpp
  bindings/camera_session_class.cpp
  bindings/found_page.cpp
  bindings/clean_page_function.cpp
  bindings/frame_analyser_class.cpp
  bindings/listener.cpp
  bindings/look_functions.cpp
  bindings/module.cpp
  bindings/promise.cpp
  bindings/surface_classes.cpp
  bindings/values.cpp
  codec/bilevel_png.cpp
)
target_link_libraries(entry PRIVATE vision page_detector render capture libace_napi.z.so libpixelmap_ndk.z.so libz.so)
