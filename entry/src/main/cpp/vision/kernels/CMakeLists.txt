add_library(kernels STATIC kernels.cpp)
target_include_directories(kernels PUBLIC ../..)

# Compiles the one source of the kernels for vectors of this many bytes. Further arguments go to the compiler.
function(add_kernel_set bytes)
  add_library(kernels_${bytes} OBJECT kernel_set.cpp)
  target_include_directories(kernels_${bytes} PRIVATE ../..)
  target_compile_definitions(kernels_${bytes} PRIVATE TWINLENS_VECTOR_BYTES=${bytes})
  target_compile_options(kernels_${bytes} PRIVATE ${PIXEL_LOOP_OPTIMISATION} ${ARGN})
  target_sources(kernels PRIVATE $<TARGET_OBJECTS:kernels_${bytes}>)
endfunction()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_kernel_set(16 -msse4.1)
  add_kernel_set(32 -mavx2)
  add_kernel_set(64 -mavx512bw -mavx512vl -mavx512vbmi -mavx512bitalg -mavx512vnni)
else()
  add_kernel_set(16)
endif()
