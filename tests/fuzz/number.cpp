// Any text is a number or is refused, and what is read agrees with the C library's reading.

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <regex>

#include <fmt/format.h>

#include "isingtc/api/measured.hpp"

namespace {

using isingtc::numeric::to_double;

void require(bool holds) {
  if (!holds) std::abort();
}

double by_strtod(const std::string& text) {
  return std::strtod(text.c_str(), nullptr);
}

std::optional<isingtc::api::Measured> measured(const isingtc::Number& number) {
  try {
    return isingtc::api::read_input({{{number, "jx"}, {"1", "jy"}, {"1", "jz"}}}, 0);
  } catch (const isingtc::InvalidInput&) {
    return std::nullopt;
  }
}

/// In "1.527(3)e1", the error is 3e-3 times the power of ten.
void check_bracket(const std::string& text, const isingtc::api::Measured& found) {
  static const std::regex form(R"((-?\d*\.?(\d*))\((\d+)\)(?:e(-?\d{1,3}))?)");
  std::smatch part;
  if (text.size() > 40 || text.find('(') == text.npos) return;
  if (!std::regex_match(text, part, form)) return;
  const long power = std::strtol(part.str(4).c_str(), nullptr, 10);
  require(to_double(found.value) == by_strtod(fmt::format("{}e{}", part.str(1), power)));
  require(to_double(found.error) ==
          by_strtod(fmt::format("{}e{}", part.str(3), power - part.length(2))));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const auto found = measured(text);
  if (const auto quick = isingtc::numeric::plain_double(text)) {
    require(*quick == by_strtod(text));
    const bool is_in_range = std::abs(*quick) > 1e-300 && std::abs(*quick) < 1e300;
    require(found ? to_double(found->value) == *quick && found->error == 0 : !is_in_range);
  }
  if (!found) return 0;
  require(found->error >= 0);
  if (text.find_first_not_of("0123456789.eE-") == text.npos) {
    require(to_double(found->value) == by_strtod(text));
  }
  check_bracket(text, *found);
  // A second error is refused, and a first one changes no value.
  try {
    const auto joined = measured(isingtc::Number(text, "0.25"));
    require(joined && found->error == 0 && joined->value == found->value && joined->error * 4 == 1);
  } catch (const isingtc::InvalidInput&) {
    require(text.find_first_of("(+jJ\xb1") != text.npos);
  }
  return 0;
}
