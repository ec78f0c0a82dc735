#pragma once

#include <GLES3/gl3.h>

#include <array>
#include <memory>
#include <string>

#include "vision/look/colour_table.h"

namespace twinlens {

/** How the viewfinder is drawn. A look without a table changes nothing. */
struct ViewSettings {
  int width = 1;
  int height = 1;
  Look look;
  bool peaking = false;
  bool zebra = false;
};

/** Column-major, from the window's coordinates to the camera texture's. */
using TextureMatrix = std::array<float, 16>;

/** Draws the external texture on unit 0 over the whole window. Its GL objects go with their context. */
class LookShader {
 public:
  LookShader();

  /** Builds the program and loads the table, where they have changed. */
  void prepare(const ViewSettings& settings);
  void draw(const ViewSettings& settings, const TextureMatrix& matrix) const;

 private:
  void link(const std::string& features);
  void upload(const ColourTable& table) const;
  GLint uniform(const char* name) const { return glGetUniformLocation(program_, name); }

  GLuint program_ = 0;
  std::string features_;
  std::array<GLuint, 2> textures_{};
  std::shared_ptr<const ColourTable> table_;
};

}  // namespace twinlens
