// Native Drawing through Cairo. Cairo's pixels are BGRA in memory, so red and blue are exchanged in every colour.
#include <cairo/cairo.h>
#include <native_drawing/drawing_bitmap.h>
#include <native_drawing/drawing_brush.h>
#include <native_drawing/drawing_canvas.h>
#include <native_drawing/drawing_path.h>
#include <native_drawing/drawing_pen.h>
#include <native_drawing/drawing_rect.h>
#include <native_drawing/drawing_sampling_options.h>

#include <optional>

#include "core/faults.h"
#include "core/ledger.h"

namespace host::drawing {
namespace {

struct Bitmap {
  static constexpr const char* kKind = "OH_Drawing_Bitmap";
  std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)> surface{nullptr, cairo_surface_destroy};
};

struct Paint {
  uint32_t argb = 0xFF000000;
  bool smooth = false;
};

struct Brush : Paint {
  static constexpr const char* kKind = "OH_Drawing_Brush";
};

struct Pen : Paint {
  static constexpr const char* kKind = "OH_Drawing_Pen";
  float width = 1;
  cairo_line_cap_t cap = CAIRO_LINE_CAP_BUTT;
};

struct Path {
  static constexpr const char* kKind = "OH_Drawing_Path";
  struct Step {
    void (*take)(cairo_t*, double, double);
    float x, y;
  };
  std::vector<Step> steps;
};

struct Rect {
  static constexpr const char* kKind = "OH_Drawing_Rect";
  float left, top, width, height;
};

struct Sampling {
  static constexpr const char* kKind = "OH_Drawing_SamplingOptions";
};

struct Canvas {
  static constexpr const char* kKind = "OH_Drawing_Canvas";
  std::unique_ptr<cairo_t, void (*)(cairo_t*)> cairo{nullptr, cairo_destroy};
  /** Copies: a change to a pen after it was attached has no effect. */
  std::optional<Pen> pen;
  std::optional<Brush> brush;

  void use(const Paint& paint) const {
    const auto part = [&](int shift) { return (paint.argb >> shift & 0xFF) / 255.0; };
    cairo_set_source_rgba(cairo.get(), part(0), part(8), part(16), part(24));
    cairo_set_antialias(cairo.get(), paint.smooth ? CAIRO_ANTIALIAS_GRAY : CAIRO_ANTIALIAS_NONE);
  }

  void draw(const Path& path) const {
    for (const Path::Step& step : path.steps) {
      step.take(cairo.get(), step.x, step.y);
    }
    if (brush) {
      use(*brush);
      cairo_fill_preserve(cairo.get());
    }
    if (pen) {
      use(*pen);
      cairo_set_line_width(cairo.get(), pen->width);
      cairo_set_line_cap(cairo.get(), pen->cap);
      cairo_stroke(cairo.get());
    }
    cairo_new_path(cairo.get());
  }
};

template <typename Object, typename Body>
void with(const void* handle, const Body& body, const char* call = __builtin_FUNCTION()) {
  if (const auto object = held<Object>(handle, call)) {
    body(*object);
  }
}

template <typename Body>
void drawOn(const OH_Drawing_Canvas* handle, const Body& body, const char* call = __builtin_FUNCTION()) {
  const auto canvas = held<Canvas>(handle, call);
  if (canvas && canvas->cairo) {
    body(*canvas);
  } else {
    violation(std::string(call) + " needs a canvas that is bound to a bitmap");
  }
}

}  // namespace

