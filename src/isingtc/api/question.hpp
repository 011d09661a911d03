#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::api {

using numeric::Rational;

/// No coupling within the method's range gives the Tc that was asked for.
class OutOfReach : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// An inverse problem, with Jy <= Jx <= Jz = 1.
struct Question {
  Geometry geometry;
  Rational tc;
  Rational held;

  /// It ends a little past the largest unknown, since a Tc within rounding of the top is in reach.
  [[nodiscard]] paper::CouplingPath path() const {
    const Rational past(101, 100);
    if (geometry == Geometry::planes) return {{held, 0, 1}, {0, 1, 0}, past * held};
    return {{0, 0, 1}, {1, held, 0}, past};
  }

  [[nodiscard]] Couplings<Rational> at(const Rational& unknown) const { return path().at(unknown); }

  /// The same in double precision, as K = J/T.
  [[nodiscard]] auto rounded_k() const {
    return [this](double unknown) { return path().at(unknown) / numeric::to_double(tc); };
  }
};

}  // namespace isingtc::api
