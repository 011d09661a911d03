#pragma once

#include <algorithm>
#include <array>
#include <functional>

#include "isingtc/api/value.hpp"
#include "isingtc/bars/spectrum.hpp"

namespace isingtc::api {

/// K as a function of the unknown, which is the temperature or a coupling.
using Path = std::function<Couplings<double>(double)>;

/// The digits that a search works to, when asked for `digits`. Fewer save time only at size 6.
inline int bar_digits(std::array<int, 2> sizes, std::optional<int> digits) {
  const int fewest = std::ranges::max(sizes) == bars::largest_size ? 7 : 10;
  return std::clamp(digits.value_or(10), fewest, 13);
}

/// Solves equation (1) along `path` for bars of two sizes, from its root for sizes 2 and 3.
Approximation solve_with_bars(std::array<int, 2> sizes, const Path& path, double paper_root,
                              std::optional<int> digits, const bars::LongRun& run = {});

/// The same for a root between 0 and `ceiling`, where sizes 2 and 3 need have none.
Approximation solve_with_bars_below(std::array<int, 2> sizes, const Path& path, double ceiling);

}  // namespace isingtc::api
