#pragma once

#include <set>

#include "cli/table/rows.hpp"

namespace isingtc::cli {

/// Whether a point or a comma marks the decimals of a table. Only a number such as 1,250 or 1.250
/// needs that, since any other can be read in one way at most.
class DecimalMark {
 public:
  /// `declared` is the user's mark, if any.
  DecimalMark(const Header& header, std::optional<char> declared)
      : header_(header), declared_(declared) {}

  /// Notes what these rows show. Throws InvalidInput if that puts earlier rows in doubt.
  void learn_from(const std::vector<Row>& rows);

  /// With a decimal point, and no groups. Throws InvalidInput if it can be read in two ways.
  std::string plain(std::string_view cell);

 private:
  struct Signs {
    std::set<char> decimal;
    std::set<char> grouping;
    void note(std::string_view cell);
  };

  [[nodiscard]] const Signs& signs() const { return used_.decimal.empty() ? unused_ : used_; }
  [[nodiscard]] std::optional<char> mark() const;
  std::string plain_numeral(std::string_view numeral, bool has_exponent, std::string_view cell);

  const Header& header_;
  std::optional<char> declared_;
  Signs used_;
  Signs unused_;  ///< counts only while the columns in use show nothing, since "2,3" may be a list
  bool has_hundreds_ = false;      ///< a coupling such as 500, beside which 1.250 may be 1250
  std::optional<char> relied_on_;  ///< the mark by which a number of two readings was read
};

}  // namespace isingtc::cli
