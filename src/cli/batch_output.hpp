#pragma once

#include "cli/console.hpp"
#include "cli/table/table_reader.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// The pieces of a table of results, for writing one row at a time.
class BatchOutput {
 public:
  BatchOutput(const std::vector<std::string>& header, const Options& options, Format format);

  [[nodiscard]] std::string opening() const;
  [[nodiscard]] std::string row(const Row& input, const CriticalTemperature& result) const;
  [[nodiscard]] std::string separator() const { return format_ == Format::json ? "," : ""; }
  [[nodiscard]] std::string closing() const;

 private:
  [[nodiscard]] std::string line(const std::vector<std::string>& cells) const;

  std::vector<std::string> columns_;  ///< the input's and then ours, with no name twice
  Basis basis_;
  bool statistical_;
  bool in_kelvin_;
  Format format_;
};

}  // namespace isingtc::cli
