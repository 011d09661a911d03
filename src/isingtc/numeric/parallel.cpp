#include "isingtc/numeric/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <thread>
#include <utility>
#include <vector>

#include "isingtc/numeric/resources.hpp"

namespace isingtc::numeric {
namespace {

std::atomic<std::size_t> chosen_thread_count = 0;
thread_local bool inside_loop = false;

}  // namespace

std::size_t thread_count() {
  if (const std::size_t chosen = chosen_thread_count; chosen > 0) return chosen;
  const char* const setting = std::getenv("OMP_NUM_THREADS");
  const long asked = setting != nullptr ? std::strtol(setting, nullptr, 10) : 0;
  return asked > 0 ? std::min(asked, 1024L) : usable_cores();
}

void set_thread_count(std::size_t count) {
  chosen_thread_count = count;
}

void parallel_for(std::size_t count, std::size_t workers,
                  const std::function<void(std::size_t, std::size_t)>& task) {
  workers = inside_loop ? 1 : std::min(workers, count);
  std::vector<std::exception_ptr> failures(count);
  std::atomic<std::size_t> next = 0;
  const auto work = [&](std::size_t worker) {
    const bool was_inside = std::exchange(inside_loop, inside_loop || workers > 1);
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        task(i, worker);
      } catch (...) {
        failures[i] = std::current_exception();
        next = count;  // every lower i has already begun
      }
    }
    inside_loop = was_inside;
  };
  std::vector<std::thread> threads;
  for (std::size_t worker = 1; worker < workers; ++worker) {
    try {
      threads.emplace_back(work, worker);
    } catch (const std::exception&) {
      break;  // the system has no more threads to give, and fewer reach the same result
    }
  }
  work(0);
  for (std::thread& thread : threads) thread.join();
  for (const auto& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace isingtc::numeric
