#include "cli/table/line_reader.hpp"

#include "output/console.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_line = 1 << 20;
constexpr std::size_t chunk_bytes = 1 << 16;
constexpr std::string_view byte_order_mark = "\ufeff";
constexpr std::string_view dos_end_of_file = "\x1a";

void refuse_packed_file(std::string_view start) {
  constexpr std::string_view zip = "PK\3\4";
  constexpr std::string_view old_excel = "\xd0\xcf\x11\xe0";
  constexpr std::string_view gzip = "\x1f\x8b";
  if (start.starts_with(zip) || start.starts_with(old_excel)) {
    fail("this is a spreadsheet workbook or an archive; save it as CSV");
  }
  if (start.starts_with(gzip)) fail("this file is compressed; gunzip it first");
}

}  // namespace

LineReader::LineReader(std::istream& input, std::string encoding)
    : input_(input), encoding_(std::move(encoding)) {
  if (!utf8_ || !western_) throw ComputationFailed("this system's iconv lacks its converters");
  if (encoding_.empty()) return;
  decoder_ = Decoder::named(encoding_);
  if (!decoder_) {
    fail("unknown encoding '{}'; try gbk, shift-jis, windows-1251, or a name from `iconv -l`",
         encoding_);
  }
}

/// What the file says of itself overrules what the user says.
void LineReader::start(std::string_view bytes) {
  started_ = true;
  refuse_packed_file(bytes);
  if (bytes.starts_with(byte_order_mark)) decoder_.reset();
  const std::string_view evident = evident_encoding(bytes);
  if (evident.empty()) return;
  encoding_ = evident;
  decoder_ = Decoder::named(evident);
}

bool LineReader::has_text() {
  while (position_ == text_.size() && !ended_) read_chunk();
  return position_ < text_.size();
}

void LineReader::read_chunk() {
  std::string bytes(chunk_bytes, '\0');
  input_.read(bytes.data(), std::ssize(bytes));
  if (input_.bad()) fail("line {} cannot be read", count_ + 1);
  bytes.resize(input_.gcount());
  if (!started_) start(bytes);
  ended_ = bytes.empty();
  position_ = 0;
  if (decoder_) {
    undecoded_ += bytes;
    text_ = decoder_->take_all(undecoded_, ended_);
  } else {
    text_ = std::move(bytes);
  }
}

/// Gives up on a long line at once, and passes over its rest next time, since it may have no end.
bool LineReader::take_line(Line& line) {
  while (has_text()) {
    const std::string_view piece = take_up_to_ending();
    if (!inside_long_line_) line.text += piece;
    if (line.text.size() > longest_line) {
      line = {0, "", "", "the line is longer than the limit of 1 MiB"};
      inside_long_line_ = true;
      return true;
    }
    if (position_ == text_.size()) continue;
    line.ending = take_ending();
    if (!inside_long_line_) return true;
    inside_long_line_ = false;
  }
  return !line.text.empty() && line.text != dos_end_of_file;
}

/// Or up to the end of the chunk.
std::string_view LineReader::take_up_to_ending() {
  const auto is_ending = [](char letter) { return letter == '\n' || letter == '\r'; };
  const std::string_view rest = std::string_view(text_).substr(position_);
  const std::string_view piece(rest.begin(), std::ranges::find_if(rest, is_ending));
  position_ += piece.size();
  return piece;
}

std::string_view LineReader::take_ending() {
  const char first = text_[position_];
  ++position_;
  if (first == '\n') return "\n";
  if (!has_text() || text_[position_] != '\n') return "\r";
  ++position_;
  return "\r\n";
}

void LineReader::decode(Line& line) {
  std::string& text = line.text;
  if (text.find('\0') != std::string::npos) {
    text.clear();
    line.problem = "zero bytes: this is not a text file";
  }
  if (std::ranges::all_of(text, is_ascii)) return;
  // Files joined end to end have a mark on later lines too.
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  if (is_utf8(text)) return;
  if (decoder_) {
    line.problem = fmt::format("the {} text is broken or cut short", encoding_);
  } else {
    decode_as_western(line);
  }
}

bool LineReader::is_utf8(std::string bytes) {
  if (utf8_) utf8_->take(bytes);
  return bytes.empty();
}

void LineReader::decode_as_western(Line& line) {
  std::string rest = line.text;
  std::string western = western_ ? western_->take(rest) : "";
  if (rest.empty() && !seen_other_code_page_ && looks_western(line.text)) {
    line.text = std::move(western);
    if (seen_western_) return;
    seen_western_ = true;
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
    ++count_;
    line.number = count_;
    decode(line);
    lines_.push_back(std::move(line));
  }
  return &lines_[distance];
}

Record LineReader::record_at(std::size_t distance, char delimiter, std::size_t most_lines) {
  Record record{delimiter, distance};
  do {
    const Line& line = *ahead(record.end);
    record.add(line.text, line.ending);
  } while (record.is_open && record.end < distance + most_lines && ahead(record.end) != nullptr);
  const bool spans_lines = record.end > distance + 1;
  const bool is_broken = spans_lines && (record.is_open || record.stray_column > 0);
  return is_broken ? record_at(distance, delimiter, 1) : std::move(record);
}

}  // namespace isingtc::cli
