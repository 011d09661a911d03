#include "output/csv_writer.hpp"

#include <algorithm>
#include <string_view>

namespace isingtc::output {
namespace {

bool is_formula(const std::string& cell) {
  const auto first = cell.find_first_not_of(" \t\r\n");
  if (first == std::string::npos ||
      std::string_view("=+-@").find(cell[first]) == std::string::npos) {
    return false;
  }
  if (cell[first] == '=' || cell[first] == '@') return true;
  const std::string_view rest = std::string_view(cell).substr(first + 1);
  const std::string_view mantissa = rest.substr(0, rest.find_first_of("eE"));
  std::string_view exponent = rest.substr(std::min(rest.size(), mantissa.size() + 1));
  if (exponent.starts_with('-') || exponent.starts_with('+')) exponent.remove_prefix(1);
  const bool is_number = !mantissa.empty() &&
                         mantissa.find_first_not_of("0123456789.,") == std::string::npos &&
                         exponent.find_first_not_of("0123456789") == std::string::npos;
  return !is_number;
}

std::string csv_cell(const std::string& text) {
  std::string cell = is_formula(text) ? "'" + text : text;
  // Semicolons and tabs are quoted too, for spreadsheets that would split on them.
  // A bare # would start a comment when the table is read again.
  const auto is_special = [](char letter) {
    return letter == ',' || letter == ';' || letter == '"' || (letter >= '\t' && letter <= '\r');
  };
  if (std::ranges::none_of(cell, is_special) && !(cell.size() > 1 && cell.starts_with('#')))
    return cell;
  std::string quoted = "\"";
  for (const char letter : cell) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace

std::string csv_line(const std::vector<std::string>& cells) {
  std::string line;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i > 0) line += ',';
    line += csv_cell(cells[i]);
  }
  line += '\n';
  return line;
}

std::string printable(std::string text) {
  const auto is_control = [](unsigned char letter) { return letter < 0x20 || letter == 0x7f; };
  std::replace_if(text.begin(), text.end(), is_control, ' ');
  return text;
}

}  // namespace isingtc::output
