// What the paper says about its transfer matrices.

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/exact.hpp"
#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/free_fermion.hpp"
#include "isingtc/paper/orbits.hpp"
#include "isingtc/paper/two_by_two.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::claims {
namespace {

using Transfer = numeric::Matrix<double>;

/// Far above the rounding of a 16 x 16 matrix, and far below any effect looked for.
constexpr double rounding_noise = 1e-9;

/// An entry whose `published` counts the cases tried, and `computed` those that bear the claim out.
Entry counted(const std::string& claim, int cases, int holding, const std::string& what) {
  return {.published = std::to_string(cases),
          .computed = std::to_string(holding),
          .verdict = holding == cases ? Verdict::confirmed : Verdict::refuted,
          .basis = Basis::estimated,
          .claim = claim,
          .meaning = fmt::format("the {} tried, and those for which it holds", what),
          .finding = fmt::format("it holds for {} of the {} {} tried", holding, cases, what)};
}

Entry leading_eigenvalues(const Evidence& evidence) {
  constexpr std::array strengths{0.01, 0.1, 0.4, 1.0};
  int cases = 0;
  int holding = 0;
  for (const double kx : strengths) {
    for (const double ky : strengths) {
      for (const double kz : strengths) {
        const Couplings<double> k{kx, ky, kz};
        const auto all = numeric::spectrum(evidence.matrix(k));
        const double miss = std::max(std::abs(paper::first_eigenvalue(k) / all(0) - 1),
                                     std::abs(paper::second_eigenvalue(k) / all(1) - 1));
        ++cases;
        holding += miss < rounding_noise ? 1 : 0;
      }
    }
  }
  Entry entry = counted(
      "the fully symmetric block holds the largest eigenvalue, and the one odd only under the flip "
      "the second",
      cases, holding, "sets of couplings");
  entry.equations = {"11", "13"};
  entry.trail = {{"theorem", "true at every size, by Perron's theorem and the FKG inequality"},
                 {"counted", "couplings at which (11) and (13) are the top two of all sixteen"}};
  return entry;
}

constexpr Couplings<double> plain_k{0.17, 0.06, 0.45};
constexpr double added_strength = 0.03;

/// A further term in the Hamiltonian: a sum of products of spins. Sites 1 to 4 lie in one layer,
/// and 5 to 8 above them.
struct Interaction {
  const char* name;
  std::vector<std::vector<int>> products;
};

Transfer transfer_with(Transfer u, const Interaction& interaction) {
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
  for (int a = 0; a < 16; ++a) {
    for (int b = 0; b < 16; ++b)
      u(a, b) *= std::exp(added_strength * (term(a, b) + term(b, a)) / 2);
  }
  return u;
}

/// What a changed matrix has lost; nothing if the paper's solution would survive.
std::optional<std::string> damage(const Transfer& u) {
  for (const unsigned operation : {paper::spin_flip, paper::mirror_x, paper::mirror_y}) {
    const Transfer moved = Transfer::NullaryExpr(16, 16, [&](int a, int b) {
      return u(paper::apply_operations(operation, a), paper::apply_operations(operation, b));
    });
    if ((moved - u).norm() > rounding_noise) {
      return operation == paper::spin_flip ? "breaks the spin flip" : "breaks a mirror";
    }
  }
  const double defect = paper::reciprocal_defect(u);
  if (defect < rounding_noise) return std::nullopt;
  return fmt::format("keeps the symmetry, but a pair of roots misses alpha^2 by {:.1f}%",
                     100 * defect);
}

Entry further_couplings(const Evidence& evidence) {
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
  const Transfer plain = evidence.matrix(plain_k);
  // Were the plain bar to fail the test too, failing it would show nothing.
  const auto control = damage(plain);
  std::vector<Step> trail{
      {"counted", "additions to (3) that destroy the symmetry or the reciprocal form"},
      {"nothing added", control.value_or("keeps both")}};
  int destroying = 0;
  const auto add = [&](const char* name, const Transfer& u) {
    const auto found = damage(u);
    trail.push_back({name, found.value_or("keeps both")});
    destroying += found && !control ? 1 : 0;
  };
  for (const Interaction& interaction : interactions)
    add(interaction.name, transfer_with(plain, interaction));
  const int singles = static_cast<int>(interactions.size());
  Entry each_alone =
      counted("attempts to add a field or further couplings destroy the 2 x 2 solution", singles,
              destroying, "single terms");
  const Transfer tuned =
      paper::with_xz_faces(plain, added_strength, paper::free_fermion_coupling(added_strength));
  trail.push_back({"remark", "a pair of terms, tuned to each other, " +
                                 damage(tuned).value_or("keeps both") +
                                 "; the paper reports its attempts, and claims no theorem"});
  each_alone.equations = {"3", "7"};
  each_alone.trail = trail;
  return each_alone;
}

Entry block_size(std::size_t stated) {
  const auto orbits = paper::derive_orbits().size();
  return {.published = std::to_string(stated),
          .computed = std::to_string(orbits),
          .verdict = orbits == stated ? Verdict::confirmed : Verdict::mismatch,
          .basis = Basis::derived,
          .equations = {"A1", "A2"},
          .claim = fmt::format("symmetry reduces the 512 x 512 matrix to two blocks of order {}",
                               stated),
          .meaning = "the order of the blocks, and the number of orbits",
          .finding = fmt::format("the 512 states fall into {} orbits", orbits)};
}

}  // namespace

Tasks structure_tasks(const Evidence& evidence) {
  const auto exactly = [](const char* statement, const std::vector<std::string>& equations,
                          const std::function<paper::Equalities()>& identity) {
    return [=] { return audit::judge_equalities(statement, equations, identity()); };
  };
  return {
      {"claim:blocks", Kind::statement,
       exactly("symmetry splits the matrix (4) into one block of 5, four of 2 and three of 1",
               {"4", "5"}, evidence.block_identity)},
      {"claim:leading-eigenvalues", Kind::statement, [&] { return leading_eigenvalues(evidence); }},
      {"claim:kaufman", Kind::statement,
       exactly("at Jx = Jy the solution is Kaufman's for four chains", {"11", "12", "13"},
               evidence.kaufman_identity)},
      {"claim:further-couplings", Kind::statement, [&] { return further_couplings(evidence); }},
      {"claim:block-size", Kind::statement, [&] { return block_size(evidence.block_order); }},
      {"claim:doubling", Kind::statement,
       exactly("making the 2 x 2 bar periodic doubles Jx and Jy", {"4"},
               evidence.doubling_identity)}};
}

}  // namespace isingtc::claims
