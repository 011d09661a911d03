#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace isingtc::tools {

/// One entry of Table 1, for the larger bars. The numbers are kept as they were printed.
struct BarRow {
  std::string jx, ratio;
  std::string sizes_3_4, sizes_4_5;
};

inline constexpr const char* bar_columns = "jx\tjy_over_jx\tsizes_3_4\tsizes_4_5";

/// None if the file does not exist.
std::vector<BarRow> read_bar_table(const std::filesystem::path& path);

}  // namespace isingtc::tools
