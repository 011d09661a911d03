#include "isingtc/numeric/nested_fit.hpp"

#include <cmath>

namespace isingtc::numeric {

NestedFit::NestedFit(std::vector<Column> columns) : q_(std::move(columns)) {
  for (std::size_t k = 0; k < q_.size(); ++k) {
    Column& column = q_[k];
    Column inverse_r_column(q_.size());
    inverse_r_column[k] = 1;
    // Orthogonalise twice, since once is not enough for nearly parallel columns.
    for (std::size_t step = 0; step < 2 * k; ++step) {
      const double overlap = (column * q_[step % k]).sum();
      column -= overlap * q_[step % k];
      inverse_r_column -= overlap * inverse_r_[step % k];
    }
    const double norm = std::sqrt((column * column).sum());
    column /= norm;
    inverse_r_.emplace_back(inverse_r_column / norm);
  }
}

std::vector<double> NestedFit::coefficients(const Column& data, std::size_t count) const {
  Column sum(inverse_r_.size());
  for (std::size_t k = 0; k < count; ++k) sum += (data * q_[k]).sum() * inverse_r_[k];
  return {std::begin(sum), std::begin(sum) + count};
}

NestedFit::Column NestedFit::residuals(Column data, std::size_t count) const {
  for (std::size_t k = 0; k < count; ++k) data -= (data * q_[k]).sum() * q_[k];
  return data;
}

double NestedFit::chi_squared(const Column& data, std::size_t count) const {
  const Column misses = residuals(data, count);
  return (misses * misses).sum();
}

double NestedFit::press(const Column& data, std::size_t count) const {
  // Leaving a row out enlarges its residual by 1 / (1 - leverage), so no fit need be repeated.
  Column leverage(data.size());
  for (std::size_t k = 0; k < count; ++k) leverage += q_[k] * q_[k];
  const Column misses = residuals(data, count) / (1.0 - leverage);
  return (misses * misses).sum();
}

double NestedFit::variance(std::span<const double> row) const {
  double sum = 0;
  for (std::size_t k = 0; k < row.size(); ++k) {
    double along = 0;
    for (std::size_t i = 0; i <= k; ++i) along += inverse_r_[k][i] * row[i];
    sum += along * along;
  }
  return sum;
}

}  // namespace isingtc::numeric
