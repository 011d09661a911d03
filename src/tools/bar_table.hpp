#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <string>
#include <vector>

namespace isingtc::tools {

/// The rows of Table 1 that the convergence figure shows, each at Jy = 0 and at Jy = Jx.
inline constexpr std::array<std::string_view, 3> convergence_jx{"1.0", "0.1", "0.01"};

/// One entry of Table 1, for the larger bars. The numbers are kept as they were printed.
struct BarRow {
  std::string jx, ratio;
  std::string sizes_3_4, sizes_4_5;
  std::string sizes_5_6;  ///< empty unless the convergence figure shows this entry

  [[nodiscard]] bool is_in_figure() const {
    return std::ranges::count(convergence_jx, jx) > 0 && (ratio == "0" || ratio == "1");
  }
};

inline constexpr const char* bar_columns = "jx\tjy_over_jx\tsizes_3_4\tsizes_4_5";
inline constexpr const char* largest_bar_columns = "jx\tjy_over_jx\tsizes_5_6";

/// The roots for sizes 5 and 6 have a file of their own, since few machines can remake them.
std::filesystem::path largest_bar_table(const std::filesystem::path& bar_table);

/// The roots up to size 5.
BarRow computed_bar_row(const std::string& jx, const std::string& ratio);

/// Reads both files. No rows if the first does not exist.
std::vector<BarRow> read_bar_table(const std::filesystem::path& path);

}  // namespace isingtc::tools
