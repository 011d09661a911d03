#pragma once

#include <cstddef>
#include <exception>
#include <vector>

namespace isingtc::numeric {

/// Calls `task(i)` for every i below `count`, on all cores. If tasks throw, the exception of the
/// lowest i is rethrown, so that even failures do not depend on the thread count.
template <class Task>
void parallel_for(std::size_t count, const Task& task) {
  std::vector<std::exception_ptr> failures(count);
#pragma omp parallel for schedule(dynamic) if (count > 1)
  for (std::size_t i = 0; i < count; ++i) {
    try {
      task(i);
    } catch (...) {
      failures[i] = std::current_exception();
    }
  }
  for (const auto& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace isingtc::numeric
