#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

using numeric::Rational;

/// An inverse problem, with Jy <= Jx <= Jz = 1.
struct Question {
  Geometry geometry;
  Rational tc;
  Rational held;

  [[nodiscard]] Couplings<Rational> at(const Rational& unknown) const {
    if (geometry == Geometry::planes) return {held, unknown, 1};
    return {unknown, held * unknown, 1};
  }

  /// The same in double precision, as K = J/T.
  [[nodiscard]] auto path() const {
    return [geometry = geometry, held = numeric::to_double(held),
            tc = numeric::to_double(tc)](double unknown) {
      const bool planes = geometry == Geometry::planes;
      return Couplings<double>{planes ? held : unknown, planes ? unknown : held * unknown, 1} / tc;
    };
  }
};

}  // namespace isingtc::api
