// What makes a long search safe: its checkpoint, and knowing whether it fits in memory.

#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "catch.hpp"
#include "isingtc/bars/workspace.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/resources.hpp"

namespace isingtc::bars {
namespace {

struct ScratchFolder {
  std::filesystem::path path =
      std::filesystem::temp_directory_path() / ("isingtc-test-" + std::to_string(getpid()));

  ScratchFolder() { std::filesystem::create_directories(path); }
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
  }

  void write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((path / name).parent_path());
    std::ofstream(path / name) << text;
  }
};

struct Interrupted : std::exception {};

/// Runs `solve` again and again, breaking off after `patience` products each time until it ends.
template <class Solve>
void check_resuming(const Solve& solve, int patience) {
  const ScratchFolder folder;
  int products = 0;
  int most = 1000;
  Options options{.method = Method::bars, .progress = [&](const std::string& line) {
                    if (line.find("product") != std::string::npos && ++products > most) {
                      throw Interrupted();
                    }
                  }};
  const double unbroken = solve(options);
  REQUIRE(products > patience);

  options.checkpoint = folder.path / "run";
  most = patience;
  std::optional<double> resumed;
  for (int sitting = 0; sitting < 20 && !resumed; ++sitting) {
    products = 0;
    try {
      resumed = solve(options);
    } catch (const Interrupted&) {
      CHECK(std::filesystem::file_size(options.checkpoint) > 1'000'000);
    }
  }
  CHECK(resumed == unbroken);

  products = 0;
  CHECK(solve(options) == unbroken);
  CHECK(products == 0);
  CHECK(std::filesystem::file_size(options.checkpoint) < 1000);
}

}  // namespace

TEST_CASE("a search broken off again and again gives the answer of an unbroken one", "[slow]") {
  check_resuming([](auto& options) { return critical_temperature(1, 0.5, 1, options).tc.value; },
                 8);
  check_resuming([](auto& options) { return solve_bar(5, 0.3, 0.2, 0.2, options).kappa.value; },
                 14);
}

TEST_CASE("a checkpoint holds the central value, when errors are carried through") {
  const ScratchFolder folder;
  Options options{.method = Method::bars, .sizes = {3, 4}};
  const Value plain = critical_temperature("0.50(1)", 0.2, 1, options).tc;
  options.checkpoint = folder.path / "run";
  for (int sitting = 0; sitting < 2; ++sitting) {
    const Value saved = critical_temperature("0.50(1)", 0.2, 1, options).tc;
    CHECK((saved.value == plain.value && saved.uncertainty == plain.uncertainty));
  }
  CHECK_THROWS_WITH(interchain_coupling(2, 1, 1, options), containing("not a coupling"));
}

TEST_CASE("the memory at hand is the least of the machine's and of each enclosing cgroup's") {
  const ScratchFolder root;
  const auto limit = [&] { return numeric::available_memory(root.path); };
  root.write("proc/meminfo", "MemTotal: 9000 kB\nMemFree: 10 kB\nMemAvailable:  8000 kB\n");
  root.write("proc/self/cgroup", "0::/jobs/mine\n");
  root.write("sys/fs/cgroup/jobs/mine/memory.max", "max\n");
  CHECK((limit().bytes == 8000 * 1024 && limit().owner == "this machine"));

  root.write("sys/fs/cgroup/jobs/memory.max", "5000\n");
  root.write("sys/fs/cgroup/jobs/memory.current", "3000\n");
  root.write("sys/fs/cgroup/jobs/memory.stat", "file 900\ninactive_file 300\nactive_file 100\n");
  CHECK((limit().bytes == 2400 && limit().owner == "this process's cgroup"));

  root.write("sys/fs/cgroup/jobs/mine/memory.high", "900\n");
  CHECK(limit().bytes == 900);

  // The first version, in a container that sees its own group as the root.
  root.write("proc/self/cgroup", "5:cpu,cpuacct:/other\n4:memory:/docker/abc\n0::/\n");
  root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "7000\n");
  root.write("sys/fs/cgroup/memory/memory.usage_in_bytes", "1000\n");
  root.write("sys/fs/cgroup/memory/memory.stat", "inactive_file 1\ntotal_inactive_file 200\n");
  CHECK(limit().bytes == 6200);
}

TEST_CASE("the CPU quota is the least of each enclosing cgroup's") {
  const ScratchFolder root;
  root.write("proc/self/cgroup", "0::/jobs/mine\n");
  root.write("sys/fs/cgroup/jobs/mine/cpu.max", "max 100000\n");
  CHECK(numeric::cpu_quota(root.path) == HUGE_VAL);
  root.write("sys/fs/cgroup/jobs/cpu.max", "150000 100000\n");
  CHECK(numeric::cpu_quota(root.path) == 1.5);

  root.write("proc/self/cgroup", "6:cpuset:/jobs\n5:cpu,cpuacct:/docker/abc\n");
  root.write("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  CHECK(numeric::cpu_quota(root.path) == HUGE_VAL);
  root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "100000\n");
  CHECK(numeric::cpu_quota(root.path) == 1);
}

}  // namespace isingtc::bars
