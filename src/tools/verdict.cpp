// The first thing that make reproduce runs: the paper's own numbers, recomputed. It links the
// reproduction and nothing above it.

#include <iostream>

#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/report.hpp"

int main() try {
  using namespace isingtc;
  constexpr int cell_width = 7;
  const paper::Published printed = paper::published();
  const auto entries = audit::run_tasks(audit::reproduction_tasks(printed));
  std::cout << "\nTable 1, recomputed: kTc/Jz for each Jx/Jz (down) and Jy/Jx (across)\n"
            << table_text(printed.table1, of_kind(entries, audit::Kind::table1), cell_width)
            << "\nTable 2, recomputed: Jx, Jy = 1, 0 | 1, 1 | 0.01, 0 | 0.01, 0.01\n"
            << table_text(printed.table2, of_kind(entries, audit::Kind::table2), cell_width) << '\n'
            << summary_text(entries) << std::flush;
  const auto failed = audit::mismatches(entries);
  for (const std::string& id : failed) std::cerr << "mismatch: " << id << '\n';
  return failed.empty() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "isingtc-verdict: " << error.what() << '\n';
  return 1;
}
