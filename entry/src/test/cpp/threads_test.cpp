#include <doctest/doctest.h>

#include <condition_variable>
#include <set>
#include <stdexcept>

#include "desk_photo.h"
#include "vision/clean/clean_page.h"
#include "vision/look/apply_look.h"
#include "vision/page/page_detector.h"
#include "vision/parallel_rows.h"

using namespace twinlens;

TEST_CASE("threads: every row of a large image is done once, and a failure reaches the caller") {
  std::vector<int> visits(999);
  parallelRows(4000, 999,
               [&](int first, int end) { std::for_each(&visits[first], visits.data() + end, [](int& n) { n++; }); });
  CHECK(visits == std::vector<int>(999, 1));
  const auto failLate = [](int first, int) { return first > 500 ? throw std::length_error("late") : 0; };
  CHECK_THROWS_AS(parallelRows(4000, 999, failLate), std::length_error);
}

TEST_CASE("threads: a large image is shared among the cores") {
  const size_t cores = std::min(2U, std::thread::hardware_concurrency());
  std::mutex mutex;
  std::condition_variable arrived;
  std::set<std::thread::id> workers;
  parallelRows(4000, 64, [&](int, int) {
    std::unique_lock lock(mutex);
    workers.insert(std::this_thread::get_id());
    arrived.notify_all();
    // The limit only turns a hang into a failure.
    arrived.wait_for(lock, std::chrono::seconds(60), [&] { return workers.size() >= cores; });
  });
  CHECK(workers.size() >= cores);
}

TEST_CASE("threads: two pages cleaned at once, each on every core, come out alike") {
  const EncodedPhoto photo(DeskPhoto{});
  const auto scan = [&](RgbaImage& page) {
    Quad corners = PageDetector().find(photo.view()).value_or(FoundPage{}).corners;
    for (Point& corner : corners) {
      corner = {corner.x / photo.geometry.width, corner.y / photo.geometry.height};
    }
    page = cleanPage(photo.view(), {corners, PageFilter::BlackAndWhite, 300'000});
    applyLook({std::make_shared<ColourTable>(2)}, {page.bytes.data(), page.width, page.height, 4 * page.width});
  };
  RgbaImage pages[2];
  std::thread other(scan, std::ref(pages[1]));
  scan(pages[0]);
  other.join();
  CHECK(pages[0].width * pages[0].height > 2 << 17);
  CHECK(pages[0].bytes == pages[1].bytes);
}
