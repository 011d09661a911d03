#include "isingtc/api/error_text.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <fmt/format.h>

namespace isingtc::api {
namespace {

int leading_place(double positive) {
  return static_cast<int>(std::floor(std::log10(positive)));
}

double mean_error(const ErrorBar& bar) {
  return bar.below / 2 + bar.above / 2;
}

double larger_error(const ErrorBar& bar) {
  return std::max(bar.below, bar.above);
}

/// The power of ten of the last digit. The smaller side sets it, unless an end of the range has cut
/// that side short. The value keeps two digits in any case.
int last_place(const ErrorBar& bar) {
  const double smaller = std::min(bar.below, bar.above);
  double scale = smaller == 0 ? larger_error(bar) : std::max(smaller, larger_error(bar) / 10);
  if (is_symmetric(bar)) scale = mean_error(bar);
  if (bar.value > 0) scale = std::min(scale, bar.value);
  return leading_place(scale) - 1;
}

bool is_scientific(const ErrorBar& bar, int last) {
  constexpr int largest_plain_exponent = 4;
  constexpr int most_error_digits = 3;
  const int leading = leading_place(std::max(bar.value, larger_error(bar)));
  return std::abs(leading) > largest_plain_exponent || last > 0 ||
         leading_place(larger_error(bar)) - last >= most_error_digits;
}

}  // namespace

bool is_symmetric(const ErrorBar& bar) {
  return std::abs(bar.above - bar.below) <= mean_error(bar) / 5 && mean_error(bar) <= bar.value;
}

int digits_known(const ErrorBar& bar) {
  return bar.value == 0 ? 1 : leading_place(bar.value) - last_place(bar) + 1;
}

std::string rounded_value(const ErrorBar& bar) {
  if (bar.value == 0) return "0";
  const int last = last_place(bar);
  if (is_scientific(bar, last)) return fmt::format("{:.{}e}", bar.value, digits_known(bar) - 1);
  return fmt::format("{:.{}f}", bar.value, -last);
}

std::string error_text(const ErrorBar& bar) {
  const int last = last_place(bar);
  const bool has_exponent =
      is_scientific(bar, last) || digits_known(bar) > std::numeric_limits<double>::digits10;
  const auto written = [&](double error) -> std::string {
    if (error == 0) return "0";
    return has_exponent ? fmt::format("{:.1e}", error) : fmt::format("{:.{}f}", error, -last);
  };
  if (is_symmetric(bar)) return "+- " + written(mean_error(bar));
  return "+" + written(bar.above) + " -" + written(bar.below);
}

}  // namespace isingtc::api
