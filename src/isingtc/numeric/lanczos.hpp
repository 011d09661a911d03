#pragma once

#include <cmath>
#include <functional>
#include <vector>

#include "isingtc/numeric/large_vector.hpp"

namespace isingtc::numeric {

/// The top of the spectrum of a Lanczos matrix.
struct RitzValue {
  double value;
  double residual;  ///< |A x - value x| for its unit vector x; an eigenvalue lies that close
  double gap;       ///< down to the next Ritz value; zero if there is none
};

/// `off_diagonal` ends with the norm of the next Lanczos vector, so both have the same length.
RitzValue top_ritz_value(const std::vector<double>& diagonal,
                         const std::vector<double>& off_diagonal);

struct Convergence {
  double tolerance;  ///< relative, in the eigenvalue
  bool isolated;     ///< the eigenvalue has no close neighbour, so the residual counts squared
};

/// What one product with a vector shows. Nothing here rests on the Lanczos recurrence, whose
/// rounding errors grow with its length.
struct RitzPair {
  LargeVector<double> vector;
  double value = 0;            ///< its Rayleigh quotient
  double residual = HUGE_VAL;  ///< |A x - value x| for unit x
  double gap = 0;  ///< the least gap that Lanczos has seen below the value; zero if none

  /// How far the top eigenvalue may lie from `value`, given the true residual. Some eigenvalue lies
  /// within that; twice it reaches the top one if that has a quarter of the vector's weight.
  [[nodiscard]] double error_from(double true_residual, bool isolated) const {
    // Ritz values overstate the gap, so only a tenth of it is believed.
    const double believed_gap = isolated ? gap / 10 : 0;
    return true_residual < believed_gap ? true_residual * true_residual / believed_gap
                                        : 2 * true_residual;
  }

  void fields(auto& archive) { archive(value, residual, gap, vector); }
};

class SelfAdjointOperator {
 public:
  using Vector = LargeVector<double>;

  virtual ~SelfAdjointOperator() = default;

  /// out = A in + keep out. If `keep` is zero, `out` may be unset or empty.
  virtual void apply(const Vector& in, double keep, Vector& out) = 0;
  [[nodiscard]] virtual double dot(const Vector& u, const Vector& v) const = 0;
};

/// The largest eigenvalue by Lanczos's method, in the room of four vectors. The recurrence needs
/// two. In place of the earlier ones, a thick restart after every step keeps the top Ritz vector
/// and the direction in which it last moved, as in the locally optimal conjugate gradient method.
class Lanczos {
 public:
  /// Measures `pair`, and returns true if it meets `goal` or is no better than at the last call.
  /// Otherwise it improves the vector, and is to be called again. A product's error is in
  /// proportion to `magnitude`, or to the eigenvalue if that is larger. `report` is told the
  /// estimated error after each product.
  bool refine(SelfAdjointOperator& op, RitzPair& pair, const Convergence& goal, double magnitude,
              const std::function<void(double)>& report);

 private:
  LargeVector<double> current_, next_, direction_;
};

}  // namespace isingtc::numeric
