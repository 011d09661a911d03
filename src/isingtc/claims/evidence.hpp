#pragma once

#include <functional>

#include "isingtc/numeric/eigenvalue.hpp"
#include "isingtc/numeric/estimate.hpp"
#include "isingtc/paper/equation.hpp"
#include "isingtc/paper/identities.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::claims {

/// Everything that a verdict is drawn from. The tests plant a change here for each statement, and
/// require that its verdict turns. All couplings have Jz = 1.
struct Evidence {
  /// The real evidence.
  Evidence();

  paper::Published printed = paper::published();

  /// That of the blocks (A1) and (A2), as printed.
  std::size_t block_order = printed.orbits.front().size() - 1;

  /// The Tc of the infinite lattice: Onsager's for a plane, and otherwise the fitted surface.
  std::function<numeric::Estimate(const Couplings<double>&)> truth;

  /// The root of an equation, proven to the precision of a double.
  std::function<double(paper::Equation, const Couplings<double>&)> root;

  /// The same for equation (1), but only to `paper::checked_accuracy`, which is far quicker.
  std::function<double(const Couplings<double>&)> estimate;

  /// The matrix (4), and the exact identities that the paper's statements about it come to.
  std::function<numeric::Matrix<double>(const Couplings<double>&)> matrix;
  std::function<paper::Equalities()> block_identity, kaufman_identity, doubling_identity;
};

}  // namespace isingtc::claims
