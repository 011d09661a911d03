#include "isingtc/numeric/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <fstream>
#include <optional>
#include <sstream>

namespace isingtc::numeric {
namespace {

/// The number that follows `key` at the start of a line; with no key, the file's first number.
std::optional<double> number_in(const std::string& path, const std::string& key = "") {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with(key)) continue;
    unsigned long long number = 0;
    if (std::istringstream(line.substr(key.size())) >> number) return static_cast<double>(number);
  }
  return std::nullopt;
}

struct CgroupFiles {
  const char *mount, *limit, *usage, *cached_prefix;
};
constexpr CgroupFiles cgroup_1{"/sys/fs/cgroup/memory", "/memory.limit_in_bytes",
                               "/memory.usage_in_bytes", "total_"};
constexpr CgroupFiles cgroup_2{"/sys/fs/cgroup", "/memory.max", "/memory.current", ""};

/// A container sees only the top of its `group`, so levels that are missing are passed over.
double left_in_cgroup(const std::string& root, const CgroupFiles& files, std::string group) {
  double least = HUGE_VAL;
  for (;; group.erase(group.rfind('/'))) {
    const std::string folder = std::string(root).append(files.mount).append(group);
    double left = number_in(folder + files.limit).value_or(HUGE_VAL) -
                  number_in(folder + files.usage).value_or(0);
    for (const char* cache : {"active_file ", "inactive_file "}) {  // given back on demand
      left +=
          number_in(folder + "/memory.stat", std::string(files.cached_prefix) + cache).value_or(0);
    }
    least = std::min(least, left);
    if (group.find('/') == std::string::npos) return least;
  }
}

}  // namespace

MemoryLimit available_memory(const std::string& root) {
  MemoryLimit least{HUGE_VAL, ""};
  const auto consider = [&](double bytes, const char* owner) {
    if (bytes < least.bytes) least = {std::max(bytes, 0.0), owner};
  };
  const auto page = static_cast<double>(sysconf(_SC_PAGESIZE));
  if (const auto kibibytes = number_in(root + "/proc/meminfo", "MemAvailable:")) {
    consider(1024 * *kibibytes, "this machine");
  } else if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
    consider(page * static_cast<double>(pages), "this machine");
  }
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(groups, number, ':') &&
                                               std::getline(groups, controllers, ':') &&
                                               std::getline(groups, group);) {
    if (!controllers.empty() && controllers.find("memory") == std::string::npos) continue;
    consider(left_in_cgroup(root, controllers.empty() ? cgroup_2 : cgroup_1, group),
             "this process's cgroup");
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    const double mapped = page * number_in(root + "/proc/self/statm").value_or(0);
    consider(static_cast<double>(limit.rlim_cur) - mapped, "this process's ulimit -v");
  }
  return least;
}

}  // namespace isingtc::numeric
