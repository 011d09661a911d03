// Equation (1) for bars of any two sizes.

#pragma once

#include <array>
#include <functional>

#include "isingtc/bars/spectrum.hpp"

namespace isingtc::bars {

using Sizes = std::array<int, 2>;

/// K as a function of the unknown, which is the temperature or a coupling.
using Path = std::function<Couplings<double>(double)>;

struct Crossing {
  double value;
  double bound;  ///< on its error
};

/// kTc for Jz = 1, from the root for sizes 2 and 3. It works to about so many `digits`, and resumes
/// from the checkpoint of `run`, whose arguments it fills in.
Crossing crossing_temperature(Sizes sizes, const Couplings<double>& j, double paper_root,
                              std::optional<int> digits = {}, LongRun run = {});

/// The same for the unknown of any `path`.
Crossing crossing_along(Sizes sizes, const Path& path, double paper_root, std::optional<int> digits,
                        const LongRun& run = {});

/// The same for a root between 0 and `ceiling`, where sizes 2 and 3 need have none.
Crossing crossing_below(Sizes sizes, const Path& path, double ceiling);

}  // namespace isingtc::bars
