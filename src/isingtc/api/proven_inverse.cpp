#include "isingtc/api/proven_inverse.hpp"

#include <algorithm>
#include <utility>

#include "isingtc/error.hpp"

namespace isingtc::api {
namespace {

/// The forward problem, to a fixed number of digits.
struct ForwardProblem {
  paper::Equation equation;
  const Question& question;
  int digits;

  [[nodiscard]] numeric::ProvenRoot tc_at(const Rational& unknown) const {
    return paper::proven_temperature(equation, question.at(unknown), digits);
  }

  [[nodiscard]] Rational miss(const Rational& unknown) const {
    return tc_at(unknown).approximate - question.tc;
  }

  /// By secants from two starting points, falling back on bisection below `high`.
  [[nodiscard]] Rational root_from(Rational previous, Rational current, Rational high) const {
    const Rational noise = question.tc * numeric::power_of_ten(2 - digits);
    Rational low = 0;
    Rational previous_miss = miss(previous);
    Rational current_miss = miss(current);
    for (int steps = 0; steps < 60 && abs(current_miss) > noise; ++steps) {
      if (current_miss == previous_miss) break;
      Rational next =
          current - current_miss * (current - previous) / (current_miss - previous_miss);
      if (next <= low || next >= high) next = (low + high) / 2;
      previous = std::exchange(current, numeric::cut(next, digits).value());
      previous_miss = std::exchange(current_miss, miss(current));
      (current_miss < 0 ? low : high) = current;
    }
    return current;
  }
};

}  // namespace

numeric::ProvenRoot proven_inverse(paper::Equation equation, const Question& question,
                                   const Rational& high, const Rational& scale, int digits) {
  constexpr int most_digits = 1030;
  ForwardProblem forward{equation, question, 40};
  if (forward.miss(high) < 0) throw InvalidInput("that Tc is just above the method's reach");
  Rational root = forward.root_from(0, high, high);
  // Each precision starts from the last one's root, so that the slowest takes only a few steps.
  while (true) {
    if (forward.digits >= digits + 25) {
      const numeric::Digits found = numeric::cut(root * scale, digits);
      if (forward.tc_at(found.low / scale).digits.high <= question.tc &&
          forward.tc_at(found.high / scale).digits.low > question.tc) {
        return {found, root * scale, "", ""};
      }
    }
    if (forward.digits == most_digits) {
      throw ComputationFailed("the highest working precision was too low for a proof");
    }
    const Rational nearby = root * (1 + numeric::power_of_ten(-forward.digits / 2));
    forward.digits = std::min(3 * forward.digits, most_digits);
    root = forward.root_from(nearby, root, high);
  }
}

}  // namespace isingtc::api
