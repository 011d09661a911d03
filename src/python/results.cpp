#include "python/results.hpp"

#include <algorithm>
#include <limits>

namespace isingtc::python {

void add_new(std::vector<std::string>& all, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) {
    if (std::ranges::count(all, text) == 0) all.push_back(text);
  }
}

Column& Results::column(std::string_view key) {
  const auto found = std::ranges::find(columns, key, &Column::key);
  return found != columns.end() ? *found : columns.emplace_back(Column{key});
}

void Results::store_text(Column& column, std::size_t index, const std::string& text) const {
  column.codes.resize(count_);
  if (index > 0 && column.texts[column.codes[index - 1]] == text) {
    column.codes[index] = column.codes[index - 1];
    return;
  }
  const auto [entry, is_new] = column.code_of_text.try_emplace(text, column.texts.size());
  if (is_new) column.texts.push_back(text);
  column.codes[index] = entry->second;
}

void Results::store(std::size_t index, const Fields& fields) {
  for (const auto& [key, content] : fields) {
    if (const auto* number = std::get_if<double>(&content)) {
      std::vector<double>& numbers = column(key).numbers;
      numbers.resize(count_, std::numeric_limits<double>::quiet_NaN());
      numbers[index] = *number;
    } else if (const auto* text = std::get_if<std::string>(&content)) {
      store_text(column(key), index, *text);
    } else if (const auto* list = std::get_if<std::vector<std::string>>(&content)) {
      add_new(warnings, *list);
    }
  }
}

}  // namespace isingtc::python
