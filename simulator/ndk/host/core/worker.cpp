#include "core/worker.h"

#include <atomic>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

namespace host {
namespace {

std::atomic<bool> halted{false};
constexpr std::chrono::seconds kIdleLife{1};

}  // namespace

struct Worker::State {
  std::mutex mutex;
  std::condition_variable changed;
  std::multimap<Time, std::function<void()>> tasks;
  bool running = false;
  bool ended = false;
};

Worker::Worker() : state_(std::make_shared<State>()) {}

Worker::~Worker() {
  const std::lock_guard lock(state_->mutex);
  state_->ended = true;
  state_->changed.notify_one();
}

void Worker::haltAll() { halted = true; }

void Worker::post(std::function<void()> task, Time due) {
  const std::lock_guard lock(state_->mutex);
  state_->tasks.emplace(due, std::move(task));
  state_->changed.notify_one();
  if (!std::exchange(state_->running, true)) {
    std::thread(run, state_).detach();
  }
}

void Worker::run(const std::shared_ptr<State>& state) {
  std::unique_lock lock(state->mutex);
  const auto hasNews = [&] { return state->ended || !state->tasks.empty(); };
  while (state->changed.wait_for(lock, kIdleLife, hasNews) && !state->ended && !halted) {
    const Time due = state->tasks.begin()->first;
    if (due > std::chrono::steady_clock::now()) {
      state->changed.wait_until(lock, due);
    } else {
      auto task = std::move(state->tasks.extract(state->tasks.begin()).mapped());
      lock.unlock();
      std::exchange(task, nullptr)();
      lock.lock();
    }
  }
  state->running = false;
}

}  // namespace host
