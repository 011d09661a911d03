#include "isingtc/bulk/monte_carlo.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "isingtc/error.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/numeric/root.hpp"

namespace isingtc::bulk {
namespace {

/// First-order reweighting is trusted while it moves R by less than this. R bends on the scale 1,
/// and the long final runs lie ten times closer.
constexpr double reach = 0.1;
constexpr std::int64_t shortest_run = 96;
constexpr double finest_precision = 5e-6;

/// How far R of a small box may stray from the form R* + b L^-first_correction: an envelope of what
/// sizes 2 to 9 show, from the isotropic lattice to weakly coupled chains and planes.
double small_box_stray(int size) {
  return 0.1 / std::pow(size, 3);
}

struct Scaling {
  double inverse_nu;
  double first_correction;
  double second_correction;
};

/// In three dimensions: nu, then omega and the lattice's own 1/L^2. The plane has even powers only.
Scaling scaling_in(int dimension) {
  return dimension == 3 ? Scaling{1 / 0.62997, 0.83, 2} : Scaling{1, 2, 4};
}

/// Chains order when sinh(2Kz) sinh(2g(Kx + Ky)) reaches 1, with g between 1 and 2.
double rough_temperature(const Couplings<double>& j, double g) {
  const auto excess = [&](double t) {
    return std::log(std::sinh(2 * j.z / t) * std::sinh(2 * g * (j.x + j.y) / t));
  };
  return numeric::root_between(excess, j.z / 20, j.z * 20, 1e-6);
}

/// The smallest box that is near cubic in units of the correlation lengths. Weakly coupled planes
/// are correlated over a distance that grows with the crossover power 4/7.
Box unit_box(const Couplings<double>& j) {
  const Couplings<double> k = j / rough_temperature(j, 1.25);
  const double ratio = j.y == 0 ? 1 : std::sinh(2 * k.x) / std::sinh(2 * k.y);
  const double x = std::max(std::sqrt(ratio), 0.8 * std::pow(ratio, 4.0 / 7));
  const double z = x * std::sqrt(std::sinh(2 * k.z) / std::sinh(2 * k.x));
  return {static_cast<int>(std::lround(x)), 1, static_cast<int>(std::lround(z))};
}

/// A larger box gains about as much in slope as it loses in speed, so wide spacing is free.
Sizes sizes_up_to(int largest) {
  if (largest < 24) return {largest < 18 ? 2 : 3, largest / 4 + 1, largest};
  return {std::max(3, largest / 12), largest / 4, largest};
}

/// 8, 12, 18, 24, 36, 48, 72, ...
int next_largest(int size) {
  return size % 9 == 0 ? size / 3 * 4 : size / 2 * 3;
}

void check_anisotropy(const Couplings<double>& j) {
  constexpr double rounding = 1 - 1e-12;
  if (j.x < 1e-4 * rounding * j.z ||
      (j.y > 0 && j.y < rounding * std::max(1e-4 * j.x, 1e-6 * j.z))) {
    throw InvalidInput(
        "monte-carlo needs Jx/Jz >= 1e-4 and, unless Jy = 0, Jy/Jx >= 1e-4 and Jy/Jz >= 1e-6, or "
        "its boxes grow too large; the method bulk has no such limit");
  }
}

class Experiment {
 public:
  Experiment(const Couplings<double>& j, const MonteCarloOptions& options)
      : j_(j),
        options_(options),
        dimension_(j.y == 0 ? 2 : 3),
        scaling_(scaling_in(dimension_)),
        unit_(unit_box(j)) {}

  Measurement run() {
    bisect_on_a_small_box();
    int largest = choose_largest();
    for (int size = 3; 2 * size < largest; size *= 2) follow_crossing(size, 2 * size);
    for (;; largest = next_largest(largest)) {
      Measurement result = measure(sizes_up_to(largest));
      if (options_.seconds || result.uncertainty() <= options_.precision * result.tc) return result;
    }
  }

