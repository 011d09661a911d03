// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum d58f7372387f.

#include <functional>
#include <map>
#include <numeric>

#include "catch.hpp"
#include "isingtc/paper/critical_surface.hpp"
#include "isingtc/paper/solve.hpp"
#include "isingtc/paper/walks.hpp"
#include "isingtc/paper/weak_chains.hpp"
#include "support.hpp"

namespace isingtc::paper {

using numeric::to_double;

struct Bond {
  int from, to;
  long double t;
};

/// The correlation of two spins of a small graph, summed over all its states.
static long double summed_correlation(const std::vector<Bond>& bonds, int sites, int a, int b) {
  long double all = 0;
  long double signed_sum = 0;
  for (unsigned state = 0; state < 1U << sites; ++state) {
    const auto product = [&](int i, int j) { return (state >> i ^ state >> j) % 2 == 0 ? 1 : -1; };
    long double weight = 1;
    for (const Bond& bond : bonds) weight *= 1 + bond.t * product(bond.from, bond.to);
    all += weight;
    signed_sum += weight * product(a, b);
  }
  return signed_sum / all;
}

TEST_CASE("one step bounds the magnetisation on random graphs, and is exact on some") {
  std::mt19937 generator(1);
  int tight = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    // The site 0 is x, and the last is the boundary.
    const int sites = 3 + trial % 6;
    const unsigned percent_bonded = 30 + generator() % 70;
    std::vector<Bond> of_x;
    std::vector<Bond> others;
    for (int from = 0; from < sites; ++from) {
      for (int to = from + 1; to < (from == 0 ? sites - 1 : sites); ++to) {
        const Bond bond{from, to, (1 + generator() % 99) / 100.0L};
        if (generator() % 100 < percent_bonded) (from == 0 ? of_x : others).push_back(bond);
      }
    }
    std::vector<Bond> all = of_x;
    all.insert(all.end(), others.begin(), others.end());
    long double bound = 0;
    for (int i = 0; i < std::ssize(of_x); ++i) {
      std::vector<Bond> without = all;
      without.erase(without.begin() + i);
      const auto [x, a, t] = of_x[i];
      const long double weight = t / (1 + t * summed_correlation(without, sites, x, a));
      bound += weight * summed_correlation(others, sites, a, sites - 1);
    }
    const long double m = summed_correlation(all, sites, 0, sites - 1);
    REQUIRE(m <= bound + 1e-13);
    if (of_x.size() > 1 && m > 0.01 && m > bound - 1e-13) ++tight;
  }
  CHECK(tight > 0);
}

/// The box less its holes as a graph, whose sites 0 and 1 are the ends of the step.
static std::pair<std::vector<Bond>, int> graph_of(const Layers& box, int axis,
                                                  const std::array<double, 3>& t) {
  Site end = start_in_box(axis);
  ++end[axis];
  std::map<Site, int> numbers{{start_in_box(axis), 0}, {end, 1}};
  for (int i = 0; i < 72; ++i) {
    if ((box[i / 9] >> i % 9 & 1) == 0)
      numbers.try_emplace({i % 3, i / 3 % 3, i / 9}, numbers.size());
  }
  std::vector<Bond> bonds;
  for (const auto& [site, number] : numbers) {
    for (const int along : {0, 1, 2}) {
      Site next = site;
      ++next[along];
      if (numbers.contains(next)) bonds.push_back({number, numbers.at(next), t[along]});
    }
  }
  return {bonds, numbers.size()};
}

