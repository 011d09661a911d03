// The first stage: from bytes to lines of UTF-8.

#pragma once

#include <iconv.h>

#include <deque>
#include <istream>
#include <memory>
#include <string>
#include <string_view>

namespace isingtc::cli {

struct Line {
  std::size_t number = 0;  ///< from 1
  std::string text{};
  std::string_view ending{};  ///< LF, CRLF or CR; empty at the end of the file
};

/// Holds only the lines that have been looked at and not dropped.
class Text {
 public:
  /// An empty `encoding` means UTF-8.
  Text(std::istream& input, const std::string& encoding);

  /// The line this far ahead, or null past the end. It stays valid until it is dropped. Throws
  /// InvalidInput on reaching a line that is too long, or is not text in the encoding.
  const Line* ahead(std::size_t distance);
  void drop(std::size_t count) { lines_.erase(lines_.begin(), lines_.begin() + count); }

 private:
  bool has_more();
  void convert_chunk();
  Line take_line();
  [[noreturn]] void refuse_bytes() const;

  std::istream& input_;
  std::string encoding_;
  std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter_{nullptr,
                                                                               iconv_close};
  std::string bytes_;  ///< read, and not yet converted
  std::string chunk_;
  std::string_view unread_;  ///< the rest of `chunk_`
  bool is_broken_ = false;   ///< the bytes after `chunk_` do not convert
  std::deque<Line> lines_;
  std::size_t next_number_ = 1;
};

}  // namespace isingtc::cli