 private:
  [[nodiscard]] Box box_of(int size) const {
    return {unit_.x * size, dimension_ == 2 ? 1 : size, unit_.z * size};
  }

  Ensemble& ensemble(int size) {
    return ensembles_.try_emplace(size, box_of(size), j_, options_.seed).first->second;
  }

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  void report(const std::string& text) const {
    if (options_.progress) options_.progress(text);
  }

  /// Once there is a result, rounds are sized to end in time and are left to finish.
  void require_time() const {
    if (options_.seconds && !located_ && elapsed() > *options_.seconds) {
      throw ComputationFailed("the time ran out before Tc was located; allow more seconds");
    }
  }

  /// A short run of one box at the current temperature, and nothing older.
  Wrapping probe(int size) {
    report(fmt::format("locating Tc: size {} at T = {:.5f} Jz", size, temperature_ / j_.z));
    ensemble(size).forget_beyond(temperature_, 0);
    ensemble(size).run(temperature_, shortest_run, [this] { require_time(); });
    return ensemble(size).at(temperature_);
  }

  void bisect_on_a_small_box() {
    double cold = rough_temperature(j_, 0.5);
    double hot = rough_temperature(j_, 2.5);
    for (int step = 0; step < 20; ++step) {
      temperature_ = std::sqrt(cold * hot);
      const Wrapping r = probe(3);
      small_slope_ = r.slope;
      if (std::abs(r.probability - 0.5) < reach / 2) return;
      (r.probability > 0.5 ? cold : hot) = temperature_;
    }
    throw ComputationFailed("monte-carlo found no transition in its smallest box");
  }

  /// dR/d ln(1/T) from the smallest box. Steps and reaches need a slope that is never near zero.
  [[nodiscard]] double expected_slope(int size) const {
    return small_slope_ * std::pow(size / 3.0, scaling_.inverse_nu);
  }

  /// How far the smallest box, straying from the scaling form, may move ln Tc.
  [[nodiscard]] double small_box_bias(const Sizes& sizes) const {
    const Coefficients c = cancelling_coefficients(sizes, scaling_.first_correction);
    double slope = 0;
    for (std::size_t i = 0; i < sizes.size(); ++i) slope += c[i] * expected_slope(sizes[i]);
    return c[0] * small_box_stray(sizes[0]) / slope;
  }

  /// The smallest sizes whose bias is a minor part of the error. Size 8 stands too close to its
  /// companions to be efficient, and serves only where even a short run of it is precise enough.
  [[nodiscard]] int choose_largest() const {
    const double precision =
        options_.seconds ? std::max(finest_precision,
                                    5e-4 / std::sqrt(*options_.seconds * numeric::thread_count()))
                         : options_.precision;
    if (expected_slope(8) * precision > 0.04) return 8;
    int largest = 12;
    while (expected_slope(largest) * precision < 0.005 ||
           small_box_bias(sizes_up_to(largest)) > 0.35 * precision) {
      largest = next_largest(largest);
    }
    return largest;
  }

  /// Moves the temperature by `shift`, but not beyond what the box can see. True if it got there.
  bool move_by(double shift, int size) {
    const double longest = reach / expected_slope(size);
    if (std::isnan(shift)) return false;
    temperature_ *= std::exp(std::clamp(shift, -2 * longest, 2 * longest));
    return std::abs(shift) <= longest;
  }

  void forget_out_of_reach() {
    for (auto& [size, box] : ensembles_)
      box.forget_beyond(temperature_, reach / expected_slope(size));
  }

  void follow_crossing(int small, int large) {
    for (int step = 0; step < 20; ++step) {
      const double below = probe(small).probability;
      const double gap = probe(large).probability - below;
      if (move_by(gap / (expected_slope(large) - expected_slope(small)), large)) return;
    }
    throw ComputationFailed("monte-carlo lost the crossing of two boxes");
  }

  /// Sweeps of each box for one of the largest, to give the least variance for the time.
  [[nodiscard]] double share_of(int size, int largest, double coefficient) const {
    return std::abs(coefficient) * std::pow(1.0 * largest / size, dimension_ / 2.0 - 0.25);
  }

