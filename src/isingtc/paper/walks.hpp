// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum 9ae3ddc14fa7.

#pragma once

#include "isingtc/error.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"
#include "isingtc/paper/step_weights.hpp"

namespace isingtc::paper {

/// A step to a remembered site has no weight.
struct Move {
  std::size_t past = 0;
  double weight = 0;
};
using WalkMatrix = std::vector<std::array<Move, 6>>;

inline WalkMatrix walk_matrix(const Memory& memory, StepWeights& weights) {
  std::vector<Past> pasts{""};
  std::unordered_map<Past, std::size_t> number_of{{"", 0}};
  WalkMatrix matrix;
  while (matrix.size() < pasts.size()) {
    const Past past = pasts[matrix.size()];
    const std::vector<Site> sites = sites_of(past);
    std::array<Move, 6>& row = matrix.emplace_back();
    for (int step = 0; step < 6; ++step) {
      const std::optional<Past> next = after_step(past, step, memory);
      if (!next) continue;
      const auto [found, is_new] = number_of.try_emplace(mirrored_forward(*next), pasts.size());
      if (is_new) pasts.push_back(found->first);
      row[step] = {found->second, weights.weight(box_around(sites, step), step / 2)};
    }
  }
  return matrix;
}

/// A q with A v <= q v, whatever v is proposed. It is infinite unless v is positive.
inline double growth_rate(const WalkMatrix& matrix, const std::vector<double>& v) {
  double q = 0;
  for (std::size_t past = 0; past < matrix.size(); ++past) {
    DoubleInterval sum = 0;
    for (const Move& move : matrix[past]) {
      sum += DoubleInterval(move.weight) * DoubleInterval(v[move.past]);
    }
    const DoubleInterval ratio = sum / DoubleInterval(v[past]);
    if (!(v[past] > 0 && ratio.is_bounded())) return INFINITY;
    q = std::max(q, ratio.high());
  }
  return q;
}

/// Power iteration. Adding a little of v keeps it positive, also where a walk has trapped itself.
inline std::vector<double> propose_vector(const WalkMatrix& matrix) {
  constexpr int iterations = 40;
  std::vector<double> v(matrix.size(), 1);
  std::vector<double> next = v;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    for (std::size_t past = 0; past < matrix.size(); ++past) {
      next[past] = v[past] / 16;
      for (const Move& move : matrix[past]) next[past] += move.weight * v[move.past];
    }
    std::swap(v, next);
  }
  return v;
}

struct WalkBound {
  double growth;
  std::size_t pasts;

  [[nodiscard]] bool proves_disorder() const { return growth < 1; }
};

/// A limit of the memory, and the excess of growth above which no later limit is likely to do.
struct Attempt {
  double limit, hopeless = 0;
};

inline std::vector<Attempt> rising_limits() {
  return {{10, 0.02}, {14, 0.0065}, {16, 0.004}, {17.5, 0.002}, {18.8}};
}

inline WalkBound walk_bound(const Couplings<Rational>& j, const Rational& kt,
                            const std::vector<Attempt>& attempts = rising_limits()) {
  if (j.x < 0 || j.y < 0 || j.z < 0 || kt <= 0) {
    throw InvalidInput("the bound by walks is for a ferromagnet at a positive temperature");
  }
  const auto k = convert<DoubleInterval>(j / kt);
  const auto tanh_of = [](DoubleInterval bond) { return sinh(bond) / cosh(bond); };
  const auto cost_of = [](DoubleInterval bond) {
    return -log(std::max(tanh(bond.midpoint()), std::numeric_limits<double>::min()));
  };
  const double steps_along_a_chain = 1 / (1 - tanh(k.z.midpoint()));
  StepWeights weights({tanh_of(k.x), tanh_of(k.y), tanh_of(k.z)});
  WalkBound bound{INFINITY, 0};
  for (const auto& [limit, hopeless] : attempts) {
    const WalkMatrix a = walk_matrix({{cost_of(k.x), cost_of(k.y), cost_of(k.z)}, limit}, weights);
    bound = {growth_rate(a, propose_vector(a)), a.size()};
    const double excess = (bound.growth - 1) * steps_along_a_chain;
    if (bound.proves_disorder() || excess > hopeless) break;
  }
  return bound;
}

/// For a plane, Onsager's equation decides.
inline bool is_above_onsager(const Couplings<Rational>& j, const Rational& kt) {
  require_unchanged(Equation::onsager);
  return j.y == 0 && onsager_mismatch(convert<DoubleInterval>(j / kt)).is_positive();
}

}  // namespace isingtc::paper
