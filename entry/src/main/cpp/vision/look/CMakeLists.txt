add_library(look STATIC
  apply_look.cpp
  built_in_looks.cpp
  colour_table.cpp
  cube_file.cpp
  exif_thumbnail.cpp
  text_lines.cpp
)
target_include_directories(look PUBLIC ../..)
# As for the other pixel loops, in debug builds too.
set_source_files_properties(apply_look.cpp PROPERTIES COMPILE_OPTIONS -O3)
