#include "isingtc/claims/evidence.hpp"

#include <utility>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/claims/remembered.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/free_fermion.hpp"

namespace isingtc::claims {
namespace {

using numeric::Rational;

/// Several statements ask for the same couplings.
double remembered_estimate(const Couplings<double>& j) {
  return remembered(std::pair{j.x, j.y}, [&] { return paper::checked_temperature(j); });
}

/// An entry's trail and the count ask for the same proof. Cutting T makes them ask alike, and what
/// is proven for a lower T holds for a higher one.
std::optional<paper::Proof> remembered_proof(const Couplings<Rational>& j, const Rational& t) {
  const std::array key{j.x, j.y, numeric::cut(t, 6).low};
  return remembered(key, [&] { return paper::prove_above_tc(j, key.back()); });
}

double proven_root_of(paper::Equation equation, const Couplings<double>& j) {
  return numeric::to_double(paper::proven_temperature(equation, {j.x, j.y, 1}, 17).digits.low);
}

}  // namespace

Evidence::Evidence()
    : truth([](const Couplings<double>& j) { return bulk::Surface::committed().temperature(j); }),
      root(proven_root_of),
      estimate(remembered_estimate),
      proof_above_tc(remembered_proof),
      matrix(paper::transfer_matrix<double>),
      block_identity(paper::block_identity),
      kaufman_identity(paper::kaufman_identity),
      doubling_identity(paper::doubling_identity),
      four_spin_coupling(paper::free_fermion_coupling) {}

}  // namespace isingtc::claims
