#include "cli/table/line_reader.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include <fmt/format.h>

#include "cli/console.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

using namespace std::string_view_literals;

/// Converts as much of `bytes` as is valid and complete, and removes that much from it.
std::string convert(iconv_t converter, std::string& bytes) {
  std::string text(4 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  bytes.erase(0, bytes.size() - in_left);
  text.resize(text.size() - out_left);
  return text;
}

const char* wide_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  // Without a mark: digits and delimiters leave a zero in every other byte of UTF-16.
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
  if (zeros[1] > start.size() / 4 && zeros[0] < zeros[1] / 4) return "UTF-16LE";
  if (zeros[0] > start.size() / 4 && zeros[1] < zeros[0] / 4) return "UTF-16BE";
  return nullptr;
}

}  // namespace

LineReader::LineReader(std::istream& input) : input_(input) {}

LineReader::Converter LineReader::converter_from(const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw ComputationFailed(fmt::format("this system cannot convert from {}", encoding));
  }
  return {converter, iconv_close};
}

void LineReader::fail(const std::string& cause) const {
  throw InvalidInput(fmt::format("line {}: {}", line_number_ + 1, cause));
}

bool LineReader::read_more() {
  std::string bytes(std::size_t{1} << 16, '\0');
  input_.read(bytes.data(), std::ssize(bytes));
  if (input_.bad()) fail("the file cannot be read");
  bytes.resize(input_.gcount());
  if (!started_) {
    started_ = true;
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf\x11\xe0")) {
      throw InvalidInput("this is a spreadsheet workbook or an archive; save it as CSV");
    }
    if (const char* encoding = wide_encoding(bytes)) wide_ = converter_from(encoding);
  }
  constexpr std::size_t longest_character = 4;
  if (undecoded_.size() >= (bytes.empty() ? 1 : longest_character)) {
    fail("the UTF-16 or UTF-32 text is broken or cut short");
  }
  position_ = 0;
  text_ = wide_ ? convert(wide_.get(), undecoded_ += bytes) : bytes;
  return !bytes.empty();
}

std::string LineReader::as_utf8(std::string line) {
  if (line.find('\0') != std::string::npos) fail("zero bytes: this is not a text file");
  const auto is_ascii = [](unsigned char letter) { return letter < 0x80; };
  if (std::all_of(line.begin(), line.end(), is_ascii)) return line;
  // Files joined end to end have a mark on later lines too.
  while (line.starts_with("\ufeff")) line.erase(0, "\ufeff"sv.size());
  std::string rest = line;
  convert(utf8_check_.get(), rest);
  if (rest.empty()) return line;
  std::string text = convert(windows_.get(), line);
  if (!line.empty()) fail("the text is neither UTF-8 nor Windows-1252; save the file as UTF-8");
  if (!std::exchange(warned_of_code_page_, true)) {
    complain(
        fmt::format("line {} is not UTF-8 and was read as Windows-1252; if its letters come out "
                    "wrong, save the "
                    "file as UTF-8",
                    line_number_ + 1));
  }
  return text;
}

std::optional<std::string> LineReader::next() {
  std::string line;
  while (position_ < text_.size() || read_more()) {
    if (position_ == text_.size()) continue;
    if (std::exchange(after_carriage_return_, false) && text_[position_] == '\n') {
      ++position_;
      continue;
    }
    const auto end = std::min(text_.find_first_of("\r\n", position_), text_.size());
    line.append(text_, position_, end - position_);
    position_ = end;
    if (line.size() > longest_line) fail("the line is longer than the limit of 1 MiB");
    if (end < text_.size()) {
      after_carriage_return_ = text_[position_++] == '\r';
      line = as_utf8(std::move(line));
      ++line_number_;
      return line;
    }
  }
  if (line.empty() || line == "\x1a") return std::nullopt;  // DOS ended files with Control-Z
  line = as_utf8(std::move(line));
  ++line_number_;
  return line;
}

}  // namespace isingtc::cli