extern "C" {

OH_Drawing_Bitmap* OH_Drawing_BitmapCreateFromPixels(OH_Drawing_Image_Info* info, void* pixels, uint32_t rowBytes) {
  const auto bitmap = std::make_shared<Bitmap>();
  bitmap->surface.reset(cairo_image_surface_create_for_data(static_cast<uint8_t*>(pixels), CAIRO_FORMAT_ARGB32,
                                                            info->width, info->height, static_cast<int>(rowBytes)));
  return cairo_surface_status(bitmap->surface.get()) == CAIRO_STATUS_SUCCESS ? hold<OH_Drawing_Bitmap>(bitmap)
                                                                             : nullptr;
}
void OH_Drawing_BitmapDestroy(OH_Drawing_Bitmap* handle) { letGo<Bitmap>(handle); }

OH_Drawing_Brush* OH_Drawing_BrushCreate() { return hold<OH_Drawing_Brush>(std::make_shared<Brush>()); }
void OH_Drawing_BrushDestroy(OH_Drawing_Brush* handle) { letGo<Brush>(handle); }
void OH_Drawing_BrushSetAntiAlias(OH_Drawing_Brush* handle, bool smooth) {
  with<Brush>(handle, [&](Brush& brush) { brush.smooth = smooth; });
}
void OH_Drawing_BrushSetColor(OH_Drawing_Brush* handle, uint32_t argb) {
  with<Brush>(handle, [&](Brush& brush) { brush.argb = argb; });
}

OH_Drawing_Pen* OH_Drawing_PenCreate() { return hold<OH_Drawing_Pen>(std::make_shared<Pen>()); }
void OH_Drawing_PenDestroy(OH_Drawing_Pen* handle) { letGo<Pen>(handle); }
void OH_Drawing_PenSetAntiAlias(OH_Drawing_Pen* handle, bool smooth) {
  with<Pen>(handle, [&](Pen& pen) { pen.smooth = smooth; });
}
void OH_Drawing_PenSetColor(OH_Drawing_Pen* handle, uint32_t argb) {
  with<Pen>(handle, [&](Pen& pen) { pen.argb = argb; });
}
void OH_Drawing_PenSetWidth(OH_Drawing_Pen* handle, float width) {
  with<Pen>(handle, [&](Pen& pen) { pen.width = width; });
}
void OH_Drawing_PenSetCap(OH_Drawing_Pen* handle, OH_Drawing_PenLineCapStyle) {
  with<Pen>(handle, [](Pen& pen) { pen.cap = CAIRO_LINE_CAP_ROUND; });
}

OH_Drawing_Path* OH_Drawing_PathCreate() { return hold<OH_Drawing_Path>(std::make_shared<Path>()); }
void OH_Drawing_PathDestroy(OH_Drawing_Path* handle) { letGo<Path>(handle); }
void OH_Drawing_PathMoveTo(OH_Drawing_Path* handle, float x, float y) {
  with<Path>(handle, [&](Path& path) { path.steps.push_back({cairo_move_to, x, y}); });
}
void OH_Drawing_PathLineTo(OH_Drawing_Path* handle, float x, float y) {
  with<Path>(handle, [&](Path& path) { path.steps.push_back({cairo_line_to, x, y}); });
}

OH_Drawing_Rect* OH_Drawing_RectCreate(float left, float top, float right, float bottom) {
  return hold<OH_Drawing_Rect>(std::make_shared<Rect>(Rect{left, top, right - left, bottom - top}));
}
void OH_Drawing_RectDestroy(OH_Drawing_Rect* handle) { letGo<Rect>(handle); }

OH_Drawing_SamplingOptions* OH_Drawing_SamplingOptionsCreate(OH_Drawing_FilterMode, OH_Drawing_MipmapMode) {
  return hold<OH_Drawing_SamplingOptions>(std::make_shared<Sampling>());
}
void OH_Drawing_SamplingOptionsDestroy(OH_Drawing_SamplingOptions* handle) { letGo<Sampling>(handle); }

OH_Drawing_Canvas* OH_Drawing_CanvasCreate() {
  if (lateRefusal() != 0) {
    return nullptr;
  }
  return hold<OH_Drawing_Canvas>(std::make_shared<Canvas>());
}
void OH_Drawing_CanvasDestroy(OH_Drawing_Canvas* handle) { letGo<Canvas>(handle); }

void OH_Drawing_CanvasBind(OH_Drawing_Canvas* handle, OH_Drawing_Bitmap* target) {
  if (const auto bitmap = held<Bitmap>(target)) {
    with<Canvas>(handle, [&](Canvas& canvas) { canvas.cairo.reset(cairo_create(bitmap->surface.get())); });
  }
}

void OH_Drawing_CanvasAttachPen(OH_Drawing_Canvas* handle, const OH_Drawing_Pen* attached) {
  if (const auto pen = held<Pen>(attached)) {
    with<Canvas>(handle, [&](Canvas& canvas) { canvas.pen = *pen; });
  }
}

void OH_Drawing_CanvasAttachBrush(OH_Drawing_Canvas* handle, const OH_Drawing_Brush* attached) {
  if (const auto brush = held<Brush>(attached)) {
    with<Canvas>(handle, [&](Canvas& canvas) { canvas.brush = *brush; });
  }
}

void OH_Drawing_CanvasDetachPen(OH_Drawing_Canvas* handle) {
  with<Canvas>(handle, [](Canvas& canvas) { canvas.pen.reset(); });
}
void OH_Drawing_CanvasDetachBrush(OH_Drawing_Canvas* handle) {
  with<Canvas>(handle, [](Canvas& canvas) { canvas.brush.reset(); });
}

void OH_Drawing_CanvasClear(OH_Drawing_Canvas* handle, uint32_t argb) {
  drawOn(handle, [&](const Canvas& canvas) {
    canvas.use({argb});
    cairo_set_operator(canvas.cairo.get(), CAIRO_OPERATOR_SOURCE);
    cairo_paint(canvas.cairo.get());
    cairo_set_operator(canvas.cairo.get(), CAIRO_OPERATOR_OVER);
  });
}

void OH_Drawing_CanvasDrawLine(OH_Drawing_Canvas* handle, float x1, float y1, float x2, float y2) {
  drawOn(handle, [&](const Canvas& canvas) { canvas.draw({{{cairo_move_to, x1, y1}, {cairo_line_to, x2, y2}}}); });
}

void OH_Drawing_CanvasDrawPath(OH_Drawing_Canvas* handle, const OH_Drawing_Path* drawn) {
  if (const auto path = held<Path>(drawn)) {
    drawOn(handle, [&](const Canvas& canvas) { canvas.draw(*path); });
  }
}

void OH_Drawing_CanvasDrawBitmapRect(OH_Drawing_Canvas* handle, const OH_Drawing_Bitmap* drawn,
                                     const OH_Drawing_Rect* source, const OH_Drawing_Rect* target,
                                     const OH_Drawing_SamplingOptions* sampling) {
  const auto bitmap = held<Bitmap>(drawn);
  const auto from = held<Rect>(source);
  const auto to = held<Rect>(target);
  if (!bitmap || !from || !to || !held<Sampling>(sampling)) {
    return;
  }
  drawOn(handle, [&](const Canvas& canvas) {
    cairo_t* cairo = canvas.cairo.get();
    cairo_save(cairo);
    cairo_rectangle(cairo, to->left, to->top, to->width, to->height);
    cairo_translate(cairo, to->left, to->top);
    cairo_scale(cairo, to->width / from->width, to->height / from->height);
    cairo_set_source_surface(cairo, bitmap->surface.get(), -from->left, -from->top);
    cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_fill(cairo);
    cairo_restore(cairo);
  });
}
}
}  // namespace host::drawing
