// Computes the data that takes too long for every build. Each row is saved as soon as it is known,
// and rows already in the file are skipped, so an interrupted run resumes.

#include <algorithm>
#include <iostream>

#include <fmt/format.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/bulk/point_plan.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/paper/published.hpp"
#include "isingtc/storage/table_file.hpp"
#include "output/console.hpp"
#include "tools/bar_table.hpp"

namespace isingtc::tools {
namespace {

using Path = std::filesystem::path;
using output::logged_progress, storage::append_row;

void extend_bars(const Path& bar_table) {
  const auto done = read_bar_table(bar_table);
  const paper::Table table = audit::without_readers_rows(paper::published().table1);
  for (std::size_t i = 1; i < table.size(); ++i) {
    for (const std::string ratio : paper::table1_ratios) {
      const std::string& jx = table[i].front();
      const auto same = [&](const BarRow& row) { return row.jx == jx && row.ratio == ratio; };
      if (std::any_of(done.begin(), done.end(), same)) continue;
      std::cerr << fmt::format("bars, row {} of {}: Jx/Jz = {}, Jy/Jx = {}\n", i, table.size() - 1,
                               jx, ratio);
      const BarRow row = computed_bar_row(jx, ratio);
      append_row(bar_table, bar_columns,
                 fmt::format("{}\t{}\t{}\t{}", jx, ratio, row.sizes_3_4, row.sizes_4_5));
    }
  }
}

void extend_largest_bars(const Path& bar_table, const Path& checkpoints) {
  for (const BarRow& row : read_bar_table(bar_table)) {
    if (!row.is_in_figure() || !row.sizes_5_6.empty()) continue;
    std::filesystem::create_directories(checkpoints);
    const Options options{
        .method = Method::bars,
        .digits = 7,
        .sizes = {5, 6},
        .progress = logged_progress(fmt::format("Jx/Jz = {}, Jy/Jx = {}, ", row.jx, row.ratio)),
        .checkpoint = checkpoints / fmt::format("bars-{}-{}.checkpoint", row.jx, row.ratio)};
    const double jy = std::stod(row.jx) * std::stod(row.ratio);
    const std::string tc = critical_temperature(row.jx, jy, 1, options).tc.decimal;
    append_row(largest_bar_table(bar_table), largest_bar_columns,
               fmt::format("{}\t{}\t{}", row.jx, row.ratio, tc));
    std::filesystem::remove(options.checkpoint);
  }
}

}  // namespace
}  // namespace isingtc::tools

int main(int argc, char** argv) try {
  const std::vector<std::string> args(argv + 1, argv + argc);
  if (args.size() == 2 && args[0] == "bars") {
    isingtc::tools::extend_bars(args[1]);
  } else if (args.size() == 3 && args[0] == "largest-bars") {
    isingtc::tools::extend_largest_bars(args[1], args[2]);
  } else if (args.size() == 4 && args[0] == "points") {
    const isingtc::bulk::Ranks alone;
    isingtc::bulk::PointPlan{args[1], args[2], args[3], isingtc::output::logged_progress}.measure(
        alone, {alone, 0, 1});
  } else {
    throw std::runtime_error(
        "usage: bars OUTPUT, largest-bars BAR-TABLE CHECKPOINT-FOLDER, or "
        "points PLAN OUTPUT CHECKPOINT-FOLDER");
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << "isingtc-extend: " << error.what() << '\n';
  return 1;
}
