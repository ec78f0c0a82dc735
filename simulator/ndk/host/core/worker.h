#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace host {

using Time = std::chrono::steady_clock::time_point;

/** A thread of the platform. It starts with its first task. Ending it drops what waits and never waits itself. */
class Worker {
 public:
  Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  void post(std::function<void()> task, Time due = std::chrono::steady_clock::now());

  /** For power-off: no task of any worker starts after this. */
  static void haltAll();

 private:
  struct State;
  static void run(const std::shared_ptr<State>& state);

  std::shared_ptr<State> state_;
};

}  // namespace host
