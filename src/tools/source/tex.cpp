#include "tools/source/tex.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

namespace isingtc::tools {

Tex::Tex(const std::string& source) {
  const std::regex layout(R"(\s|\\rm|\\,|\\;)");
  std::istringstream lines(source);
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    std::size_t comment = line.find('%');
    while (comment != std::string::npos && comment > 0 && line[comment - 1] == '\\') {
      comment = line.find('%', comment + 1);
    }
    text_ += std::regex_replace(line.substr(0, comment), layout, "");
    ++number;
    lines_.resize(text_.size(), number);
  }
}

std::vector<Match> Tex::find_all(const std::string& pattern, std::size_t from,
                                 std::size_t to) const {
  const std::regex expression(pattern);
  const char* const start = text_.data();
  std::vector<Match> matches;
  std::cregex_iterator match(start + from, start + std::min(to, text_.size()), expression);
  for (; match != std::cregex_iterator(); ++match) {
    matches.push_back({{match->begin(), match->end()}, from + match->position()});
  }
  return matches;
}

}  // namespace isingtc::tools
