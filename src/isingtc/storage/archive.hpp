// Numbers as 64-bit little-endian words, for checkpoints and for messages between processes.
// A struct lists its fields once, in a member `fields(archive)`, which serves both directions.

#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace isingtc::storage {

class Malformed : public std::runtime_error {
 public:
  Malformed() : std::runtime_error("stored numbers are malformed") {}
};

/// Takes values apart into words. A list is its length and then its items, and so is an optional.
template <class Direction>
class Archive {
 public:
  template <class... Values>
  void operator()(Values&... values) {
    (visit(values), ...);
  }

 private:
  template <class Value>
  void visit(Value& value) {
    auto& self = static_cast<Direction&>(*this);
    if constexpr (std::is_same_v<Value, double>) {
      value = std::bit_cast<double>(self.word(std::bit_cast<std::uint64_t>(value)));
    } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
      value = static_cast<Value>(self.word(static_cast<std::uint64_t>(value)));
    } else if constexpr (requires { value.fields(self); }) {
      value.fields(self);
    } else if constexpr (requires { value.has_value(); }) {
      const bool is_set = self.word(value.has_value()) != 0;
      if (is_set) visit(value ? *value : value.emplace(typename Value::value_type{}));
    } else {
      if constexpr (requires { value.resize(0); }) value.resize(self.length(value.size()));
      for (auto& item : value) visit(item);
    }
  }
};

class Writer : public Archive<Writer> {
 public:
  std::uint64_t word(std::uint64_t value) {
    std::array<char, 8> lowest_first{};
    for (int byte = 0; byte < 8; ++byte) lowest_first[byte] = static_cast<char>(value >> 8 * byte);
    bytes.append(lowest_first.data(), lowest_first.size());
    if (bytes.size() >= 1 << 20 && overflow) overflow(std::exchange(bytes, {}));
    return value;
  }
  std::size_t length(std::size_t count) { return word(count); }

  std::string bytes;
  std::function<void(std::string_view)> overflow;  ///< if set, takes the bytes a mebibyte at a time
};

class Reader : public Archive<Reader> {
 public:
  explicit Reader(std::string_view stored) : rest(stored) {}

  std::uint64_t word(std::uint64_t /*old*/) {
    if (rest.size() < 8) throw Malformed();
    std::uint64_t value = 0;
    for (int byte = 7; byte >= 0; --byte)
      value = value << 8 | static_cast<std::uint8_t>(rest[byte]);
    rest.remove_prefix(8);
    return value;
  }
  std::size_t length(std::size_t /*old*/) {
    const std::uint64_t count = word(0);
    if (count > rest.size() / 8) throw Malformed();
    return count;
  }

  std::string_view rest;
};

template <class Value>
std::string packed(Value value) {
  Writer writer;
  writer(value);
  return std::move(writer.bytes);
}

/// Throws Malformed unless `bytes` hold exactly one such value.
template <class Value>
Value unpacked(std::string_view bytes) {
  Reader reader(bytes);
  Value value{};
  reader(value);
  if (!reader.rest.empty()) throw Malformed();
  return value;
}

}  // namespace isingtc::storage