/// The same correlation for a box of any filling: by spins, one site after another.
static long double transferred_correlation(const Layers& box, int axis,
                                           const std::array<double, 3>& t) {
  const auto [x, y, z] = start_in_box(axis);
  const int start = x + 3 * y + 9 * z;
  const std::array behind{1, 3, 9};
  const auto is_there = [&](int i) { return (box[i / 9] >> i % 9 & 1) == 0; };
  std::array<long double, 2> totals{};
  for (const int with_spins : {0, 1}) {
    std::vector<long double> sums(512, 1);  // by the last nine spins, of which bit 0 is the newest
    for (int i = 0; i < 72; ++i) {
      const Site site{i % 3, i / 3 % 3, i / 9};
      const bool is_measured = with_spins == 1 && (i == start || i == start + behind[axis]);
      std::vector<long double> next(512);
      for (unsigned spins = 0; spins < 1024; ++spins) {
        long double weight = is_measured && spins % 2 == 1 ? -sums[spins / 2] : sums[spins / 2];
        for (const int along : {0, 1, 2}) {
          if (site[along] == 0 || !is_there(i) || !is_there(i - behind[along])) continue;
          weight *= 1 + ((spins ^ spins >> behind[along]) % 2 == 0 ? 1.0L : -1.0L) * t[along];
        }
        next[spins % 512] += weight;
      }
      sums = next;
    }
    totals[with_spins] = std::accumulate(sums.begin(), sums.end(), 0.0L);
  }
  return totals[1] / totals[0];
}

TEST_CASE("a box's correlation lies just below the sum over its spins, whatever its holes") {
  std::mt19937 generator(2);
  for (const auto& k : random_couplings(120)) {
    const std::array t{tanh(k.x), tanh(k.y), tanh(2 * k.z)};
    const int axis = static_cast<int>(generator() % 3);
    const bool is_sparse = generator() % 2 == 0;
    Layers box;
    for (int z = 0; z < 8; ++z) {
      unsigned few = 511;
      for (int draw = 0; draw < 3; ++draw) few &= generator();
      const unsigned many = z == 3 || z == 4 ? few : 511;
      box += static_cast<char16_t>((is_sparse ? many : few) & (z == 3 || z == 4 ? ~0b11010U : ~0U));
    }
    const long double exact = transferred_correlation(box, axis, t);
    if (const auto [bonds, sites] = graph_of(box, axis, t); sites <= 15) {
      CHECK(agree(summed_correlation(bonds, sites, 0, 1), exact, 1e-13));
    }
    StepWeights weights({DoubleInterval(t[0]), DoubleInterval(t[1]), DoubleInterval(t[2])});
    CHECK(weights.least_correlation(box, axis) < exact);
    CHECK(weights.least_correlation(box, axis) > exact - 2e-12);
  }
}

TEST_CASE("a step's weight holds for every coupling within its interval") {
  const Layers whole(8, 0);
  const DoubleInterval wide = hull(DoubleInterval(0.2), DoubleInterval(0.21));
  for (const int axis : {0, 1, 2}) {
    StepWeights weights({wide, wide, wide});
    for (const double t : {0.2, 0.21}) {
      const long double gamma = transferred_correlation(whole, axis, {t, t, t});
      const long double c = (gamma - t) / (1 - t * gamma);
      CHECK(weights.least_correlation(whole, axis) < gamma);
      CHECK(weights.weight(whole, axis) > t / (1 + t * c));
    }
  }
}

TEST_CASE("as long as nothing is forgotten, the matrix sums over the self-avoiding walks") {
  const std::array t{0.17, 0.06, 0.45};
  StepWeights weights({DoubleInterval(t[0]), DoubleInterval(t[1]), DoubleInterval(t[2])});
  // This lays each box in the lattice itself, on the side that the walk's mirror image would.
  std::vector<Site> visited;
  const std::function<double(Site, Site, int)> walks = [&](Site here, Site mirror, int steps) {
    if (std::find(visited.begin(), visited.end(), here) != visited.end()) return 0.0;
    double sum = steps == 0 ? 1 : 0;
    for (int step = 0; step < 6 && steps > 0; ++step) {
      const int axis = step / 2;
      Site forward = mirror;
      forward[axis] = step % 2 == 0 ? 1 : -1;
      Layers box(8, 0);
      for (int i = 0; i < 72; ++i) {
        Site site{i % 3, i / 3 % 3, i / 9};
        for (const int a : {0, 1, 2})
          site[a] = here[a] + forward[a] * (site[a] - start_in_box(axis)[a]);
        box[i / 9] |= std::count(visited.begin(), visited.end(), site) << i % 9;
      }
      Site next = here;
      next[axis] += forward[axis];
      visited.push_back(here);
      const double onward = walks(next, forward, steps - 1);
      visited.pop_back();
      if (onward > 0) sum += weights.weight(box, axis) * onward;
    }
    return sum;
  };
  const WalkMatrix matrix = walk_matrix({{1, 1, 1}, 10}, weights);
  std::vector<double> v(matrix.size(), 1);
  for (int steps = 1; steps <= 6; ++steps) {
    std::vector<double> next(v.size());
    for (std::size_t past = 0; past < v.size(); ++past) {
      for (const Move& move : matrix[past]) next[past] += move.weight * v[move.past];
    }
    v = next;
    CHECK(agree(v[0], walks({}, {1, 1, 1}, steps), 1e-12));
  }
}

