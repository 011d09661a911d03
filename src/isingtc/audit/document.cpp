#include "isingtc/audit/document.hpp"

#include <fstream>

#include "isingtc/audit/words.hpp"

namespace isingtc::audit {
namespace {

/// A definition has a type before the name, and a call has "return", an "=" or a bracket there.
bool defines(const std::string& line, const std::string& name) {
  const std::size_t at = line.find(' ' + name + '(');
  if (at == std::string::npos || line.starts_with("return") || line.starts_with("//")) return false;
  return line.find_first_of("(=") > at && (line.ends_with('{') || line.ends_with(','));
}

}  // namespace

Document::Document(const std::string& text) : lines_(split(text, '\n')) {
  for (std::string& line : lines_) {
    line.erase(0, line.find_first_not_of(" \t"));
    line.erase(line.find_last_not_of(" \t\r") + 1);
  }
}

std::size_t Document::line_of_display(const std::string& tag) const {
  std::size_t start = 0;
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    if (lines_[i].starts_with("\\begin{equation")) start = i + 1;
    if (lines_[i].find("\\tag{" + tag + "}") != std::string::npos) return start + 1;
  }
  return 0;
}

std::size_t Document::line_of_function(const std::string& name) const {
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    if (defines(lines_[i], name)) return i + 1;
  }
  return 0;
}

std::size_t Document::line_of_row(const Place& place) const {
  if (place.table.empty()) return 0;
  bool is_in_table = false;
  std::size_t row = 0;
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    if (lines_[i].ends_with(": " + place.table) && lines_[i].starts_with("#+")) is_in_table = true;
    if (!is_in_table || !lines_[i].starts_with('|') || lines_[i].starts_with("|-")) continue;
    if (row == place.row) return i + 1;
    ++row;
  }
  return 0;
}

Document checked_out_document() {
  std::ifstream file("paper.org");
  std::string text;
  std::getline(file, text, '\0');
  return Document(text);
}

std::string message_at(std::size_t line, const std::string& text) {
  const std::string place = line == 0 ? "paper.org" : "paper.org:" + std::to_string(line);
  return place + ": " + text + ".\n";
}

}  // namespace isingtc::audit
