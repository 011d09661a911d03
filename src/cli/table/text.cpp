#include "cli/table/text.hpp"

#include <cerrno>
#include <cstdint>

#include "cli/table/cells.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{64} << 10;
constexpr std::size_t longest_line = std::size_t{1} << 20;

/// The most bytes of UTF-8 that one byte of another encoding gives, as in TSCII.
constexpr std::size_t largest_expansion = 12;

constexpr std::string_view byte_order_mark = "\ufeff";

}  // namespace

Text::Text(std::istream& input, const std::string& encoding)
    : input_(input), encoding_(encoding.empty() ? "UTF-8" : encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding_.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    fail("unknown encoding '{}'; iconv -l lists those of this system", encoding_);
  }
  converter_.reset(converter);
}

const Line* Text::ahead(std::size_t distance) {
  while (lines_.size() <= distance) {
    if (!has_more()) return nullptr;
    lines_.push_back(take_line());
    ++next_number_;
  }
  return &lines_[distance];
}

bool Text::has_more() {
  while (unread_.empty()) {
    if (is_broken_) refuse_bytes();
    if (input_.eof()) return false;
    convert_chunk();
  }
  return true;
}

void Text::convert_chunk() {
  const std::size_t held = bytes_.size();
  bytes_.resize(held + chunk_bytes);
  input_.read(&bytes_[held], chunk_bytes);
  if (input_.bad()) fail("the file cannot be read at line {}", next_number_);
  bytes_.resize(held + input_.gcount());

  chunk_.resize(largest_expansion * (bytes_.size() + 1));
  char* from = bytes_.data();
  char* to = chunk_.data();
  std::size_t left = bytes_.size();
  std::size_t room = chunk_.size();
  iconv(converter_.get(), &from, &left, &to, &room);
  const bool may_go_on = errno == EINVAL && !input_.eof();  // a character spans two chunks
  is_broken_ = left > 0 && !may_go_on;
  // Some code pages hold their last letter back, in case an accent follows.
  if (input_.eof()) iconv(converter_.get(), nullptr, nullptr, &to, &room);
  bytes_.erase(0, bytes_.size() - left);
  unread_ = std::string_view(chunk_.data(), to);
}

Line Text::take_line() {
  const auto is_ending = [](char letter) { return letter == '\n' || letter == '\r'; };
  Line line{next_number_};
  while (line.ending.empty() && has_more()) {
    const std::string_view part(unread_.begin(), std::ranges::find_if(unread_, is_ending));
    if (part.find('\0') != part.npos) refuse_bytes();
    line.text += part;
    if (line.text.size() > longest_line) fail("line {} is longer than 1 MiB", line.number);
    unread_.remove_prefix(part.size());
    if (unread_.empty()) continue;
    line.ending = unread_.front() == '\n' ? "\n" : "\r";
    unread_.remove_prefix(1);
  }
  const bool is_last_good_line = unread_.empty() && is_broken_;
  if (line.ending == "\r" && !is_last_good_line && has_more() && unread_.front() == '\n') {
    line.ending = "\r\n";
    unread_.remove_prefix(1);
  }
  // On any line, since files get joined.
  if (line.text.starts_with(byte_order_mark)) line.text.erase(0, byte_order_mark.size());
  return line;
}

void Text::refuse_bytes() const {
  fail(
      "line {} is not text in {}; save the table as CSV UTF-8, or name its encoding, such as "
      "--encoding windows-1252 or --encoding utf-16",
      next_number_, encoding_);
}

}  // namespace isingtc::cli
