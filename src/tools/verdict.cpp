// The first thing that make reproduce runs: the paper's own numbers, recomputed. It links the
// reproduction and nothing above it.

#include <iostream>

#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/summary.hpp"
#include "tools/saved_entries.hpp"

namespace isingtc::tools {
namespace {

std::vector<audit::Entry> proven_entries() {
  const paper::Published printed = paper::published();
  return audit::run_tasks(audit::reproduction_tasks(printed));
}

int show(const std::vector<audit::Entry>& entries) {
  const paper::Published printed = paper::published();
  std::cout << '\n'
            << table1_text(printed.table1, entries) << '\n'
            << table2_text(printed.table2, entries) << '\n'
            << std::flush;
  const auto failed = audit::failures(entries);
  constexpr std::size_t most = 10;  // more would push the tables off the screen
  for (std::size_t i = 0; i < std::min(failed.size(), most); ++i) std::cerr << failed[i] << '\n';
  if (failed.size() > most) std::cerr << "and " << failed.size() - most << " more\n";
  // The command is not built yet, so the reason must be given here.
  for (const audit::Entry& entry : entries) {
    if (entry.trouble.empty()) continue;
    std::cerr << "The first without a proof is " << entry.id << ":\n" << entry.trouble << ".\n";
    break;
  }
  std::cout << verdict_line(entries);
  return failed.empty() ? 0 : 1;
}

}  // namespace
}  // namespace isingtc::tools

int main(int argc, char** argv) try {
  using namespace isingtc::tools;
  const std::string action = argc == 3 ? argv[1] : "";
  if (argc == 1) return show(proven_entries());
  if (action == "show") return show(saved_entries(argv[2]));
  if (action != "prove") throw std::runtime_error("usage: no arguments, prove FILE, or show FILE");
  save_entries(argv[2], proven_entries());
  return 0;
} catch (const std::exception& error) {
  std::cerr << "isingtc-verdict: " << error.what() << '\n';
  return 1;
}
