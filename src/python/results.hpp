#pragma once

#include <cstdint>
#include <unordered_map>

#include "isingtc/front_end.hpp"

namespace isingtc::python {

/// One field of many results. A result that lacks the field has NaN, or the empty text.
struct Column {
  std::string_view key;
  std::vector<double> numbers{};
  /// Most texts repeat, so each is kept once, and results point to it.
  std::vector<std::uint32_t> codes{};
  std::vector<std::string> texts{""};
  std::unordered_map<std::string, std::uint32_t> code_of_text{{"", 0}};
};

/// Results of one method, turned from rows into columns.
class Results {
 public:
  Results(std::string method, std::size_t count) : method(std::move(method)), count_(count) {}

  void store(std::size_t index, const Fields& fields);

  std::string method;
  std::vector<Column> columns;
  std::vector<std::string> warnings;

 private:
  Column& column(std::string_view key);
  void store_text(Column& column, std::size_t index, const std::string& text) const;

  std::size_t count_;
};

/// Appends the texts that `all` lacks.
void add_new(std::vector<std::string>& all, const std::vector<std::string>& texts);

}  // namespace isingtc::python
