// A TeX file without what only lays it out, so that a pattern need not care where its lines break.

#pragma once

#include <string>
#include <vector>

namespace isingtc::tools {

/// What a regular expression matched: the whole, and then each group.
struct Match {
  std::vector<std::string> groups;
  std::size_t start;

  [[nodiscard]] std::size_t end() const { return start + groups.front().size(); }
};

/// It has no comments, no white space, and none of \rm, \, and \;.
class Tex {
 public:
  explicit Tex(const std::string& source);

  /// The line of the file that holds this place of `text()`.
  [[nodiscard]] int line_at(std::size_t place) const { return lines_.at(place); }

  [[nodiscard]] const std::string& text() const { return text_; }

  /// The matches between two places.
  [[nodiscard]] std::vector<Match> find_all(const std::string& pattern, std::size_t from = 0,
                                            std::size_t to = std::string::npos) const;

 private:
  std::string text_;
  std::vector<int> lines_;
};

}  // namespace isingtc::tools
