#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/lanczos.hpp"

namespace isingtc {

/// The obvious matrix-free transfer matrix: spin-flip symmetry only, one pass for each spin.
/// It is the oracle of the tests and the peer of the benchmark. The last spin is held up.
class PlainBar {
 public:
  PlainBar(int size, const Couplings<double>& k)
      : sites_(size * size), t_(std::exp(-2 * k.z)), root_weight_(std::size_t{1} << (sites_ - 1)) {
    std::uint32_t first_column = 0;
    for (int y = 0; y < size; ++y) first_column |= 1U << (y * size);
    const std::uint32_t all = (1U << sites_) - 1;
    std::vector<double> along_x(sites_ + 1);
    std::vector<double> along_y(sites_ + 1);
    for (int broken = 0; broken <= sites_; ++broken) {
      along_x[broken] = std::exp(-k.x * broken);
      along_y[broken] = std::exp(-k.y * broken);
    }
    for (std::uint32_t s = 0; s < root_weight_.size(); ++s) {
      const std::uint32_t left = (s & ~first_column) >> 1 | (s & first_column) << (size - 1);
      const std::uint32_t below = (s >> size | s << (sites_ - size)) & all;
      root_weight_[s] = along_x[std::popcount(s ^ left)] * along_y[std::popcount(s ^ below)];
    }
  }

  /// `parity` is +1 or -1 under the spin flip.
  std::vector<double> enter(int parity) {
    parity_ = parity;
    std::vector<double> start = root_weight_;
    for (std::uint32_t s = 0; parity < 0 && s < start.size(); ++s) {
      start[s] *= sites_ - 2 * std::popcount(s);
    }
    return start;
  }

  void multiply(const double* in, double* out) const {
    const std::size_t n = dimension();
    const double t = t_;
    for (std::size_t i = 0; i < n; ++i) out[i] = root_weight_[i] * in[i];
    for (std::size_t bit = 1; bit < n; bit *= 2) {
      for (std::size_t block = 0; block < n; block += 2 * bit) {
        for (std::size_t i = block; i < block + bit; ++i) {
          const double up = out[i];
          out[i] += t * out[i + bit];
          out[i + bit] += t * up;
        }
      }
    }
    // Flipping the last spin is flipping all the others, times the parity.
    for (std::size_t i = 0; i < n / 2; ++i) {
      const double up = out[i];
      out[i] = root_weight_[i] * (up + parity_ * t * out[n - 1 - i]);
      out[n - 1 - i] = root_weight_[i ^ (n - 1)] * (out[n - 1 - i] + parity_ * t * up);
    }
  }

  void apply(const std::vector<double>& in, double keep, std::vector<double>& out) {
    image_.resize(dimension());
    multiply(in.data(), image_.data());
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = image_[i] + keep * out[i];
  }

  [[nodiscard]] static double dot(const std::vector<double>& u, const std::vector<double>& v) {
    // In blocks, or the rounding of the sum would show in the twelfth digit.
    constexpr std::size_t block = 256;
    long double sum = 0;
    for (std::size_t first = 0; first < u.size(); first += block) {
      const std::size_t end = std::min(first + block, u.size());
      double part = 0;
#pragma omp simd reduction(+ : part)
      for (std::size_t i = first; i < end; ++i) part += u[i] * v[i];
      sum += part;
    }
    return static_cast<double>(sum);
  }

  [[nodiscard]] std::size_t dimension() const { return root_weight_.size(); }

  double kappa(numeric::Convergence goal) {
    const double first = top_eigenvalue(enter(1), goal);
    return std::log(first / top_eigenvalue(enter(-1), goal));
  }

 private:
  /// Lanczos as the textbooks have it, with two vectors and no check afterwards.
  double top_eigenvalue(std::vector<double> v, numeric::Convergence goal) {
    std::vector<double> w(v.size()), diagonal, off_diagonal;
    for (double norm = std::sqrt(dot(v, v)); diagonal.size() < 400; v.swap(w)) {
      for (double& entry : v) entry *= 1 / norm;
      apply(v, -norm, w);
      diagonal.push_back(dot(v, w));
      const double alpha = diagonal.back();
      for (std::size_t i = 0; i < w.size(); ++i) w[i] -= alpha * v[i];
      off_diagonal.push_back(norm = std::sqrt(dot(w, w)));
      const auto top = numeric::top_ritz_value(diagonal, off_diagonal);
      const double error =
          numeric::RitzPair{.vector = {}, .gap = top.gap}.error_from(top.residual, goal.isolated);
      if (error <= goal.tolerance * top.value) return top.value;
    }
    throw std::runtime_error("the plain solver did not converge");
  }

  int sites_;
  double t_;
  int parity_ = 1;
  std::vector<double> root_weight_;
  std::vector<double> image_;
};

}  // namespace isingtc
