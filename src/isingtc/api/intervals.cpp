#include "isingtc/api/intervals.hpp"

#include <algorithm>
#include <cmath>

namespace isingtc::api {
namespace {

/// A shorter relative step would be lost in rounding.
constexpr double shortest_step = 1e-7;

constexpr double rounding = 1e-14;  ///< relative, of a result

// How far the shifts up and down may differ, as a share of their size, if the result is to count
// as linear, and if the first direction is to count as the steepest.
constexpr double linear_mismatch = 1e-3;
constexpr double mild_mismatch = 0.2;

constexpr int most_turns = 4;
constexpr double slope_step = 0.01;  ///< in standard errors

// In radians. A turn of the direction gains about half its square.
constexpr double negligible_turn = 0.01;
constexpr double last_turn = 0.15;

/// As a share of the distance. A larger term comes from a kink, where the expansion fails.
constexpr double largest_curvature_term = 0.1;

double length(const Triple& vector) {
  return std::hypot(vector[0], vector[1], vector[2]);
}

double distance(const Triple& a, const Triple& b) {
  return length({a[0] - b[0], a[1] - b[1], a[2] - b[2]});
}

/// What enlarges errors that are too small to take as steps.
double zoom_for(const Measurements& inputs) {
  double largest = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    if (inputs.errors[i] > 0) largest = std::max(largest, inputs.errors[i] / inputs.values[i]);
  }
  return largest == 0 ? 1 : std::max(1.0, shortest_step / largest);
}

/// Explores the result on the sphere of one standard error. A step has a component for each
/// measurement, in units of its error.
class ErrorSphere {
 public:
  ErrorSphere(const Response& response, const Measurements& inputs)
      : response_(response), inputs_(inputs), zoom_(zoom_for(inputs)) {
    for (double& error : inputs_.errors) error *= zoom_;
    for (std::size_t i = 0; i < 3; ++i) {
      if (!is_free(i)) continue;
      ++free_count_;
      Triple step{};
      step[i] = 1;
      raised_[i] = shift(step);
      step[i] = -1;
      lowered_[i] = shift(step);
    }
  }

  [[nodiscard]] double zoom() const { return zoom_; }

  /// A shift that was cut short by the end of a range would understate the error.
  [[nodiscard]] double standard_error() const {
    Triple shifts{};
    for (std::size_t i = 0; i < 3; ++i) {
      const double up = std::abs(raised_[i]);
      const double down = std::abs(lowered_[i]);
      const bool is_cut = passes_zero(i) || is_at_end(raised_[i]) || is_at_end(lowered_[i]);
      shifts[i] = is_cut ? std::max(up, down) : up / 2 + down / 2;
    }
    return length(shifts);
  }

  /// How far the result can move up, for `side` = 1, or down, for -1.
  [[nodiscard]] double farthest(int side) const {
    Triple direction{};
    double best = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      const double gain = std::max({side * raised_[i], side * lowered_[i], 0.0});
      direction[i] = side * raised_[i] >= side * lowered_[i] ? gain : -gain;
      best = std::max(best, gain);
    }
    if (free_count_ == 1 || best == 0) return best;
    if (mismatch() < linear_mismatch) return length(direction);
    if (is_at_end(side * best)) return best;

    const auto [step, there] = steepest_step(unit_step(direction), side);
    best = std::max(best, side * there);
    if (response_.is_slow || is_at_end(side * best)) return best;
    const double largest = largest_curvature_term * best;
    return best + std::clamp(side * curvature_term(step, there), -largest, largest);
  }

 private:
  struct Move {
    Triple step;
    double shift;
  };

  /// Turns the step until the result changes fastest along it at its far end.
  [[nodiscard]] Move steepest_step(const Triple& first, int side) const {
    Move best{first, shift(first)};
    if (mismatch() < mild_mismatch) return best;
    for (int turn = 0; turn < most_turns && !is_at_end(best.shift); ++turn) {
      const Triple step = unit_step(slopes(best.step, best.shift, side));
      const double angle = distance(step, best.step);
      if (angle < negligible_turn) break;
      const Move next{step, shift(step)};
      if (side * next.shift <= side * best.shift) break;
      best = next;
      if (angle < last_turn) break;
    }
    return best;
  }

