# The C++ tests. They run on the host, under sanitizers; DevEco does not build them.
cmake_minimum_required(VERSION 3.16)
project(TwinlensTests CXX)

set(CMAKE_CXX_STANDARD 17)
find_package(doctest REQUIRED)

# The framework is left uninstrumented, which halves a cold build.
add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest)

add_compile_options(-Wall -Wextra -Werror -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)
add_subdirectory(../../main/cpp/vision vision)

add_executable(native_tests
  clean_page_test.cpp
  desk_photo.cpp
  frame_analyser_test.cpp
  frame_test.cpp
  look_test.cpp
  page_detector_test.cpp
  page_network_test.cpp
  posed_page.cpp
  reference_analysis.cpp
)
target_link_libraries(native_tests PRIVATE test_main vision page_detector look)
