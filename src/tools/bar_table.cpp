#include "tools/bar_table.hpp"

#include <fstream>
#include <sstream>

namespace isingtc::tools {

std::vector<BarRow> read_bar_table(const std::filesystem::path& path) {
  std::ifstream file(path);
  std::vector<BarRow> rows;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    BarRow& row = rows.emplace_back();
    if (!(std::istringstream(line) >> row.jx >> row.ratio >> row.sizes_3_4 >> row.sizes_4_5)) {
      throw std::runtime_error("malformed line in " + path.string() + ": " + line);
    }
  }
  return rows;
}

}  // namespace isingtc::tools
