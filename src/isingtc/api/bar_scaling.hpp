#pragma once

#include <array>
#include <functional>

#include "isingtc/api/value.hpp"
#include "isingtc/numeric/couplings.hpp"

namespace isingtc::api {

/// K as a function of the unknown, which is the temperature or a coupling.
using Path = std::function<Couplings<double>(double)>;

/// Solves equation (1) along `path` for bars of two sizes, from its root for sizes 2 and 3.
Approximation solve_with_bars(std::array<int, 2> sizes, const Path& path, double paper_root,
                              std::optional<int> digits);

/// The same for a root between 0 and `ceiling`, where sizes 2 and 3 need have none.
Approximation solve_with_bars_below(std::array<int, 2> sizes, const Path& path, double ceiling);

}  // namespace isingtc::api
