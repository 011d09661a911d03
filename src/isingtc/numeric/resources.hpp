// What the system lets this process use. `root` lets a test supply its own /proc and /sys.

#pragma once

#include <cstddef>
#include <string>

namespace isingtc::numeric {

/// The bytes that this process can still take, and what sets that limit.
struct MemoryLimit {
  double bytes;
  std::string owner;  ///< as in "this machine has"
};

/// The least of the machine's free memory, of what each enclosing cgroup has left, and of
/// `ulimit -v` and `-d`. Infinite if none can be read.
MemoryLimit available_memory(const std::string& root = "");

/// The least CPU quota of the enclosing cgroups, in cores, as `docker --cpus` sets it. Infinite if
/// there is none.
double cpu_quota(const std::string& root = "");

/// The cores that this process may run on, but no more than its quota pays for.
std::size_t usable_cores();

}  // namespace isingtc::numeric
