# The NDK leaves NEON off for 32-bit ARM. The DAYU200's Cortex-A55 has it, and the pixel loops need it to keep up.
if(OHOS_ARCH STREQUAL "armeabi-v7a")
  add_compile_options(-mfpu=neon -mfloat-abi=softfp)
endif()

# In debug builds too: unoptimised, pixel loops cannot keep up with a camera.
if(NOT PIXEL_LOOP_OPTIMISATION)
  set(PIXEL_LOOP_OPTIMISATION -O3)
endif()

add_library(vision STATIC
  frame.cpp
  frame_analyser.cpp
)
target_link_libraries(vision PUBLIC kernels)
target_compile_options(vision PRIVATE ${PIXEL_LOOP_OPTIMISATION})

add_subdirectory(clean)
add_subdirectory(kernels)
add_subdirectory(look)
add_subdirectory(page)
