#pragma once

#include <vector>

#include "isingtc/bars/kronecker.hpp"
#include "isingtc/bars/layer.hpp"
#include "isingtc/numeric/dispatch.hpp"
#include "isingtc/numeric/lanczos.hpp"

namespace isingtc::bars {

enum class Sector { even, odd };

/// The transfer matrix over its largest element, on vectors with one entry for each orbit.
/// It is applied as W U, where U = [1 t; t 1] x ... x [1 t; t 1] joins two layers and the diagonal
/// W weighs the bonds within one. That is self-adjoint in the inner product weighted by 1/W.
/// Every number is computed by one thread, in a fixed order.
class TransferOperator final : public numeric::SelfAdjointOperator {
 public:
  explicit TransferOperator(const Layer& layer, std::size_t width = numeric::widest_register());

  /// `t` is exp(-2 Kz).
  void set(double kx, double ky, double t, Sector sector);

  /// A vector from which Lanczos can start.
  void first_guess(Vector& start) const;

  void apply(const Vector& in, double keep, Vector& out) override;

  /// Off by at most `dot_roundings` roundings of the sum of the terms' magnitudes, at any length.
  static constexpr int dot_roundings = 14;
  [[nodiscard]] double dot(const Vector& u, const Vector& v) const override;

  /// The multiply-adds of one `apply`, without those of spare lanes.
  [[nodiscard]] double multiply_adds() const;

  /// The threads of one `apply`, each of which holds a row for every near state.
  static std::size_t workers_for(const Halves& halves);

 private:
  template <std::size_t Width>
  void transform_near_half(std::size_t far_panel, const Vector& in, Row* rows) const;
  template <std::size_t Width>
  void spread(std::size_t far_panel, const Row* rows);
  template <std::size_t Width>
  void transform_far_half(std::size_t near_panel, double keep, Vector& out);

  const Layer& layer_;
  std::size_t width_;
  double t_ = 0;
  bool odd_ = false;
  std::vector<double> weights_, inverse_weights_;  ///< by Orbit::bonds
  /// After the near half's factors: for each near panel, a row for every far state.
  numeric::LargeVector<Row> half_done_;
  std::vector<numeric::LargeVector<Row>> near_rows_;  ///< for each thread
};

}  // namespace isingtc::bars
