// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum 5ac7d8effdb5.

#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "isingtc/numeric/double_interval.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::paper {

using numeric::DoubleInterval;

/// A walk's last steps, newest first. Step 2a runs along the axis a, and step 2a + 1 against it.
using Past = std::string;

/// What is remembered after one more step; nothing if that step closes a loop.
inline std::optional<Past> after_step(const Past& past, int step, int longest_loop) {
  const Past walk = static_cast<char>(step) + past;
  std::array<int, 3> moved{};
  int kept = 0;
  for (int length = 1; length <= std::ssize(walk); ++length) {
    moved[walk[length - 1] / 2] += walk[length - 1] % 2 == 0 ? 1 : -1;
    const int distance = std::abs(moved[0]) + std::abs(moved[1]) + std::abs(moved[2]);
    if (distance == 0) return std::nullopt;
    if (length + distance <= longest_loop) kept = length;
  }
  return walk.substr(0, kept);
}

inline Past mirrored_forward(Past past) {
  std::array<int, 3> backward{-1, -1, -1};
  for (char& step : past) {
    if (backward[step / 2] < 0) backward[step / 2] = step % 2;
    step = static_cast<char>(step ^ backward[step / 2]);
  }
  return past;
}

/// For each past, the number of the past after each step, or -1 if that step is forbidden.
using Automaton = std::vector<std::array<int, 6>>;

inline Automaton walk_automaton(int longest_loop) {
  std::vector<Past> pasts{""};
  std::unordered_map<Past, int> number_of{{"", 0}};
  Automaton next;
  while (next.size() < pasts.size()) {
    std::array<int, 6> row{-1, -1, -1, -1, -1, -1};
    for (int step = 0; step < 6; ++step) {
      const auto past = after_step(pasts[next.size()], step, longest_loop);
      if (!past) continue;
      const auto [found, is_new] = number_of.try_emplace(mirrored_forward(*past), pasts.size());
      if (is_new) pasts.push_back(found->first);
      row[step] = found->second;
    }
    next.push_back(row);
  }
  return next;
}

template <class Real>
std::vector<Real> one_step(const Automaton& next, const Couplings<Real>& k,
                           const std::vector<double>& v) {
  const auto weight = [](const Real& bond) { return sinh(bond) / cosh(bond); };
  const std::array along{weight(k.x), weight(k.y), weight(k.z)};
  std::vector<Real> product(v.size());
  for (std::size_t past = 0; past < v.size(); ++past) {
    Real sum{};
    for (int step = 0; step < 6; ++step) {
      if (next[past][step] >= 0) sum += along[step / 2] * Real(v[next[past][step]]);
    }
    product[past] = sum;
  }
  return product;
}

/// Power iteration. Adding a little of v keeps it positive, also where a walk has trapped itself.
inline std::vector<double> propose_vector(const Automaton& next, const Couplings<double>& k) {
  std::vector<double> v(next.size(), 1);
  for (int iteration = 0; iteration < 32; ++iteration) {
    const auto product = one_step(next, k, v);
    for (std::size_t past = 0; past < v.size(); ++past) v[past] = product[past] + v[past] / 8;
  }
  return v;
}

inline bool is_certificate(const Automaton& next, const Couplings<DoubleInterval>& k,
                           const std::vector<double>& v) {
  const auto product = one_step(next, k, v);
  for (std::size_t past = 0; past < v.size(); ++past) {
    if (!(v[past] > 0 && (DoubleInterval(v[past]) - product[past]).is_positive())) return false;
  }
  return true;
}

inline const Automaton& full_automaton() {
  static const Automaton built_once = walk_automaton(12);
  return built_once;
}

inline bool walks_are_summable(const Couplings<DoubleInterval>& k) {
  const Couplings<double> rough{k.x.midpoint(), k.y.midpoint(), k.z.midpoint()};
  static const Automaton quick = walk_automaton(6);
  const auto v = propose_vector(quick, rough / 1.015);
  if (one_step(quick, rough / 1.015, v)[0] > v[0]) return false;
  return is_certificate(full_automaton(), k, propose_vector(full_automaton(), rough));
}

/// A way to prove that the lattice is disordered.
struct Proof {
  std::string name, words;
};

inline std::optional<Proof> prove_above_tc(const Couplings<Rational>& j, const Rational& kt) {
  const auto k = convert<DoubleInterval>(j / kt);
  if (j.y == 0) {
    require_unchanged(Equation::onsager);
    if (onsager_mismatch(k).is_positive()) return Proof{"Onsager", "Onsager's exact Tc"};
  } else if (walks_are_summable(k)) {
    return Proof{"walks", "self-avoiding walks"};
  }
  return std::nullopt;
}

}  // namespace isingtc::paper
