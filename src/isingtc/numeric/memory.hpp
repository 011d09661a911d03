#pragma once

#include <string>

namespace isingtc::numeric {

/// The bytes that this process can still take, and what sets that limit.
struct MemoryLimit {
  double bytes;
  std::string owner;  ///< as in "this machine has"
};

/// The least of the machine's free memory, of what each enclosing cgroup has left, and of
/// `ulimit -v`. Infinite if none can be read. `root` lets a test supply /proc and /sys.
MemoryLimit available_memory(const std::string& root = "");

}  // namespace isingtc::numeric
