// Loops on all cores. Their threads end with them, so a child process inherits nothing that waits
// for a thread it does not have, as it would with OpenMP's pool.

#pragma once

#include <cstddef>
#include <functional>

namespace isingtc::numeric {

/// OMP_NUM_THREADS, which batch systems set, or else `usable_cores()`.
std::size_t thread_count();

/// Overrides that for the whole process; 0 restores it.
void set_thread_count(std::size_t count);

/// Calls `task(i, worker)` for every i below `count`. Worker 0 is the calling thread, and no two
/// running tasks share a worker. If tasks throw, the exception of the lowest i is rethrown, so that
/// even failures do not depend on the thread count. A loop inside a task runs on that task's
/// thread.
void parallel_for(std::size_t count, std::size_t workers,
                  const std::function<void(std::size_t, std::size_t)>& task);

inline void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task) {
  parallel_for(count, thread_count(), [&](std::size_t i, std::size_t) { task(i); });
}

}  // namespace isingtc::numeric
