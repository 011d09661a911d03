#include "isingtc/claims/evidence.hpp"

#include <utility>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/claims/remembered.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::claims {
namespace {

/// Several statements ask for the same couplings.
double remembered_estimate(const Couplings<double>& j) {
  return remembered(std::pair{j.x, j.y}, [&] { return paper::checked_temperature(j); });
}

double proven_root_of(paper::Equation equation, const Couplings<double>& j) {
  return numeric::to_double(paper::proven_temperature(equation, {j.x, j.y, 1}, 17).digits.low);
}

}  // namespace

Evidence::Evidence()
    : truth([](const Couplings<double>& j) { return bulk::Surface::committed().temperature(j); }),
      root(proven_root_of),
      estimate(remembered_estimate),
      matrix(paper::transfer_matrix<double>),
      block_identity(paper::block_identity),
      kaufman_identity(paper::kaufman_identity),
      doubling_identity(paper::doubling_identity) {}

}  // namespace isingtc::claims
