#include "isingtc/claims/limits.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/claims/margin.hpp"
#include "isingtc/paper/solve.hpp"
#include "isingtc/paper/weak_chains.hpp"

namespace isingtc::claims {
namespace {

using paper::Equation;

/// Minus the decimal exponents of the values of eta that are tried. Each is about the last squared.
constexpr std::array decades{3, 6, 12, 25, 50, 99};

/// With Jx + Jy = eta Jz.
Couplings<double> weak_chains(int decade, double ratio) {
  const double jx = std::pow(10.0, -decade) / (1 + ratio);
  return {jx, ratio * jx, 1};
}

/// 2 Jz/kTc by an equation, less that by (17).
double remainder_of(const Evidence& evidence, Equation equation, int decade, double ratio = 0) {
  const auto j = weak_chains(decade, ratio);
  return 2 / evidence.root(equation, j) - 2 / evidence.root(Equation::asymptotic, j);
}

Entry within_o_term(const Evidence& evidence, Equation equation, const std::string& statement) {
  Margins margins;
  for (const int decade : decades) {
    const double logarithm = decade * std::log(10.0);
    const double o_term = std::log(logarithm) / logarithm;
    margins.push_back({{2 - std::abs(remainder_of(evidence, equation, decade)) / o_term, 0},
                       fmt::format("eta = 1e-{}", decade)});
  }
  return judge_margins(
      {statement, "2, less the true remainder in units of the O term", {"16", "17"}, ""}, margins);
}

}  // namespace

Entry de_bruijn(const Evidence& evidence) {
  return within_o_term(evidence, Equation::linear_chain,
                       "(17) solves (16) as eta goes to 0, up to its O term");
}

Entry asymptotically_exact(const Evidence& evidence) {
  for (const auto equation : {Equation::onsager, Equation::linear_chain, Equation::asymptotic}) {
    paper::require_unchanged(equation);
  }
  // At a given eta, (14) is lowest for Jy = Jx.
  const auto worst_error = [&](int decade) {
    return 50 * evidence.root(Equation::asymptotic, weak_chains(decade, 0)) *
           std::max(std::abs(remainder_of(evidence, Equation::onsager, decade, 1)),
                    std::abs(remainder_of(evidence, Equation::linear_chain, decade)));
  };
  Margins margins;
  for (std::size_t i = 0; i + 1 < decades.size(); ++i) {
    margins.push_back({{worst_error(decades[i]) * 2 / 3 - worst_error(decades[i + 1]), 0},
                       fmt::format("eta = 1e-{}", decades[i])});
  }
  Entry entry = judge_margins(
      {"(17) is asymptotically exact for the lattice",
       "by how much more than a third the bound on that error falls when eta is about squared, in "
       "per cent of Tc",
       {"14", "16", "17"}},
      margins);
  entry.basis = Basis::bounded;
  entry.trail.push_back({"bounds",
                         "the true Tc lies above (14), by Griffiths' inequality, and below (16), "
                         "by Simon and Lieb's"});
  entry.finding =
      "its relative error tends to zero, by these bounds, which close in at every step tried";
  if (entry.verdict != Verdict::confirmed) entry.finding = "the bounds do not close in on (17)";
  Entry other = within_o_term(evidence, Equation::onsager, "its O term holds for the lattice too");
  other.finding =
      fmt::format("for the plane at eta = 1e-{} the remainder is {:.2f}, and tends to ln 2",
                  decades.back(), remainder_of(evidence, Equation::onsager, decades.back()));
  return with_other_reading(entry, other);
}

Entry vanishing_error(const Evidence& evidence) {
  for (const auto equation : {Equation::scaling, Equation::onsager, Equation::linear_chain}) {
    paper::require_unchanged(equation);
  }
  Margins margins;
  double last_width = 0;
  for (const double ratio : {0.0, 0.25, 1.0}) {
    for (const int decade : decades) {
      const auto j = weak_chains(decade, ratio);
      const auto [cold, hot] = paper::weak_chain_window(j);
      for (const auto& [equation, number] : {std::pair{Equation::scaling, 1},
                                             {Equation::onsager, 14},
                                             {Equation::linear_chain, 16}}) {
        const double tc = evidence.root(equation, j);
        margins.push_back(
            {{100 * std::min(tc - cold, hot - tc) / tc, 0},
             fmt::format("eta = 1e-{}, Jy/Jx = {}, for ({})", decade, ratio, number)});
      }
      if (decade == decades.back()) last_width = std::max(last_width, 100 * (hot / cold - 1));
    }
  }
  Entry entry = judge_margins({"at fixed Jy/Jx the error tends to zero with Jx/Jz",
                               "how far the estimate, and both bounds on the true Tc, lie inside a "
                               "window that is proven to "
                               "close, in per cent of Tc",
                               {"1", "14", "16"}},
                              margins);
  entry.basis = Basis::bounded;
  entry.trail.push_back(
      {"window",
       fmt::format("its width falls as 1/ln(1/eta), and is under {:.0f}% of Tc at eta = 1e-{}",
                   std::ceil(last_width), decades.back())});
  if (entry.verdict == Verdict::confirmed) {
    entry.finding =
        fmt::format("it follows from proven bounds, which hold all {} roots tried", margins.size());
  }
  return entry;
}

}  // namespace isingtc::claims
