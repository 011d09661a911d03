#include "isingtc/numeric/resources.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <optional>
#include <sstream>
#include <thread>
#include <tuple>
#include <vector>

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

struct Cgroup {
  std::string folder;
  bool is_version_1;
};

/// This process's cgroup for one controller, and all that enclose it. A container sees only the
/// outermost, so some of the folders may not exist.
std::vector<Cgroup> enclosing_cgroups(const std::string& root, const std::string& controller) {
  std::vector<Cgroup> all;
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(groups, number, ':') &&
                                               std::getline(groups, controllers, ':') &&
                                               std::getline(groups, group);) {
    const bool is_version_1 = !controllers.empty();
    if (is_version_1 && (',' + controllers + ',').find(',' + controller + ',') == std::string::npos)
      continue;
    const std::string mount = root + "/sys/fs/cgroup" + (is_version_1 ? '/' + controller : "");
    for (;; group.erase(group.rfind('/'))) {
      all.push_back({mount + group, is_version_1});
      if (group.find('/') == std::string::npos) break;
    }
  }
  return all;
}

double memory_left_in(const Cgroup& group) {
  const auto limit = [&](const char* file) {
    return number_in(group.folder + file).value_or(HUGE_VAL);
  };
  const auto amount = [&](const char* file, const char* key = "") {
    return number_in(group.folder + file, key).value_or(0);
  };
  // Cached files count as used, but are given back on demand.
  if (group.is_version_1) {
    return limit("/memory.limit_in_bytes") - amount("/memory.usage_in_bytes") +
           amount("/memory.stat", "total_active_file ") +
           amount("/memory.stat", "total_inactive_file ");
  }
  // Above memory.high a process is not killed, but slowed almost to a stop.
  return std::min(limit("/memory.max"), limit("/memory.high")) - amount("/memory.current") +
         amount("/memory.stat", "active_file ") + amount("/memory.stat", "inactive_file ");
}

double cpu_quota_of(const Cgroup& group) {
  double quota = 0;
  double period = 0;
  if (group.is_version_1) {
    std::ifstream(group.folder + "/cpu.cfs_quota_us") >> quota;
    std::ifstream(group.folder + "/cpu.cfs_period_us") >> period;
  } else {
    std::ifstream(group.folder + "/cpu.max") >> quota >> period;
  }
  return quota > 0 && period > 0 ? quota / period : HUGE_VAL;  // no limit is -1, or "max"
}

std::size_t cores_in_affinity() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace

MemoryLimit available_memory(const std::string& root) {
  MemoryLimit least{HUGE_VAL, ""};
  const auto consider = [&](double bytes, const char* owner) {
    if (bytes < least.bytes) least = {std::max(bytes, 0.0), owner};
  };
  if (const auto kibibytes = number_in(root + "/proc/meminfo", "MemAvailable:")) {
    consider(1024 * *kibibytes, "this machine");
  } else if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
    consider(static_cast<double>(sysconf(_SC_PAGESIZE)) * static_cast<double>(pages),
             "this machine");
  }
  for (const Cgroup& group : enclosing_cgroups(root, "memory")) {
    consider(memory_left_in(group), "this process's cgroup");
  }
  for (const auto& [resource, used, owner] :
       {std::tuple{RLIMIT_AS, "VmSize:", "this process's ulimit -v"},
        {RLIMIT_DATA, "VmData:", "this process's ulimit -d"}}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      const double kibibytes = number_in(root + "/proc/self/status", used).value_or(0);
      consider(static_cast<double>(limit.rlim_cur) - 1024 * kibibytes, owner);
    }
  }
  return least;
}

double cpu_quota(const std::string& root) {
  double least = HUGE_VAL;
  for (const Cgroup& group : enclosing_cgroups(root, "cpu"))
    least = std::min(least, cpu_quota_of(group));
  return least;
}

std::size_t usable_cores() {
  static const double quota = std::ceil(cpu_quota());  // once, since every parallel loop asks
  return static_cast<std::size_t>(std::min(quota, static_cast<double>(cores_in_affinity())));
}

}  // namespace isingtc::numeric