TEST_CASE("the walks prove nothing at the true Tc, nor below Onsager's") {
  const std::vector<Attempt> long_memory{{16}};
  CHECK(!walk_bound({1, 1, 1}, Rational(45115, 10000), long_memory).proves_disorder());
  CHECK(!walk_bound({1, Rational(1, 4), 1}, Rational(3176, 1000), long_memory).proves_disorder());
  for (const double jx : {1.0, 0.3, 0.03}) {
    const Couplings<Rational> planes{jx, 0, 1};
    const double onsager = rough_temperature(Equation::onsager, {jx, 0, 1});
    CHECK(!walk_bound(planes, onsager, {{13}}).proves_disorder());
    CHECK(walk_bound(planes, 1.25 * onsager, {{13}}).proves_disorder());
  }
  CHECK_THROWS_AS(walk_bound({-1, -1, -1}, 2), InvalidInput);
  CHECK_THROWS_AS(walk_bound({1, 1, 1}, -2), InvalidInput);
}

TEST_CASE("a wrong proposal raises the growth rate, and rounding never lowers it") {
  const DoubleInterval t(0.2);
  StepWeights weights({t, t, t});
  const WalkMatrix matrix = walk_matrix({{1, 1, 1}, 4}, weights);
  const std::vector<double> right = propose_vector(matrix);
  CHECK(growth_rate(matrix, right) < 1);
  for (std::size_t past = 0; past < matrix.size(); ++past) {
    for (const double factor : {0.5, 0.0, -1.0, double{NAN}}) {
      std::vector<double> wrong = right;
      wrong[past] *= factor;
      CHECK(growth_rate(matrix, wrong) > 1);
    }
  }
  CHECK(growth_rate({{Move{0, 0.5}}}, {-1}) > 1);
  // These add up to more than 1, but in floating point each small one is lost.
  const Move small{0, 0x1p-55};
  CHECK(growth_rate({{Move{0, 1 - 0x1p-53}, small, small, small, small, small}}, {1}) > 1);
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

TEST_CASE("the two held coefficients are those of planes that order at a fixed Ky chi") {
  // The Ky that makes sinh(2 Ky) chi = 1, for planes at a distance `gap` from their own Tc.
  const auto variables_at = [](long double kx, long double gap) {
    const long double k = exp(-gap);
    const long double kz = std::asinh(k / sinh(2 * kx)) / 2;
    const long double sum = cosh(2 * kx) * cosh(2 * kz) + sinh(2 * kx) + sinh(2 * kz);
    const long double chi = pow(1 - k * k, 0.25L) * sum / pow(std::expm1(-gap), 2);
    return surface_variables<long double>({kx, std::asinh(1 / chi) / 2, kz});
  };
  for (const long double kx : {0.44L, 0.1L, 0.001L}) {
    const double c40 = pow(2 * pow(2, 0.25), 4.0 / 7);
    for (const double gap : {1e-4, 1e-5}) {
      const auto [delta, w, u] = variables_at(kx, gap);
      const double left = surface_mismatch<double>(delta, surface_terms<double>(w, u),
                                                   with_held_coefficients({c40}));
      CHECK(std::abs(left) < 2 * pow(w, 11.0L / 7));
    }
  }
}

}  // namespace isingtc::paper
