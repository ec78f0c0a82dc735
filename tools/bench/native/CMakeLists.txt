# The benchmark of the pixel kernels. It builds for a board too, where it runs without peers.
cmake_minimum_required(VERSION 3.16)
project(TwinlensBench CXX)

set(CMAKE_CXX_STANDARD 17)
set(APP_CPP ../../../entry/src/main/cpp)
set(TEST_CPP ../../../entry/src/test/cpp)
find_package(Threads REQUIRED)

add_compile_options(-O2 -Wall -Wextra -Werror)
add_subdirectory(${APP_CPP}/vision vision)

add_executable(twinlens_bench main.cpp rows.cpp ${TEST_CPP}/desk_photo.cpp)
target_include_directories(twinlens_bench PRIVATE ${TEST_CPP})
target_link_libraries(twinlens_bench PRIVATE vision page_detector look Threads::Threads)

if(CMAKE_CROSSCOMPILING)
  target_sources(twinlens_bench PRIVATE no_peers.cpp)
else()
  find_path(OPENCV_INCLUDE opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
  target_sources(twinlens_bench PRIVATE peers.cpp)
  target_include_directories(twinlens_bench SYSTEM PRIVATE ${OPENCV_INCLUDE})
  target_link_libraries(twinlens_bench PRIVATE opencv_core opencv_imgproc yuv)
endif()
