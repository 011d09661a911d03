#include "tools/bar_table.hpp"

#include <array>
#include <fstream>
#include <sstream>

#include <fmt/format.h>

#include "isingtc/isingtc.hpp"

namespace isingtc::tools {
namespace {

/// The first `Count` cells of each line below the heading.
template <std::size_t Count>
std::vector<std::array<std::string, Count>> read_cells(const std::filesystem::path& path) {
  std::ifstream file(path);
  std::vector<std::array<std::string, Count>> rows;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    std::istringstream cells(line);
    for (std::string& cell : rows.emplace_back()) cells >> cell;
    if (!cells) throw std::runtime_error("malformed line in " + path.string() + ": " + line);
  }
  return rows;
}

}  // namespace

std::filesystem::path largest_bar_table(const std::filesystem::path& bar_table) {
  return bar_table.parent_path() / "bars_5_6.tsv";
}

BarRow computed_bar_row(const std::string& jx, const std::string& ratio) {
  const std::string jy = fmt::format("{:.12g}", std::stod(jx) * std::stod(ratio));
  const auto tc = [&](int small) {
    const Options options{.method = Method::bars, .digits = 9, .sizes = {small, small + 1}};
    return critical_temperature(jx, jy, 1, options).tc.decimal;
  };
  return {jx, ratio, tc(3), tc(4), ""};
}

std::vector<BarRow> read_bar_table(const std::filesystem::path& path) {
  const auto largest = read_cells<3>(largest_bar_table(path));
  std::vector<BarRow> rows;
  for (const auto& [jx, ratio, sizes_3_4, sizes_4_5] : read_cells<4>(path)) {
    rows.push_back({jx, ratio, sizes_3_4, sizes_4_5, ""});
    for (const auto& cells : largest) {
      if (cells[0] == jx && cells[1] == ratio) rows.back().sizes_5_6 = cells[2];
    }
  }
  return rows;
}

}  // namespace isingtc::tools
