#pragma once

#include <iconv.h>

#include <istream>
#include <memory>
#include <optional>
#include <string>

namespace isingtc::cli {

/// Turns a stream of bytes into lines of UTF-8, in constant memory. UTF-16 and UTF-32 are
/// recognised by a byte-order mark or by their zero bytes. A line that is not UTF-8 is read as
/// Windows-1252, with a warning. Lines may end in LF, CRLF or CR.
class LineReader {
 public:
  static constexpr std::size_t longest_line = 1 << 20;

  explicit LineReader(std::istream& input);

  /// Throws InvalidInput for binary data, broken text, or a line past the limit.
  std::optional<std::string> next();

  /// Of the line last returned, from 1.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }

 private:
  using Converter = std::unique_ptr<void, int (*)(iconv_t)>;

  static Converter converter_from(const char* encoding);
  bool read_more();
  [[noreturn]] void fail(const std::string& cause) const;
  [[nodiscard]] std::string as_utf8(std::string line);

  std::istream& input_;
  Converter wide_{nullptr, iconv_close};  ///< from UTF-16 or UTF-32, if the file is that
  Converter utf8_check_ = converter_from("UTF-8");
  Converter windows_ = converter_from("WINDOWS-1252");
  std::string undecoded_;
  std::string text_;
  std::size_t position_ = 0;
  std::size_t line_number_ = 0;
  bool started_ = false;
  bool warned_of_code_page_ = false;
  bool after_carriage_return_ = false;
};

}  // namespace isingtc::cli
