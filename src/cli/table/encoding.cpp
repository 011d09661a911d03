#include "cli/table/encoding.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdint>

namespace isingtc::cli {

using namespace std::string_view_literals;

std::optional<Decoder> Decoder::named(std::string_view encoding, const char* target) {
  std::string bare;
  for (const unsigned char letter : encoding) {
    if (letter != '-' && letter != '_') bare += static_cast<char>(std::toupper(letter));
  }
  // To iconv, no name means the locale's encoding, and "//IGNORE" means dropping letters.
  if (bare.empty() || bare.find('/') != std::string::npos) return std::nullopt;
  const std::size_t unit = bare.starts_with("UTF32") ? 4 : bare.starts_with("UTF16") ? 2 : 1;
  // What programs call by these names are Microsoft's forms, which have more letters.
  if (bare == "SHIFTJIS" || bare == "SJIS") encoding = "CP932";
  if (bare == "EUCKR") encoding = "CP949";
  if (bare == "GB2312") encoding = "GBK";
  for (const std::string& name : {std::string(encoding), bare}) {
    iconv_t converter = iconv_open(target, name.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) != -1) return Decoder(converter, unit);
  }
  return std::nullopt;
}

std::string Decoder::take(std::string& bytes) {
  std::string text(4 * bytes.size() + 16, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter_.get(), &in, &in_left, &out, &out_left);
  bytes.erase(0, bytes.size() - in_left);
  text.resize(text.size() - out_left);
  return text;
}

std::string Decoder::take_all(std::string& bytes, bool is_last) {
  constexpr std::size_t longest_character = 4;
  std::string text = take(bytes);
  while (bytes.size() >= (is_last ? 1 : longest_character)) {
    bytes.erase(0, unit_);
    text += '\xff' + take(bytes);
  }
  if (is_last) {
    // Some converters hold a letter back, in case an accent follows.
    std::array<char, 16> held{};
    char* out = held.data();
    std::size_t out_left = held.size();
    iconv(converter_.get(), nullptr, nullptr, &out, &out_left);
    text.append(held.data(), out);
  }
  return text;
}

std::string_view evident_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  // Without a mark: digits and delimiters leave a zero in every other byte of UTF-16.
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
  if (zeros[1] > start.size() / 4 && zeros[0] < zeros[1] / 4) return "UTF-16LE";
  if (zeros[0] > start.size() / 4 && zeros[1] < zeros[0] / 4) return "UTF-16BE";
  return "";
}

bool looks_western(std::string_view bytes) {
  constexpr unsigned char no_break_space = 0xa0;
  const auto at = [&](std::size_t i) -> unsigned char { return i < bytes.size() ? bytes[i] : 0; };
  for (std::size_t first = 0; first < bytes.size(); ++first) {
    std::size_t end = first;
    while (at(end) >= 0x80 && at(end) != no_break_space) ++end;
    const bool in_a_word = std::isalpha(at(first - 1)) != 0 || std::isalpha(at(end)) != 0;
    if (end - first > (in_a_word ? 2U : 1U)) return false;
    first = end;
  }
  return true;
}

}  // namespace isingtc::cli