  /// The mean change of the result as the inputs scatter across the step. Householder's reflection
  /// of one axis onto the step takes the other axes to the directions across it.
  [[nodiscard]] double curvature_term(const Triple& step, double there) const {
    std::size_t pivot = 0;
    while (!is_free(pivot)) ++pivot;
    Triple mirror = step;
    mirror[pivot] += std::copysign(1.0, step[pivot]);
    double sum = 0;
    for (std::size_t axis = pivot + 1; axis < 3; ++axis) {
      if (!is_free(axis)) continue;
      const double weight = step[axis] / std::abs(mirror[pivot]);
      for (const int sign : {-1, 1}) {
        Triple aside = step;
        aside[axis] += sign;
        for (std::size_t i = 0; i < 3; ++i) aside[i] -= sign * weight * mirror[i];
        sum += (shift(aside) - there) / 2;
      }
    }
    return sum;
  }

  [[nodiscard]] bool is_free(std::size_t i) const {
    return inputs_.sources[i] == i && inputs_.errors[i] > 0;
  }

  [[nodiscard]] bool passes_zero(std::size_t i) const {
    return inputs_.errors[i] > inputs_.values[i];
  }

  [[nodiscard]] bool is_at_end(double shift) const {
    return shift <= -response_.central || shift >= response_.end - response_.central;
  }

  [[nodiscard]] double shift(const Triple& step) const {
    Triple moved{};
    for (std::size_t i = 0; i < 3; ++i) {
      moved[i] = std::max(0.0, inputs_.values[i] + step[inputs_.sources[i]] * inputs_.errors[i]);
    }
    const double change = response_.at(moved) - response_.central;
    return std::abs(change) < rounding * response_.central ? 0 : change;
  }

  [[nodiscard]] double mismatch() const {
    const Triple opposite{-lowered_[0], -lowered_[1], -lowered_[2]};
    return distance(raised_, opposite) / std::max(length(raised_), length(lowered_));
  }

  [[nodiscard]] Triple slopes(const Triple& step, double there, int side) const {
    Triple slopes{};
    for (std::size_t i = 0; i < 3; ++i) {
      if (!is_free(i)) continue;
      Triple further = step;
      further[i] += slope_step;
      slopes[i] = side * (shift(further) - there);
    }
    return slopes;
  }

  /// An input that reaches zero stays there, and leaves the rest of the step to the others.
  [[nodiscard]] Triple unit_step(Triple direction) const {
    Triple step{};
    for (int pass = 0; pass < 3 && length(direction) > 0; ++pass) {
      const double left = std::sqrt(std::max(0.0, 1 - length(step) * length(step)));
      const double size = length(direction);
      Triple whole = step;
      bool is_blocked = false;
      for (std::size_t i = 0; i < 3; ++i) {
        if (direction[i] == 0) continue;
        whole[i] = left * (direction[i] / size);
        const double to_zero = -inputs_.values[i] / inputs_.errors[i];
        if (whole[i] >= to_zero) continue;
        step[i] = to_zero;
        direction[i] = 0;
        is_blocked = true;
      }
      if (!is_blocked) return whole;
    }
    return step;
  }

  const Response& response_;
  Measurements inputs_;
  double zoom_;
  int free_count_ = 0;
  Triple raised_{}, lowered_{};  ///< the shifts as each input moves by itself
};

}  // namespace

Errors propagate(const Response& response, const Measurements& inputs) {
  const ErrorSphere sphere(response, inputs);
  const double zoom = sphere.zoom();
  return {sphere.standard_error() / zoom, sphere.farthest(-1) / zoom, sphere.farthest(1) / zoom};
}

double standard_error(const Response& response, const Measurements& inputs) {
  const ErrorSphere sphere(response, inputs);
  return sphere.standard_error() / sphere.zoom();
}

Errors with_own_error(const Errors& errors, double own, double value, double end) {
  return {std::hypot(errors.standard, own), std::min(std::hypot(errors.below, own), value),
          std::min(std::hypot(errors.above, own), std::max(0.0, end - value))};
}

}  // namespace isingtc::api
