#pragma once

#include "cli/table/rows.hpp"

namespace isingtc::cli {

/// The columns that say how the numbers of each row are meant: unit, convention, doublet, and a
/// mask such as jx.mask. The options hold for every row, so a row that says otherwise is bad.
class Settings {
 public:
  Settings(const Header& header, const Options& options, const std::vector<Row>& first_rows);

  void check(Row& row) const;
  [[nodiscard]] bool has(std::size_t column) const;

 private:
  enum class Kind { unit, convention, doublet, mask };

  struct Setting {
    std::size_t column;
    Kind kind;
    Role::Kind unit_of = Role::Kind::energy;
  };

  [[nodiscard]] std::optional<Setting> setting_in(std::size_t column,
                                                  const std::vector<Row>& first_rows) const;
  void require_agreement(const Setting& setting, const std::string& cell) const;

  const Header& header_;
  Options options_;
  std::vector<Setting> settings_;
};

}  // namespace isingtc::cli
