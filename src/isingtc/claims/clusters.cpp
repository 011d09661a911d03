// The entries of Table 1 that are marked §. They take the 4 x 4 bar, which the reproduction lacks.

#include <fmt/format.h>

#include "isingtc/bars/crossing.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/numeric/double_interval.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::claims {

Entry extrapolated(Entry entry, const Couplings<Rational>& j) {
  using numeric::cut, numeric::DoubleInterval, paper::Equation;
  // Fewer than the root for sizes 3 and 4 has, so that every processor prints the same ones.
  constexpr int most_digits = 8;
  const auto first = paper::proven_temperature(Equation::chain_and_bar, j, 15).digits;
  const auto second = paper::proven_temperature(Equation::scaling, j, 15).digits;
  const auto third =
      bars::crossing_temperature({3, 4}, audit::as_doubles(j), numeric::to_double(second.low));
  const auto between = [](const auto& low, const auto& high) {
    return hull(DoubleInterval(low), DoubleInterval(high));
  };
  const DoubleInterval limit =
      paper::aitken_limit(between(first.low, first.high), between(second.low, second.high),
                          between(third.value - third.bound, third.value + third.bound));
  if (!limit.is_positive()) throw ComputationFailed("the three roots have no limit");
  int digits = most_digits;
  while (digits > 1 && cut(limit.low(), digits).text != cut(limit.high(), digits).text) --digits;

  entry.computed = cut(limit.low(), digits).text;
  entry.verdict = audit::judge(entry.published, limit.low(), limit.high(), true);
  entry.basis = Basis::reconstructed;
  entry.equations = {"1", "Aitken"};
  entry.trail.insert(
      entry.trail.end(),
      {{"equation", "Aitken's limit of three roots of (1), guessed; its source was not seen"},
       {"sizes 1 and 2", first.text + " (proven by a sign change)"},
       {"sizes 2 and 3", second.text + " (proven by a sign change)"},
       {"sizes 3 and 4", numeric::rounded(third.value, most_digits) + " (estimated)"}});
  entry.facts["first"] = first.text;
  return entry;
}

}  // namespace isingtc::claims
