#pragma once

#include "cli/arguments.hpp"
#include "cli/table/rows.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::cli {

/// The pieces of a table of results, for writing one row at a time.
class BatchOutput {
 public:
  BatchOutput(Cells headings, Problem problem, const Options& options, Format format);

  [[nodiscard]] std::string opening() const;
  [[nodiscard]] std::string row(const Row& input, const CriticalTemperature& result) const;
  [[nodiscard]] std::string row(const Row& input, const InterchainCoupling& result) const;
  [[nodiscard]] std::string separator() const { return format_ == Format::json ? "," : ""; }
  [[nodiscard]] std::string closing() const;

 private:
  [[nodiscard]] std::string line(const Cells& cells) const;
  [[nodiscard]] std::string text_row(const Row& input, const Cells& results) const;
  [[nodiscard]] std::string data_row(const Row& input, const Fields& fields) const;

  Cells columns_;                       ///< the input's and then ours, with no name twice
  std::vector<std::string_view> keys_;  ///< of the fields that fill ours in CSV
  Basis basis_;
  Problem problem_;
  Format format_;
};

}  // namespace isingtc::cli
