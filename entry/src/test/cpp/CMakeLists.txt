# The C++ tests. They run on the host under sanitizers, and for ARM under qemu; DevEco does not build them.
cmake_minimum_required(VERSION 3.16)
project(TwinlensTests CXX)

set(SANITIZERS "address,undefined,float-cast-overflow" CACHE STRING "As -fsanitize takes them, or empty")
option(FUZZ "Build the libFuzzer program, with Clang, in place of the tests")

set(CMAKE_CXX_STANDARD 17)
find_package(doctest REQUIRED)
find_package(Threads REQUIRED)

# The framework is left uninstrumented, which halves a cold build.
add_library(test_main OBJECT EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest)

add_compile_options(-Wall -Wextra -Werror -g1 $<$<BOOL:${FUZZ}>:-fsanitize=fuzzer-no-link>)
if(SANITIZERS)
  add_compile_options(-fsanitize=${SANITIZERS} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${SANITIZERS})
endif()
if(SANITIZERS MATCHES address)
  # Much quicker to build. The other variants run the code as it is shipped.
  set(PIXEL_LOOP_OPTIMISATION -Og)
endif()
add_subdirectory(../../main/cpp/vision vision)
link_libraries(vision page_detector look Threads::Threads)

add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp fuzz_targets.cpp)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
if(FUZZ)
  # Tracing each comparison of a pixel loop would slow it greatly, and guide nothing.
  foreach(library vision page_detector)
    target_compile_options(${library} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endforeach()
  set_target_properties(fuzzer PROPERTIES EXCLUDE_FROM_ALL OFF)
  return()
endif()

add_executable(native_tests
  clean_page_test.cpp
  desk_photo.cpp
  frame_analyser_test.cpp
  frame_test.cpp
  fuzz_targets.cpp
  fuzz_test.cpp
  kernels_test.cpp
  look_test.cpp
  page_detector_test.cpp
  page_network_test.cpp
  posed_page.cpp
  reference_analysis.cpp
  threads_test.cpp
)
target_link_libraries(native_tests PRIVATE test_main)
