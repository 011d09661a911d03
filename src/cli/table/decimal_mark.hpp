#pragma once

#include <optional>
#include <string>

namespace isingtc::cli {

/// Decides whether a point or a comma is the decimal mark of a file. Only a number such as 1,234 or
/// 1.234 needs deciding, since its mark could also group thousands.
class DecimalMark {
 public:
  /// `declared` is the user's choice, if any. Files with semicolons usually have decimal commas.
  DecimalMark(std::optional<char> declared, char delimiter);

  /// Notes the mark of a number that can be read only one way.
  void learn_from(const std::string& number);

  /// The number with a decimal point and a plain minus. Throws InvalidInput if it is ambiguous.
  [[nodiscard]] std::string normalise(const std::string& cell) const;

 private:
  std::optional<char> declared_;
  char usual_;
  bool seen_point_ = false;
  bool seen_comma_ = false;
};

}  // namespace isingtc::cli
