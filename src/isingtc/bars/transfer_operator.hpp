#pragma once

#include <vector>

#include "isingtc/bars/kronecker.hpp"

namespace isingtc::bars {

enum class Sector { even, odd };

/// The transfer matrix over its largest element, on vectors with one entry for each orbit.
/// It is applied as W U, where U = [1 t; t 1] x ... x [1 t; t 1] joins two layers and the diagonal
/// W weighs the bonds within one. That is self-adjoint in the inner product weighted by 1/W.
class TransferOperator {
 public:
  /// `t` is exp(-2 Kz).
  TransferOperator(const Layer& layer, double kx, double ky, double t);

  /// Selects a sector of the spin flip.
  void enter(Sector sector) { odd_ = sector == Sector::odd ? 1 : 0; }

  /// A vector from which Lanczos can start in that sector.
  [[nodiscard]] std::vector<double> first_guess() const;

  /// out = W U in. Each entry is computed by one thread, in a fixed order.
  void apply(const std::vector<double>& in, std::vector<double>& out);

  /// Off by at most `dot_roundings` roundings of the sum of the terms' magnitudes, at any length.
  static constexpr int dot_roundings = 14;
  [[nodiscard]] double dot(const std::vector<double>& u, const std::vector<double>& v) const;

  /// The multiply-adds of one `apply`.
  [[nodiscard]] double multiply_adds() const;

 private:
  struct Scratch {
    std::vector<double> images;
    std::vector<Lanes> rows;
  };

  void transform_far_half(std::size_t near_panel, const std::vector<double>& in);
  void collect_near_half(std::size_t far_panel, Scratch& scratch) const;
  [[nodiscard]] double weight(const Layer::Orbit& orbit) const;

  const Layer& layer_;
  double t_;
  std::uint32_t odd_ = 0;
  std::vector<double> weight_x_, weight_y_;
  std::vector<Lanes> half_done_;  ///< after the far half's factors; laid out as Layer::sources
};

}  // namespace isingtc::bars
