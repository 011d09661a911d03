#pragma once

#include <array>
#include <string>
#include <vector>

#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// A row of cells, read as the headings of a table.
class Header {
 public:
  explicit Header(const std::vector<std::string>& cells = {});

  [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
  /// Which of jx, jy and jz it lacks. A header lacks none.
  [[nodiscard]] const std::vector<std::string>& missing() const { return missing_; }
  /// Where jx, jy and jz stand.
  [[nodiscard]] const std::array<std::size_t, 3>& coupling_columns() const { return columns_; }

  [[nodiscard]] bool names_the_columns_of(const Header& other) const;

  /// Throws InvalidInput if a coupling is named twice, or with a unit other than `unit`. Warns of
  /// columns that look like options, since they are not obeyed.
  void check(Unit unit) const;

 private:
  std::vector<std::string> headings_;
  std::vector<std::string> keys_;
  std::vector<std::string> missing_;
  std::array<std::size_t, 3> columns_{};
};

/// Without the spaces, ordinary or not, at either end.
std::string trimmed(std::string_view text);

}  // namespace isingtc::cli
