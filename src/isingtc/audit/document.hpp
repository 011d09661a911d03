// Finds lines of paper.org when a message needs them. If the program held their numbers, it would
// have to be compiled again whenever the prose moved.

#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// Lines count from 1, and 0 stands for one that was not found.
class Document {
 public:
  explicit Document(const std::string& text);

  [[nodiscard]] std::size_t line_of_display(const std::string& tag) const;
  [[nodiscard]] std::size_t line_of_function(const std::string& name) const;
  [[nodiscard]] std::size_t line_of_row(const Place& place) const;

 private:
  std::vector<std::string> lines_;  ///< without their indentation
};

/// The paper.org of the folder that the program runs in.
Document checked_out_document();

/// A line of text in the form that editors know from compilers.
std::string message_at(std::size_t line, const std::string& text);

}  // namespace isingtc::audit
