// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum 4601d01dbb77.

#include <functional>
#include <set>

#include "catch.hpp"
#include "isingtc/paper/critical_surface.hpp"
#include "isingtc/paper/solve.hpp"
#include "isingtc/paper/walks.hpp"
#include "isingtc/paper/weak_chains.hpp"
#include "support.hpp"

namespace isingtc::paper {

using numeric::to_double;

TEST_CASE("up to the longest loop, the automaton's walks are the self-avoiding ones") {
  const auto k = sample_k<double>();
  std::set<std::array<int, 3>> visited;
  const std::function<double(std::array<int, 3>, int)> walks = [&](auto site, int steps) {
    if (!visited.insert(site).second) return 0.0;
    double sum = steps == 0 ? 1 : 0;
    for (int step = 0; step < 6 && steps > 0; ++step) {
      auto neighbour = site;
      neighbour[step / 2] += step % 2 == 0 ? 1 : -1;
      sum += tanh(std::array{k.x, k.y, k.z}[step / 2]) * walks(neighbour, steps - 1);
    }
    visited.erase(site);
    return sum;
  };
  const Automaton next = walk_automaton(6);
  std::vector<double> v(next.size(), 1);
  for (int steps = 1; steps <= 8; ++steps) {
    v = one_step(next, k, v);
    CHECK(v[0] > walks({}, steps) * (1 - 1e-13));
    CHECK(agree(v[0], walks({}, steps), 1e-13) == (steps < 8));
  }
}

TEST_CASE("no certificate is accepted that is wrong in one component, or for too low a T") {
  const Automaton next = walk_automaton(4);
  const Couplings<DoubleInterval> k{DoubleInterval(0.2), DoubleInterval(0.2), DoubleInterval(0.2)};
  auto v = propose_vector(next, {0.2, 0.2, 0.2});
  CHECK(is_certificate(next, k, v));
  v.back() /= 2;
  CHECK(!is_certificate(next, k, v));
  const Couplings<DoubleInterval> cold{1, 1, 1};
  CHECK(!is_certificate(next, cold, std::vector<double>(next.size(), -1)));
  CHECK(!prove_above_tc({1, 1, 1}, Rational(451, 100)));
  CHECK(!prove_above_tc({1, 0, 1}, Rational(2269, 1000)));
  const DoubleInterval too_many(1 / 4.67);  // these walks grow, although the lattice is disordered
  CHECK(!walks_are_summable({too_many, too_many, too_many}));
}

TEST_CASE("the bounds for weakly coupled chains hold on both sides of the root") {
  for (const double kx : {0.5, 1e-2, 1e-6, 1e-20}) {
    for (const double ratio : {0.0, 0.001, 0.25, 1.0}) {
      for (const double t_over_kx : {1e-6, 1e-3, 0.1, 1.0, 10.0, 100.0}) {
        if (t_over_kx * kx >= 1) continue;
        const Couplings<double> k{kx, ratio * kx, -log(t_over_kx * kx) / 2};
        const auto kappa = [&](int size) {
          return to_double(proven_bar(size, {k.x, k.y, k.z}, 8).kappa.low);
        };
        const double wide = kappa(3);
        CHECK(log(kappa(2)) > log_of_least_kappa_2(k));
        CHECK(wide > 2 * exp(-2 * k.z) - 18 * (k.x + k.y));
        // The argument needs 4 theta < 1, which holds wherever the bound is of use.
        const double bound = log_of_largest_kappa_3(k);
        CHECK((bound > -2 * k.z || log(wide) < bound));
      }
    }
  }
}

TEST_CASE("the surface's variables are symmetric, and for a plane they are Onsager's") {
  for (const auto& k : random_couplings(20)) {
    const auto at = surface_variables(k);
    for (const auto& exchanged : {Couplings<double>{k.y, k.x, k.z}, {k.z, k.y, k.x}}) {
      CHECK(agree(surface_variables(exchanged).w, at.w, 1e-14));
      CHECK(agree(surface_variables(exchanged).u, at.u, 1e-14));
    }
    const Couplings<double> plane{k.x, 0, k.z};
    const auto [delta, w, u] = surface_variables(plane);
    const double mismatch = surface_mismatch(delta, surface_terms(w, u), {1, 1, 1, 1});
    CHECK(agree(exp(-mismatch), sinh(2 * k.x) * sinh(2 * k.z), 1e-14));
  }
}

}  // namespace isingtc::paper
