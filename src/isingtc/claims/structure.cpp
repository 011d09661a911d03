// What the paper says about its transfer matrices.

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/exact.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/orbits.hpp"
#include "isingtc/paper/two_by_two.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::claims {
namespace {

using Transfer = numeric::Matrix<double>;

/// Far above the rounding of a 16 x 16 matrix, and far below any effect looked for.
constexpr double rounding_noise = 1e-9;

/// An entry whose `published` counts the cases tried, and `computed` those that bear the claim out.
Entry counted(int cases, int holding, std::vector<Step> trail, const std::string& what) {
  return {.published = std::to_string(cases),
          .computed = std::to_string(holding),
          .verdict = holding == cases ? Verdict::confirmed : Verdict::refuted,
          .basis = Basis::estimated,
          .trail = std::move(trail),
          .finding = fmt::format("it holds for {} of {} {}", holding, cases, what)};
}

Entry leading_eigenvalues() {
  constexpr std::array strengths{0.01, 0.1, 0.4, 1.0};
  int cases = 0;
  int holding = 0;
  for (const double kx : strengths) {
    for (const double ky : strengths) {
      for (const double kz : strengths) {
        const Couplings<double> k{kx, ky, kz};
        const auto all = numeric::spectrum(paper::transfer_matrix(k));
        const double miss = std::max(std::abs(paper::first_eigenvalue(k) / all(0) - 1),
                                     std::abs(paper::second_eigenvalue(k) / all(1) - 1));
        ++cases;
        holding += miss < rounding_noise ? 1 : 0;
      }
    }
  }
  Entry entry =
      counted(cases, holding,
              {{"claim",
                "the fully symmetric block holds the largest eigenvalue, and the one odd only "
                "under the flip the second"},
               {"theorem", "true at every size, by Perron's theorem and the FKG inequality"},
               {"counted", "couplings at which (11) and (13) are the top two of all sixteen"}},
              "couplings tried, as a theorem says it must");
  entry.equations = {"11", "13"};
  return entry;
}

/// A further term in the Hamiltonian: a sum of products of spins. Sites 1 to 4 lie in one layer,
/// and 5 to 8 above them.
struct Interaction {
  const char* name;
  std::vector<std::vector<int>> products;
};

Transfer transfer_with(const Interaction& interaction) {
  const auto term = [&](int layer, int next) {
    int sum = 0;
    for (const auto& sites : interaction.products) {
      int product = 1;
      for (const int site : sites) {
        product *= site <= 4 ? paper::basis_spin(layer, site) : paper::basis_spin(next, site - 4);
      }
      sum += product;
    }
    return sum;
  };
  Transfer u = paper::transfer_matrix<double>({0.17, 0.06, 0.45});
  constexpr double strength = 0.03;
  for (int a = 0; a < 16; ++a) {
    for (int b = 0; b < 16; ++b) u(a, b) *= std::exp(strength * (term(a, b) + term(b, a)) / 2);
  }
  return u;
}

/// What an interaction destroys; nothing if the paper's solution would survive it.
std::optional<std::string> damage(const Interaction& interaction) {
  const Transfer u = transfer_with(interaction);
  for (const unsigned operation : {paper::spin_flip, paper::mirror_x, paper::mirror_y}) {
    const Transfer moved = Transfer::NullaryExpr(16, 16, [&](int a, int b) {
      return u(paper::apply_operations(operation, a), paper::apply_operations(operation, b));
    });
    if ((moved - u).norm() > rounding_noise) {
      return operation == paper::spin_flip ? "breaks the spin flip" : "breaks a mirror";
    }
  }
  const Transfer basis = paper::symmetry_basis<double>(0);
  const auto root = numeric::spectrum(basis.transpose().lazyProduct(u).eval().lazyProduct(basis));
  const double defect = std::max(std::abs(root(0) * root(4) / (root(2) * root(2)) - 1),
                                 std::abs(root(1) * root(3) / (root(2) * root(2)) - 1));
  if (defect < rounding_noise) return std::nullopt;
  return fmt::format("keeps the symmetry, but a pair of roots misses alpha^2 by {:.1f}%",
                     100 * defect);
}

Entry further_couplings() {
  const std::vector<Interaction> interactions{
      {"a field", {{1}, {2}, {3}, {4}}},
      {"one diagonal", {{1, 3}}},
      {"both diagonals", {{1, 3}, {2, 4}}},
      {"diagonals in xz", {{1, 6}, {2, 5}, {3, 8}, {4, 7}}},
      {"diagonals in yz", {{1, 8}, {4, 5}, {2, 7}, {3, 6}}},
      {"body diagonals", {{1, 7}, {3, 5}, {2, 8}, {4, 6}}},
      {"three spins", {{1, 2, 3}, {2, 3, 4}, {3, 4, 1}, {4, 1, 2}}},
      {"four spins in xy", {{1, 2, 3, 4}}},
      {"four spins in xz", {{1, 2, 5, 6}, {3, 4, 7, 8}}},
      {"four spins in yz", {{1, 4, 5, 8}, {2, 3, 6, 7}}}};
  std::vector<Step> trail{
      {"claim", "a field or a further coupling destroys the symmetry or the reciprocal form"},
      {"counted", "terms added to (3), one at a time, that destroy either"}};
  // Were the plain bar to fail the test too, failing it would show nothing.
  const auto control = damage({"nothing added", {}});
  trail.push_back({"nothing added", control.value_or("keeps both")});
  int destroying = 0;
  for (const Interaction& interaction : interactions) {
    const auto found = damage(interaction);
    trail.push_back({interaction.name, found.value_or("keeps both")});
    destroying += found && !control ? 1 : 0;
  }
  Entry entry = counted(static_cast<int>(interactions.size()), destroying, trail, "terms tried");
  entry.equations = {"3", "7"};
  return entry;
}

Entry block_size(const paper::Published& printed) {
  const auto stated = printed.orbits.at(1).size() - 1;
  const auto orbits = paper::derive_orbits().size();
  return {.published = std::to_string(stated),
          .computed = std::to_string(orbits),
          .verdict = orbits == stated ? Verdict::confirmed : Verdict::mismatch,
          .basis = Basis::derived,
          .equations = {"A1", "A2"},
          .trail = {{"claim", fmt::format("symmetry reduces the 512 x 512 matrix to two blocks of "
                                          "order {}",
                                          stated)}},
          .finding = fmt::format("the 512 states fall into {} orbits", orbits)};
}

}  // namespace

Tasks structure_tasks(const paper::Published& printed) {
  const auto exactly = [](const char* statement, const std::vector<std::string>& equations,
                          paper::Equalities (*identity)()) {
    return [=] { return audit::judge_equalities(statement, equations, identity()); };
  };
  return {{"claim:blocks", Kind::statement,
           exactly("symmetry splits the matrix (4) into one block of 5, four of 2 and three of 1",
                   {"4", "5"}, paper::block_identity)},
          {"claim:leading-eigenvalues", Kind::statement, leading_eigenvalues},
          {"claim:kaufman", Kind::statement,
           exactly("at Jx = Jy the solution is Kaufman's for four chains", {"11", "12", "13"},
                   paper::kaufman_identity)},
          {"claim:further-couplings", Kind::statement, further_couplings},
          {"claim:block-size", Kind::statement, [&] { return block_size(printed); }},
          {"claim:doubling", Kind::statement,
           exactly("making the 2 x 2 bar periodic doubles Jx and Jy", {"4"},
                   paper::doubling_identity)}};
}

}  // namespace isingtc::claims
