#include "isingtc/storage/table_file.hpp"

#include <fstream>
#include <stdexcept>

namespace isingtc::storage {

void append_row(const std::filesystem::path& path, const char* heading, const std::string& row) {
  const std::string start = std::filesystem::exists(path) ? "" : std::string(heading) + '\n';
  std::ofstream file(path, std::ios::app);
  if (!(file << start + row + '\n' << std::flush)) {
    throw std::runtime_error("cannot write " + path.string());
  }
}

}  // namespace isingtc::storage
