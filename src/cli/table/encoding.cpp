#include "cli/table/encoding.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdint>

namespace isingtc::cli {

using namespace std::string_view_literals;

namespace {

constexpr std::size_t longest_character = 4;

/// Room for the letters that a converter has held back, in case an accent follows.
constexpr std::size_t held_bytes = 16;

/// Stands for a broken character. It is in no valid UTF-8.
constexpr char invalid_byte = '\xff';

std::string bare_name_of(std::string_view encoding) {
  std::string bare;
  for (const unsigned char letter : encoding) {
    if (letter != '-' && letter != '_') bare += static_cast<char>(std::toupper(letter));
  }
  return bare;
}

std::size_t shortest_character_of(std::string_view bare_name) {
  if (bare_name.starts_with("UTF32")) return 4;
  if (bare_name.starts_with("UTF16")) return 2;
  return 1;
}

/// Digits and delimiters leave a zero in every other byte of UTF-16.
std::string_view unmarked_utf16(std::string_view start) {
  std::size_t even_zeros = 0;
  std::size_t odd_zeros = 0;
  for (std::size_t i = 0; i < start.size(); ++i) {
    if (start[i] != '\0') continue;
    if (i % 2 == 0) {
      ++even_zeros;
    } else {
      ++odd_zeros;
    }
  }
  const auto prevail = [&](std::size_t zeros, std::size_t others) {
    const bool fill_half_their_places = zeros > start.size() / 4;
    const bool others_are_rare = others < zeros / 4;
    return fill_half_their_places && others_are_rare;
  };
  if (prevail(odd_zeros, even_zeros)) return "UTF-16LE";
  if (prevail(even_zeros, odd_zeros)) return "UTF-16BE";
  return "";
}

}  // namespace

std::optional<Decoder> Decoder::named(std::string_view encoding, const char* target) {
  const std::string bare = bare_name_of(encoding);
  // To iconv, no name means the locale's encoding, and "//IGNORE" means dropping letters.
  if (bare.empty() || bare.find('/') != std::string::npos) return std::nullopt;
  // What programs call by these names are Microsoft's forms, which have more letters.
  if (bare == "SHIFTJIS" || bare == "SJIS") encoding = "CP932";
  if (bare == "EUCKR") encoding = "CP949";
  if (bare == "GB2312") encoding = "GBK";
  for (const std::string& name : {std::string(encoding), bare}) {
    iconv_t converter = iconv_open(target, name.c_str());
    const bool is_known = reinterpret_cast<std::intptr_t>(converter) != -1;
    if (is_known) return Decoder(converter, shortest_character_of(bare));
  }
  return std::nullopt;
}

std::string Decoder::take(std::string& bytes) {
  std::string text(longest_character * bytes.size() + held_bytes, '\0');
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
  std::string text = take(bytes);
  // Fewer bytes may be the start of a character, unless nothing follows.
  const std::size_t surely_broken = is_last ? 1 : longest_character;
  while (bytes.size() >= surely_broken) {
    bytes.erase(0, unit_);
    text += invalid_byte;
    text += take(bytes);
  }
  if (is_last) text += take_held();
  return text;
}

std::string Decoder::take_held() {
  std::array<char, held_bytes> held{};
  char* out = held.data();
  std::size_t out_left = held.size();
  iconv(converter_.get(), nullptr, nullptr, &out, &out_left);
  return {held.data(), out};
}

std::string_view evident_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  return unmarked_utf16(start);
}

bool looks_western(std::string_view bytes) {
  constexpr unsigned char no_break_space = 0xa0;
  const auto at = [&](std::size_t i) -> unsigned char { return i < bytes.size() ? bytes[i] : 0; };
  for (std::size_t first = 0; first < bytes.size(); ++first) {
    std::size_t end = first;
    while (!is_ascii(at(end)) && at(end) != no_break_space) ++end;
    const bool in_a_word = std::isalpha(at(first - 1)) != 0 || std::isalpha(at(end)) != 0;
    const std::size_t longest_run = in_a_word ? 2 : 1;
    if (end - first > longest_run) return false;
    first = end;
  }
  return true;
}

}  // namespace isingtc::cli