  /// Runs in rounds, each at the best Tc so far, until the precision is met, the time is spent, or
  /// these sizes prove too small.
  Measurement measure(const Sizes& sizes) {
    const int largest = sizes.back();
    const Coefficients c = cancelling_coefficients(sizes, scaling_.first_correction);
    const Coefficients other_c = cancelling_coefficients(sizes, scaling_.second_correction);
    const std::array boxes{&ensemble(sizes[0]), &ensemble(sizes[1]), &ensemble(sizes[2])};
    forget_out_of_reach();

    double sweeps = shortest_run;
    for (int lost = 0; lost < 20;) {
      const double round_start = elapsed();
      for (std::size_t i = 0; i < sizes.size(); ++i) {
        boxes[i]->run(temperature_, std::llround(sweeps * share_of(sizes[i], largest, c[i])),
                      [this] { require_time(); });
      }
      const double seconds_per_sweep = (elapsed() - round_start) / sweeps;
      const Crossing best = crossing(boxes, c, temperature_);
      const double extrapolation =
          std::max(std::abs(best.shift - crossing(boxes, other_c, temperature_).shift),
                   small_box_bias(sizes));
      const std::int64_t done = boxes.back()->sweeps();
      const bool arrived = move_by(best.shift, largest);
      forget_out_of_reach();
      located_ = arrived && boxes.back()->sweeps() == done;
      if (!located_) {
        ++lost;
        continue;
      }

      Measurement result{
          temperature_, temperature_ * best.error,     temperature_ * extrapolation, unit_,
          sizes,        done * Ensemble::replica_count};
      report(fmt::format("sizes up to {}: Tc = {:.6f} +- {:.6f} Jz", largest, result.tc / j_.z,
                         result.uncertainty() / j_.z));
      sweeps = further_sweeps(result, static_cast<double>(done), seconds_per_sweep);
      if (sweeps == 0) return result;
    }
    throw ComputationFailed("monte-carlo could not bring Tc within reach of its reweighting");
  }

  /// The length of the next round for each replica of the largest box; 0 to stop.
  [[nodiscard]] double further_sweeps(const Measurement& now, double done,
                                      double seconds_per_sweep) const {
    if (options_.seconds) {
      const double affordable = 0.95 * (*options_.seconds - elapsed()) / seconds_per_sweep;
      return affordable < shortest_run ? 0 : std::min(affordable, 2 * done);
    }
    const double goal = options_.precision * now.tc;
    // An extrapolation error that takes over half the variance calls for larger boxes instead.
    const double allowed = std::max(goal * goal - std::pow(now.extrapolation, 2), goal * goal / 2);
    const double excess = std::pow(now.statistical, 2) / allowed;
    if (excess <= 1) return 0;
    return std::max<double>(shortest_run, done * std::clamp(excess - 1, 0.15, 2.0));
  }

  Couplings<double> j_;
  const MonteCarloOptions& options_;
  int dimension_;
  Scaling scaling_;
  Box unit_;
  std::map<int, Ensemble> ensembles_;
  double temperature_ = 0;
  double small_slope_ = 0;
  bool located_ = false;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

double Measurement::uncertainty() const {
  return std::hypot(statistical, extrapolation);
}

void check_budget(double precision, std::optional<double> seconds) {
  if (!(precision >= finest_precision && precision <= 0.01)) {
    throw InvalidInput("the precision is relative and must lie between 5e-6 and 0.01");
  }
  if (seconds && !(*seconds >= 1 && *seconds <= 86400)) {
    throw InvalidInput("the time budget must lie between 1 and 86400 seconds");
  }
}

Measurement measure_tc(const Couplings<double>& j, const MonteCarloOptions& options) {
  check_anisotropy(j);
  check_budget(options.precision, options.seconds);
  return Experiment(j, options).run();
}

}  // namespace isingtc::bulk
