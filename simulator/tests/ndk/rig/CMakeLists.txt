# The app's render/ on the host libraries, as a program of its own, so that a sanitizer sees every thread.
cmake_minimum_required(VERSION 3.16)
project(RenderRig CXX)

set(CMAKE_CXX_STANDARD 17)

# The pixel loops have sanitized tests of their own. Here they only have to be quick to build.
set(PIXEL_LOOP_OPTIMISATION -O0)
add_subdirectory(${APP_CPP_DIR}/vision vision EXCLUDE_FROM_ALL)

add_compile_options(-Wall -Wextra -Werror -g1 -fsanitize=${SANITIZERS} -fno-sanitize-recover=all)
add_link_options(-fsanitize=${SANITIZERS})
include_directories(SYSTEM ../../../ndk/include ${NODE_API_INCLUDE})

add_subdirectory(../../../ndk/host host)
add_subdirectory(${APP_CPP_DIR}/render render)

add_executable(rig main.cpp)
target_include_directories(rig PRIVATE ../../../ndk/host)
target_link_libraries(rig PRIVATE render)
set_target_properties(render rig PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
if(NOT SANITIZERS STREQUAL "thread")
  target_sources(rig PRIVATE busy_library.cpp chart.cpp misuse.cpp ${APP_CPP_DIR}/capture/camera_photo.cpp)
  # Drops the photo's code for saving, whose calls busy_library.cpp does not supply.
  target_compile_options(rig PRIVATE -ffunction-sections)
  target_link_options(rig PRIVATE LINKER:--gc-sections)
  target_compile_definitions(rig PRIVATE ALL_SCENARIOS)
  target_link_libraries(rig PRIVATE look)
endif()
