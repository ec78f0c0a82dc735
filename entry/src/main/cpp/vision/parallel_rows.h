#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace twinlens {

/**
 * Calls `work(firstRow, endRow)` on bands that together cover the image once, on every core if the image is large.
 * Returns when all are done. The first exception from `work` is thrown again here.
 */
template <typename Work>
void parallelRows(int width, int height, const Work& work) {
  // A band outweighs the start of a thread. There are many, so that a phone's big cores take more than its small ones.
  constexpr int kPixelsPerBand = 1 << 17;
  const int bandRows = std::max(1, kPixelsPerBand / std::max(1, width));
  const int bands = (height + bandRows - 1) / bandRows;

  std::atomic<int> next{0};
  std::once_flag failed;
  std::exception_ptr failure;
  const auto takeBands = [&] {
    try {
      for (int band = next++; band < bands; band = next++) {
        work(band * bandRows, std::min(height, (band + 1) * bandRows));
      }
    } catch (...) {
      next = bands;
      std::call_once(failed, [&] { failure = std::current_exception(); });
    }
  };

  const int threads = std::min(bands, static_cast<int>(std::thread::hardware_concurrency()));
  std::vector<std::thread> others;
  others.reserve(std::max(0, threads));
  for (int started = 1; started < threads; started++) {
    try {
      others.emplace_back(takeBands);
    } catch (const std::system_error&) {
      break;  // The threads that did start share the work.
    }
  }
  takeBands();
  for (std::thread& thread : others) {
    thread.join();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace twinlens
