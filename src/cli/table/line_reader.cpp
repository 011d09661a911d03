#include "cli/table/line_reader.hpp"

#include "output/console.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_line = 1 << 20;
constexpr std::string_view byte_order_mark = "\ufeff";

}  // namespace

LineReader::LineReader(std::istream& input, std::string encoding)
    : input_(input), encoding_(std::move(encoding)) {
  if (!utf8_ || !western_) throw ComputationFailed("this system's iconv lacks its converters");
  if (!encoding_.empty() && !(decoder_ = Decoder::named(encoding_))) {
    fail("unknown encoding '{}'; try gbk, shift-jis, windows-1251, or a name from `iconv -l`",
         encoding_);
  }
}

/// What the file says of itself overrules what the user says.
void LineReader::start(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf\x11\xe0")) {
    throw InvalidInput("this is a spreadsheet workbook or an archive; save it as CSV");
  }
  if (bytes.starts_with("\x1f\x8b")) throw InvalidInput("this file is compressed; gunzip it first");
  if (bytes.starts_with(byte_order_mark)) decoder_.reset();
  const std::string_view evident = evident_encoding(bytes);
  if (!evident.empty()) decoder_ = Decoder::named(encoding_ = evident);
}

bool LineReader::has_text() {
  while (position_ == text_.size() && !ended_) {
    std::string bytes(std::size_t{1} << 16, '\0');
    input_.read(bytes.data(), std::ssize(bytes));
    if (input_.bad()) fail("line {} cannot be read", count_ + 1);
    bytes.resize(input_.gcount());
    if (!std::exchange(started_, true)) start(bytes);
    ended_ = bytes.empty();
    position_ = 0;
    text_ = decoder_ ? decoder_->take_all(undecoded_ += bytes, ended_) : std::move(bytes);
  }
  return position_ < text_.size();
}

/// Gives up on a long line at once, and passes over its rest next time, since it may have no end.
bool LineReader::take_line(Line& line) {
  while (has_text()) {
    const auto is_ending = [](char letter) { return letter == '\n' || letter == '\r'; };
    const auto first = text_.begin() + static_cast<std::ptrdiff_t>(position_);
    const auto last = std::find_if(first, text_.end(), is_ending);
    if (!inside_long_line_) line.text.append(first, last);
    position_ = last - text_.begin();
    if (line.text.size() > longest_line) {
      line = {0, "", "", "the line is longer than the limit of 1 MiB"};
      return inside_long_line_ = true;
    }
    if (last == text_.end()) continue;
    line.ending = text_[position_++] == '\n' ? "\n" : "\r";
    if (line.ending == "\r" && has_text() && text_[position_] == '\n') {
      line.ending = "\r\n";
      ++position_;
    }
    if (!std::exchange(inside_long_line_, false)) return true;
  }
  return !line.text.empty() && line.text != "\x1a";  // DOS ended files with Control-Z
}

void LineReader::decode(Line& line) {
  std::string& text = line.text;
  if (text.find('\0') != std::string::npos) {
    text.clear();
    line.problem = "zero bytes: this is not a text file";
  }
  if (std::ranges::all_of(text, [](unsigned char letter) { return letter < 0x80; })) return;
  // Files joined end to end have a mark on later lines too.
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  std::string rest = text;
  utf8_->take(rest);
  if (rest.empty()) return;
  if (decoder_) {
    line.problem = fmt::format("the {} text is broken or cut short", encoding_);
    return;
  }
  std::string western = western_->take(rest = text);
  if (rest.empty() && !seen_other_code_page_ && looks_western(text)) {
    text = std::move(western);
    if (std::exchange(seen_western_, true)) return;
    output::complain(fmt::format(
        "line {} is not UTF-8 and was read as Windows-1252; if its letters come out wrong, pass "
        "--encoding",
        line.number));
    return;
  }
  // A few words are too few to tell the code pages apart, so the user is asked.
  line.problem =
      "the text is not UTF-8, nor does it look like Windows-1252; pass --encoding, such as gbk, "
      "shift-jis, euc-kr, big5 or windows-1251";
  seen_other_code_page_ = true;
}

const Line* LineReader::ahead(std::size_t distance) {
  while (lines_.size() <= distance) {
    Line line;
    if (!take_line(line)) return nullptr;
    line.number = ++count_;
    decode(line);
    lines_.push_back(std::move(line));
  }
  return &lines_[distance];
}

Record LineReader::record_at(std::size_t distance, char delimiter, std::size_t most_lines) {
  Record record{delimiter, distance};
  do {
    record.add(ahead(record.end)->text, ahead(record.end)->ending);
  } while (record.is_open && record.end < distance + most_lines && ahead(record.end) != nullptr);
  const bool is_broken = record.end > distance + 1 && (record.is_open || record.stray_column > 0);
  return is_broken ? record_at(distance, delimiter, 1) : std::move(record);
}

}  // namespace isingtc::cli
