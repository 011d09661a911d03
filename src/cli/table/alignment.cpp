#include "cli/table/alignment.hpp"

#include "cli/table/cells.hpp"
#include "cli/table/words.hpp"

namespace isingtc::cli {
namespace {

/// With one byte for each character, and no spaces at the end.
std::string outline_of(std::string_view line) {
  std::string outline(line.substr(0, line.find_last_not_of(' ') + 1));
  const auto continues_character = [](unsigned char byte) { return (byte & 0xc0) == 0x80; };
  std::erase_if(outline, continues_character);
  return outline;
}

}  // namespace

bool starts_left_of(std::string_view header, std::string_view row) {
  return row.find(' ', row.find_first_not_of(' ')) <= header.find_first_not_of(' ');
}

bool has_blank_cell(std::string_view header, std::string_view row) {
  if (!header.starts_with(' ') && header.find("  ") == header.npos) return false;
  std::string above = outline_of(header);
  // "Jx (meV)" is one heading.
  for (const std::string_view link : {" (", " [", " / ", " in "}) {
    above = replaced(above, link, std::string(link.size(), '_'));
  }
  const std::string below = outline_of(row);
  bool ends_under_a_heading = false;
  bool has_blank = false;
  for (const std::string_view heading : words_of(above, " ")) {
    const std::size_t first = heading.data() - above.data();
    const std::size_t end = first + heading.size();
    ends_under_a_heading = ends_under_a_heading || end == below.size();
    has_blank = has_blank || below.find_first_not_of(' ', first) > end;
  }
  return ends_under_a_heading && has_blank;
}

}  // namespace isingtc::cli
