#pragma once

#include <deque>
#include <istream>

#include "cli/table/encoding.hpp"
#include "cli/table/record.hpp"

namespace isingtc::cli {

/// The most lines that a record may span, by line breaks in quoted cells.
inline constexpr std::size_t longest_record = 100;

struct Line {
  std::size_t number = 0;  ///< from 1
  std::string text;        ///< UTF-8; with a problem, the bytes as they came, or none if not text
  std::string_view ending;
  std::string problem;

  void require_sound() const {
    if (!problem.empty()) fail("line {}: {}", number, problem);
  }
};

/// Turns a stream of bytes into lines, and holds only those that have been looked at and not
/// dropped. Lines may end in LF, CRLF or CR. A line that cannot be read does not hinder the next.
class LineReader {
 public:
  /// Without an `encoding`, the file is Unicode or, with a warning, Windows-1252.
  LineReader(std::istream& input, std::string encoding);

  /// The line this far ahead, or null past the end. It stays valid until it is dropped.
  const Line* ahead(std::size_t distance);
  void drop(std::size_t count) { lines_.erase(lines_.begin(), lines_.begin() + count); }

  /// The record that starts there. If no quote closes it properly, it is that line alone, and open.
  Record record_at(std::size_t distance, char delimiter, std::size_t most_lines = longest_record);

 private:
  void start(std::string_view bytes);
  bool has_text();
  void read_chunk();
  bool take_line(Line& line);
  std::string_view take_up_to_ending();
  std::string_view take_ending();
  void decode(Line& line);
  bool is_utf8(std::string bytes);
  void decode_as_western(Line& line);

  std::istream& input_;
  std::string encoding_;
  std::optional<Decoder> decoder_;  ///< of the whole stream, if its encoding is known
  /// Unlike UTF-8 itself, iconv's UTF-16 has no room for a number above the last character.
  std::optional<Decoder> utf8_ = Decoder::named("UTF-8", "UTF-16LE");
  std::optional<Decoder> western_ = Decoder::named("WINDOWS-1252");
  std::string undecoded_;
  std::string text_;
  std::size_t position_ = 0;
  std::deque<Line> lines_;
  std::size_t count_ = 0;
  bool started_ = false;
  bool ended_ = false;
  bool inside_long_line_ = false;
  bool seen_western_ = false;
  bool seen_other_code_page_ = false;
};

}  // namespace isingtc::cli
