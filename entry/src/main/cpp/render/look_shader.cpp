#include "render/look_shader.h"

#include <stdexcept>
#include <vector>

#include "ndk/handle.h"

namespace twinlens {
namespace {

/** The lattice is wrapped into rows of this many points, since ESSL 1.00 has no 3D textures. */
constexpr int kLatticeWidth = 1024;
constexpr GLint kAxesUnit = 1;
constexpr GLint kLatticeUnit = 2;
constexpr std::array<GLfloat, 8> kCorners{0, 0, 1, 0, 0, 1, 1, 1};

// ESSL 1.00: every driver that takes camera frames has external textures there, but not always in 3.00.
constexpr const char* kVertexShader = R"(
attribute vec2 corner;
uniform mat4 toCamera;
varying vec2 spot;

void main() {
  spot = (toCamera * vec4(corner, 0.0, 1.0)).xy;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
)";

// `applyLook` takes the same steps as vision/look/apply_look.cpp, on the same table.
constexpr const char* kFragmentShader = R"(
#extension GL_OES_EGL_image_external : require
precision highp float;

uniform samplerExternalOES camera;
uniform highp sampler2D axes;
uniform highp sampler2D lattice;
uniform vec3 steps;
uniform vec2 latticeSize;
uniform float strength;
uniform vec2 across;
uniform vec2 down;
uniform float stripePixels;
varying vec2 spot;

const vec3 LUMA = vec3(0.299, 0.587, 0.114);
const vec3 PEAKING_COLOUR = vec3(1.0, 0.1, 0.35);
const float SHARP_FROM = 0.16;
const float CLIPPING_FROM = 0.95;

vec2 placeOf(float level, float channel) {
  return texture2D(axes, vec2((floor(level * 255.0 + 0.5) + 0.5) / 256.0, (channel + 0.5) / 3.0)).ra;
}

vec3 at(float point) {
  float row = floor((point + 0.5) / latticeSize.x);
  return texture2D(lattice, (vec2(point - row * latticeSize.x, row) + 0.5) / latticeSize).rgb;
}

vec3 applyLook(vec3 colour) {
  vec2 r = placeOf(colour.r, 0.0);
  vec2 g = placeOf(colour.g, 1.0);
  vec2 b = placeOf(colour.b, 2.0);
  float first = dot(floor(vec3(r.x, g.x, b.x) * 255.0 + 0.5), steps);
  float last = first + steps.r + steps.g + steps.b;
  float most = max(r.y, max(g.y, b.y));
  float least = min(r.y, min(g.y, b.y));
  float middle = r.y + g.y + b.y - most - least;
  float mostStep = r.y == most ? steps.r : g.y == most ? steps.g : steps.b;
  float leastStep = b.y == least ? steps.b : g.y == least ? steps.g : steps.r;
  vec3 looked = at(first) * (1.0 - most) + at(first + mostStep) * (most - middle) +
                at(last - leastStep) * (middle - least) + at(last) * least;
  return mix(colour, looked, strength);
}

float lumaAt(vec2 where) {
  return dot(texture2D(camera, where).rgb, LUMA);
}

void main() {
  vec3 colour = texture2D(camera, spot).rgb;
#ifdef PEAKING
  // A blurred edge can be as steep as a sharp one, but it does not bend as abruptly.
  float twice = 2.0 * dot(colour, LUMA);
  float bend = abs(lumaAt(spot - across) + lumaAt(spot + across) - twice) +
               abs(lumaAt(spot - down) + lumaAt(spot + down) - twice);
#endif
#ifdef LOOK
  colour = applyLook(colour);
#endif
#ifdef ZEBRA
  if (dot(colour, LUMA) > CLIPPING_FROM && fract((gl_FragCoord.x - gl_FragCoord.y) / stripePixels) < 0.4) {
    colour = vec3(0.15);
  }
#endif
#ifdef PEAKING
  colour = bend > SHARP_FROM ? PEAKING_COLOUR : colour;
#endif
  gl_FragColor = vec4(colour, 1.0);
}
)";

void attach(GLuint program, GLenum stage, const std::string& source) {
  const GLuint shader = glCreateShader(stage);
  const char* text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_FALSE) {
    std::array<char, 512> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw std::runtime_error(std::string("The GPU refused a shader: ") + log.data());
  }
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

GLsizei latticeRows(const ColourTable& table) {
  return static_cast<GLsizei>((table.lattice.size() + kLatticeWidth - 1) / kLatticeWidth);
}

void loadTexture(GLint unit, GLuint texture, GLenum format, GLsizei width, GLsizei height, const void* bytes) {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), width, height, 0, format, GL_UNSIGNED_BYTE, bytes);
  // The camera's frames are bound to whichever unit is active.
  glActiveTexture(GL_TEXTURE0);
}

}  // namespace

LookShader::LookShader() {
  glGenTextures(2, textures_.data());
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, kCorners.data());
  glEnableVertexAttribArray(0);
  glDisable(GL_DITHER);
}

void LookShader::prepare(const ViewSettings& settings) {
  const std::string features = std::string(settings.look.table ? "#define LOOK\n" : "") +
                               (settings.peaking ? "#define PEAKING\n" : "") +
                               (settings.zebra ? "#define ZEBRA\n" : "");
  if (program_ == 0 || features != features_) {
    link(features);
  }
  if (settings.look.table && settings.look.table != table_) {
    table_ = settings.look.table;
    upload(*table_);
  }
}

void LookShader::draw(const ViewSettings& settings, const TextureMatrix& matrix) const {
  glUniformMatrix4fv(uniform("toCamera"), 1, GL_FALSE, matrix.data());
  if (settings.look.table) {
    const auto size = static_cast<float>(table_->size);
    glUniform3f(uniform("steps"), 1, size, size * size);
    glUniform2f(uniform("latticeSize"), kLatticeWidth, static_cast<float>(latticeRows(*table_)));
    glUniform1f(uniform("strength"), settings.look.strength);
  }
  const auto width = static_cast<float>(settings.width);
  const auto height = static_cast<float>(settings.height);
  glUniform2f(uniform("across"), matrix[0] / width, matrix[1] / width);
  glUniform2f(uniform("down"), matrix[4] / height, matrix[5] / height);
  glUniform1f(uniform("stripePixels"), (width + height) / 90);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  // An error that is left standing would also make the next frame's update fail.
  succeed(static_cast<int>(glGetError()), "Drawing a frame");
}

void LookShader::link(const std::string& features) {
  glDeleteProgram(program_);
  program_ = glCreateProgram();
  features_ = features;
  attach(program_, GL_VERTEX_SHADER, kVertexShader);
  attach(program_, GL_FRAGMENT_SHADER, features + kFragmentShader);
  glBindAttribLocation(program_, 0, "corner");
  glLinkProgram(program_);
  GLint linked = GL_FALSE;
  glGetProgramiv(program_, GL_LINK_STATUS, &linked);
  succeed(linked == GL_FALSE ? -1 : 0, "Linking the shaders");
  glUseProgram(program_);
  glUniform1i(uniform("axes"), kAxesUnit);
  glUniform1i(uniform("lattice"), kLatticeUnit);
}

void LookShader::upload(const ColourTable& table) const {
  loadTexture(kAxesUnit, textures_[0], GL_LUMINANCE_ALPHA, 256, 3, table.axes.data());
  std::vector<uint32_t> points = table.lattice;
  points.resize(static_cast<size_t>(kLatticeWidth) * latticeRows(table));
  loadTexture(kLatticeUnit, textures_[1], GL_RGBA, kLatticeWidth, latticeRows(table), points.data());
}

}  // namespace twinlens
