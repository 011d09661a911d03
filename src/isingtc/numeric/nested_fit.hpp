#pragma once

#include <cstddef>
#include <span>
#include <valarray>
#include <vector>

namespace isingtc::numeric {

/// Linear least squares with the first column, with the first two, and so on, all from one QR
/// factorisation by modified Gram-Schmidt. Rows come divided by their standard errors.
class NestedFit {
 public:
  using Column = std::valarray<double>;

  explicit NestedFit(std::vector<Column> columns);

  [[nodiscard]] std::vector<double> coefficients(const Column& data, std::size_t count) const;
  [[nodiscard]] double chi_squared(const Column& data, std::size_t count) const;

  /// PRESS, the predicted residual sum of squares: the same sum, with each row predicted by a fit
  /// to all the others.
  [[nodiscard]] double press(const Column& data, std::size_t count) const;

  /// The variance of the fitted value at a new row, with as many columns as the row has.
  [[nodiscard]] double variance(std::span<const double> row) const;

 private:
  [[nodiscard]] Column residuals(Column data, std::size_t count) const;

  std::vector<Column> q_;          ///< the columns of Q
  std::vector<Column> inverse_r_;  ///< those of the inverse of R
};

}  // namespace isingtc::numeric
