#pragma once

#include <iconv.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace isingtc::cli {

/// Converts from one encoding to another.
class Decoder {
 public:
  /// Nothing if this system does not know the encoding.
  static std::optional<Decoder> named(std::string_view encoding, const char* target = "UTF-8");

  /// Converts as much of `bytes` as is valid and complete, and removes that much from it.
  std::string take(std::string& bytes);

  /// Like `take`, but goes on past broken characters, and leaves invalid UTF-8 in their place.
  std::string take_all(std::string& bytes, bool is_last);

 private:
  Decoder(iconv_t converter, std::size_t unit) : converter_(converter, iconv_close), unit_(unit) {}

  std::string take_held();

  std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter_;
  std::size_t unit_;  ///< the bytes of the shortest character
};

inline bool is_ascii(unsigned char byte) {
  return byte < 0x80;
}

/// The form of Unicode that the start of a file shows by its mark or its zero bytes, or nothing.
std::string_view evident_encoding(std::string_view start);

/// Whether the bytes above 127 are scattered among plain letters, as in Western languages.
bool looks_western(std::string_view bytes);

}  // namespace isingtc::cli
