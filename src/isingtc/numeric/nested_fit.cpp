#include "isingtc/numeric/nested_fit.hpp"

#include <cmath>

namespace isingtc::numeric {

NestedFit::NestedFit(std::vector<Column> columns) : orthonormal_(std::move(columns)) {
  for (std::size_t k = 0; k < orthonormal_.size(); ++k) {
    Column& column = orthonormal_[k];
    Column recipe(orthonormal_.size());
    recipe[k] = 1;
    // Twice over, since nearly parallel columns leave a trace after once.
    for (std::size_t step = 0; step < 2 * k; ++step) {
      const double overlap = (column * orthonormal_[step % k]).sum();
      column -= overlap * orthonormal_[step % k];
      recipe -= overlap * recipes_[step % k];
    }
    const double norm = std::sqrt((column * column).sum());
    column /= norm;
    recipes_.emplace_back(recipe / norm);
  }
}

std::vector<double> NestedFit::coefficients(const Column& data, std::size_t count) const {
  Column sum(recipes_.size());
  for (std::size_t k = 0; k < count; ++k) sum += (data * orthonormal_[k]).sum() * recipes_[k];
  return {std::begin(sum), std::begin(sum) + count};
}

NestedFit::Column NestedFit::residuals(Column data, std::size_t count) const {
  for (std::size_t k = 0; k < count; ++k) data -= (data * orthonormal_[k]).sum() * orthonormal_[k];
  return data;
}

double NestedFit::chi_squared(const Column& data, std::size_t count) const {
  const Column misses = residuals(data, count);
  return (misses * misses).sum();
}

double NestedFit::cross_validated(const Column& data, std::size_t count) const {
  // Leaving a row out enlarges its residual by 1 / (1 - leverage), so no fit need be repeated.
  Column leverage(data.size());
  for (std::size_t k = 0; k < count; ++k) leverage += orthonormal_[k] * orthonormal_[k];
  const Column misses = residuals(data, count) / (1.0 - leverage);
  return (misses * misses).sum();
}

double NestedFit::variance(std::span<const double> row) const {
  double sum = 0;
  for (std::size_t k = 0; k < row.size(); ++k) {
    double along = 0;
    for (std::size_t i = 0; i <= k; ++i) along += recipes_[k][i] * row[i];
    sum += along * along;
  }
  return sum;
}

}  // namespace isingtc::numeric
