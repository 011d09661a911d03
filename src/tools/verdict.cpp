// The first thing that make reproduce runs: the paper's own numbers, recomputed. It links the
// reproduction and nothing above it.

#include <iostream>

#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/failed_run.hpp"
#include "isingtc/audit/source_record.hpp"
#include "isingtc/audit/summary.hpp"
#include "tools/saved_entries.hpp"

namespace isingtc::tools {
namespace {

std::vector<audit::Entry> proven_entries() {
  const paper::Published printed = paper::published();
  std::vector<audit::Entry> entries = audit::run_tasks(audit::reproduction_tasks(printed));
  for (const audit::Entry& other : audit::mark_miscopies(entries, audit::miscopies_in(printed))) {
    entries.push_back(other);
  }
  return entries;
}

int show(const std::vector<audit::Entry>& entries) {
  const paper::Published printed = paper::published();
  std::cout << '\n'
            << table1_text(printed.table1, entries) << '\n'
            << table2_text(printed.table2, entries) << '\n'
            << std::flush;
  const bool has_failed = !audit::failures(entries).empty();
  if (has_failed) std::cerr << audit::failure_text(entries);
  std::cout << verdict_line(entries);
  return has_failed ? 1 : 0;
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
} catch (const isingtc::audit::UnreadableRow& row) {
  std::cerr << failure_text(row);
  return 1;
} catch (const std::exception& error) {
  std::cerr << "isingtc-verdict: " << error.what() << '\n';
  return 1;
}
