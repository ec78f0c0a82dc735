#include <algorithm>
#include <charconv>

#include "bindings/exports.h"
#include "bindings/listener.h"
#include "bindings/native_class.h"
#include "render/gl_viewfinder.h"
#include "render/level.h"
#include "render/luma_scope.h"

namespace twinlens::bindings {
namespace {

constexpr int kMaxSurfaceSide = 8192;

struct Viewfinder {
  static constexpr const char* kClassName = "GlViewfinder";
  std::unique_ptr<GlViewfinder> surface;
};

struct Scope {
  static constexpr const char* kClassName = "LumaScope";
  std::unique_ptr<LumaScope> surface;
};

struct Horizon {
  static constexpr const char* kClassName = "LevelScope";
  std::unique_ptr<Level> surface;
};

/** The id is a string in ArkTS, since a number there cannot hold all of its 64 bits. */
uint64_t toSurfaceId(napi_env env, napi_value value) {
  const std::string text = toText(env, value, "surfaceId");
  uint64_t id = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), id);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw std::invalid_argument("surfaceId must be a decimal number");
  }
  return id;
}

int toSide(napi_env env, napi_value size, const char* name) {
  return std::clamp(toInteger(env, property(env, size, name), name), 1, kMaxSurfaceSide);
}

SurfaceSpec toSurface(const Call& call) {
  return {toSurfaceId(call.env, call.arguments[0]), toSide(call.env, call.arguments[1], "width"),
          toSide(call.env, call.arguments[1], "height")};
}

/** All but the table. */
ViewSettings toView(napi_env env, napi_value view) {
  const auto strength = static_cast<float>(toNumber(env, property(env, view, "strength"), "strength"));
  return {toSide(env, view, "width"),
          toSide(env, view, "height"),
          {nullptr, std::clamp(strength, 0.0F, 1.0F)},
          toFlag(env, property(env, view, "peaking"), "peaking"),
          toFlag(env, property(env, view, "zebra"), "zebra")};
}

std::shared_ptr<const ColourTable> toTable(napi_env env, napi_value table) {
  if (isUndefined(env, table)) {
    return nullptr;
  }
  const Bytes bytes = toBytes(env, table, "table");
  return std::make_shared<ColourTable>(ColourTable::fromBytes(bytes.data, bytes.size));
}

template <typename T>
auto& surfaceOf(const Call& call) {
  return *NativeClass<T>::of(call.env, call.self)->surface;
}

template <typename T, typename... Arguments>
napi_value attach(const Call& call, Arguments&&... arguments) {
  auto native = std::make_shared<T>();
  native->surface =
      std::make_unique<typename decltype(T::surface)::element_type>(std::forward<Arguments>(arguments)...);
  return NativeClass<T>::attach(call, std::move(native));
}

template <typename T>
napi_value pace(const Call& call) {
  const Pace& totals = surfaceOf<T>(call).pace();
  return objectOf(call.env,
                  {{"drawn", fromNumber(call.env, totals.drawn)}, {"dropped", fromNumber(call.env, totals.dropped)}});
}

template <typename T>
napi_value release(const Call& call) {
  NativeClass<T>::detach(call);
  return undefined(call.env);
}

napi_value constructViewfinder(const Call& call) {
  const ViewSettings view = toView(call.env, call.arguments[1]);
  const Listener listener(call.env, call.arguments[2]);
  const auto onReady = [listener](uint64_t surfaceId) { listener("ready", std::to_string(surfaceId), 0); };
  const auto onFailure = [listener](const std::exception& error) { listener("failed", error.what(), codeOf(error)); };
  return attach<Viewfinder>(call, toSurfaceId(call.env, call.arguments[0]), view,
                            GlViewfinder::Events{onReady, onFailure});
}

napi_value adjust(const Call& call) {
  ViewSettings next = toView(call.env, call.arguments[0]);
  surfaceOf<Viewfinder>(call).adjust([&](ViewSettings& view) {
    next.look.table = view.look.table;
    view = next;
  });
  return undefined(call.env);
}

napi_value setTable(const Call& call) {
  const auto table = toTable(call.env, call.arguments[0]);
  surfaceOf<Viewfinder>(call).adjust([&](ViewSettings& view) { view.look.table = table; });
  return undefined(call.env);
}

// Off the UI thread: the render thread may be waiting seconds for a window that has stopped taking frames.
napi_value releaseViewfinder(const Call& call) {
  const auto stop = [viewfinder = NativeClass<Viewfinder>::detach(call)] {
    if (viewfinder) {
      viewfinder->surface.reset();
    }
  };
  return promiseOf(call.env, "release", {stop});
}

napi_value constructScope(const Call& call) {
  const bool waveform = toText(call.env, call.arguments[2], "kind") == "waveform";
  return attach<Scope>(call, toSurface(call), waveform ? LumaScope::Kind::Waveform : LumaScope::Kind::LumaHistogram);
}

napi_value show(const Call& call) {
  LumaScope::Reading reading;
  const Bytes grid = toBytes(call.env, property(call.env, call.arguments[0], "lumaGrid"), "lumaGrid");
  if (grid.size != reading.grid.size()) {
    throw std::invalid_argument("lumaGrid must come from a FrameAnalyser");
  }
  std::copy_n(grid.data, grid.size, reading.grid.begin());
  napi_value histogram = property(call.env, call.arguments[0], "histogram");
  for (uint32_t bin = 0; bin < reading.histogram.size(); bin++) {
    napi_value count = nullptr;
    check(napi_get_element(call.env, histogram, bin, &count));
    reading.histogram[bin] = static_cast<uint32_t>(toInteger(call.env, count, "a histogram's bin"));
  }
  reading.turn = toInteger(call.env, call.arguments[1], "turn");
  reading.mirrored = toFlag(call.env, call.arguments[2], "mirrored");
  surfaceOf<Scope>(call).show(reading);
  return undefined(call.env);
}

float toDegrees(const Call& call, size_t index) {
  return static_cast<float>(toNumber(call.env, call.arguments[index], "degrees"));
}

napi_value constructLevel(const Call& call) { return attach<Horizon>(call, toSurface(call), toDegrees(call, 2)); }

napi_value aim(const Call& call) {
  surfaceOf<Horizon>(call).aim(toDegrees(call, 0));
  return undefined(call.env);
}

}  // namespace

void exportSurfaces(napi_env env, napi_value exports) {
  NativeClass<Viewfinder>::define(
      env, exports, throwing<constructViewfinder>,
      {method("adjust", throwing<adjust>), method("setTable", throwing<setTable>),
       method("pace", throwing<pace<Viewfinder>>), method("release", rejecting<releaseViewfinder>)});
  NativeClass<Scope>::define(env, exports, throwing<constructScope>,
                             {method("show", throwing<show>), method("pace", throwing<pace<Scope>>),
                              method("release", throwing<release<Scope>>)});
  NativeClass<Horizon>::define(env, exports, throwing<constructLevel>,
                               {method("aim", throwing<aim>), method("pace", throwing<pace<Horizon>>),
                                method("release", throwing<release<Horizon>>)});
}

}  // namespace twinlens::bindings
