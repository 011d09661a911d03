// The numbers in the answers to the article's exercises, each by another way than the answer's.

#include <algorithm>
#include <cmath>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/paper/mismatch.hpp"
#include "isingtc/paper/solve.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

paper::Pattern with_axes_exchanged(paper::Pattern pattern) {
  paper::Pattern image = 0;
  for (int site = 0; site < 9; ++site) {
    if (paper::spin_at(pattern, site / 3, site % 3) < 0) image |= 1U << site;
  }
  return image;
}

void add_quarter_turn(Facts& facts) {
  const auto orbits = paper::derive_orbits();
  const auto unmoved = std::ranges::count_if(orbits, [](const paper::HalfOrbit& half) {
    return half.contains(with_axes_exchanged(*half.begin()));
  });
  const auto pairs = (std::ssize(orbits) - unmoved) / 2;
  facts.add("exercise:merged-orbits", pairs);
  facts.add("exercise:square-orbits", unmoved + pairs);
}

void add_magnet(Facts& facts) {
  constexpr double tc = 2.5;
  constexpr double jz = 8;
  const auto jx_for = [](double chain) {
    return chain * bulk::Surface::committed().coupling(tc / chain, 1).value;
  };
  facts.add("exercise:critical-ratio", tc * std::exp(-2 * jz / tc) / jx_for(jz));
  facts.add("exercise:magnet", jx_for(jz));
  facts.add("exercise:magnet-lower", 100 * (1 - jx_for(1.05 * jz) / jx_for(jz)));
}

void add_smallest_pair(Facts& facts) {
  constexpr double vanishing = 1e-8;
  const auto root =
      paper::proven_temperature(paper::Equation::chain_and_bar, {vanishing, 0, 1}, 12);
  const double tc = numeric::to_double(root.approximate);
  const double ratio = std::exp(-2 / tc) * tc / vanishing;
  facts.add("exercise:smallest-pair", ratio);
  facts.add("exercise:smallest-pair-low", 100 * (1 - 1 / ratio));
}

}  // namespace

void add_exercise_facts(Facts& facts) {
  const auto kappa = [](int size, const Couplings<double>& k) {
    return paper::inverse_correlation_length(paper::periodic_bar(size, k));
  };
  const Couplings<double> cubic{1, 1, 1};
  const double tc = bulk::Surface::committed().temperature(cubic).value;
  facts.add("exercise:length", 1 / kappa(3, cubic / tc));
  facts.add("exercise:free-chains:2", kappa(2, {0, 0, 1}));
  facts.add("exercise:free-chains:3", kappa(3, {0, 0, 1}));
  add_quarter_turn(facts);
  add_magnet(facts);
  add_smallest_pair(facts);
}

}  // namespace isingtc::tools
