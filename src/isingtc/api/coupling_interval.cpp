#include "isingtc/api/coupling_interval.hpp"

#include <cmath>

#include "isingtc/numeric/root.hpp"

namespace isingtc::api {
namespace {

constexpr double farthest_past_an_end = 2;  ///< in standard errors
constexpr double share_outside_interval = 0.3173;
constexpr double share_above_limit = 0.05;

/// Just inside what every method takes, as a share of Jz.
constexpr double weakest_unknown = 1.001e-100;

/// The point that leaves `share` above it, of a normal distribution of width 1 that is cut off
/// below zero. That is Bayes' limit for a flat prior, which stays positive however low the
/// measurement falls.
double truncated_normal_limit(double measured, double share) {
  const auto above = [&](double limit) { return std::erfc((limit - measured) / std::sqrt(2.0)); };
  return numeric::root_between([&](double limit) { return above(limit) - share * above(0); }, 0.1,
                               10.0, 1e-12);
}

/// The lattices among which the answer lies, for any values of the inputs. Each is named by its
/// unknown: Jy for planes, and the stronger of Jx and Jy for chains.
class Lattices {
 public:
  explicit Lattices(const CouplingProblem& problem) : problem_(problem) {}

  [[nodiscard]] bool is_planes() const { return problem_.unknown == Unknown::between_planes; }

  [[nodiscard]] bool is_slow() const { return problem_.is_slow; }

  [[nodiscard]] double end(const Triple& given) const {
    const double jz = strongest_held(given);
    if (jz == 0) return 0;
    const double weaker = std::min(given[1], given[2]);
    const int limit = problem_.jz_over_largest_sum;
    if (limit == 0) return is_planes() ? weaker : jz;
    const double held = is_planes() ? weaker / jz : std::min(given[2], 1 / given[2]);
    const double rounding = problem_.accuracy / 10;
    return jz * std::max(0.0, strongest_unknown(is_planes(), held, limit) - rounding);
  }

  [[nodiscard]] Pair couplings(double unknown, const Triple& given) const {
    if (is_planes()) return {given[1], unknown};
    const double ratio = given[2];
    return ratio > 1 ? Pair{unknown / ratio, unknown} : Pair{unknown, unknown * ratio};
  }

  [[nodiscard]] double lowest_tc(const Triple& given) const {
    return tc(is_planes() ? 0 : weakest_unknown * given[1], given);
  }

  [[nodiscard]] double highest_tc(const Triple& given) const { return tc(end(given), given); }

  [[nodiscard]] double tc(double unknown, const Triple& given) const {
    const auto [jx, jy] = couplings(unknown, given);
    return problem_.solve(Unknown::tc, {jx, jy, given[is_planes() ? 2 : 1]}).value_or(Pair{})[0];
  }

  [[nodiscard]] bool is_too_hot(const Triple& given) const {
    return given[0] > highest_tc(given) * (1 - 10 * problem_.accuracy);
  }

  /// For inputs that were moved. The range is that of the measurements as they are, so an unknown
  /// may pass a held coupling that was moved down.
  [[nodiscard]] Pair answer(const Triple& moved) const {
    const double last = end(problem_.inputs.values);
    if (const auto found = problem_.solve(problem_.unknown, moved)) {
      const double unknown = is_planes() ? (*found)[1] : std::max((*found)[0], (*found)[1]);
      return unknown <= last ? *found : couplings(last, moved);
    }
    return couplings(is_too_hot(moved) ? unknown_up_to(last, moved) : 0, moved);
  }

 private:
  [[nodiscard]] double strongest_held(const Triple& given) const {
    return is_planes() ? std::max(given[1], given[2]) : given[1];
  }

  [[nodiscard]] double unknown_up_to(double last, const Triple& moved) const {
    constexpr double least_share = 1e-9;
    constexpr double tolerance = 1e-10;
    const auto excess = [&](double unknown) { return tc(unknown, moved) - moved[0]; };
    const double first = std::max(end(moved), least_share * last);
    if (first >= last || excess(last) <= 0) return last;
    if (excess(first) >= 0) return first;
    return numeric::root_between(excess, first, last, tolerance);
  }

  const CouplingProblem& problem_;
};

/// An end of the range of Tc, and the standard error of the measured Tc's distance from it.
struct Edge {
  double tc;
  double error;
};

Edge edge_of(const std::function<double(const Triple&)>& tc_at, const Measurements& inputs) {
  Measurements held = inputs;
  held.errors[0] = 0;
  const double tc = tc_at(inputs.values);
  return {tc, std::hypot(inputs.errors[0], standard_error({tc_at, tc}, held))};
}

Edge bottom_of(const Lattices& lattices, const Measurements& inputs) {
  return edge_of([&](const Triple& given) { return lattices.lowest_tc(given); }, inputs);
}

Edge top_of(const Lattices& lattices, const Measurements& inputs) {
  return edge_of([&](const Triple& given) { return lattices.highest_tc(given); }, inputs);
}

/// How many standard errors the interval spans, for a Tc past the end at which the unknown is
/// `last`.
double span_from(double last, const Lattices& lattices, const Measurements& inputs) {
  const auto tc_at = [&](const Triple& given) {
    return last == 0 ? lattices.lowest_tc(given) : lattices.tc(last, given);
  };
  const Edge edge = edge_of(tc_at, inputs);
  const double past =
      std::min(farthest_past_an_end, std::abs(inputs.values[0] - edge.tc) / edge.error);
  return truncated_normal_limit(-past, share_outside_interval);
}

std::optional<double> upper_limit_near(const Edge& plane, const Lattices& lattices,
                                       const CouplingProblem& problem) {
  Triple given = problem.inputs.values;
  const double excess = (given[0] - plane.tc) / plane.error;
  if (!(std::abs(excess) <= farthest_past_an_end)) return std::nullopt;
  // The plane's Tc is known only to the method's accuracy, so the limit keeps clear of it.
  given[0] = std::max(plane.tc + plane.error * truncated_normal_limit(excess, share_above_limit),
                      plane.tc * (1 + 10 * problem.accuracy));
  return lattices.is_too_hot(given) ? lattices.end(given) : lattices.answer(given)[1];
}

/// The 68% interval spans this many standard errors: 1, unless Tc was moved to an end of its range.
Errors errors_over(double span, const Response& response, Measurements inputs) {
  if (span == 1) return propagate(response, inputs);
  const double standard = standard_error(response, inputs);
  for (double& error : inputs.errors) error *= span;
  const Errors shorter = propagate(response, inputs);
  return {standard, shorter.below, shorter.above};
}

void add_errors(CouplingInterval& interval, const Lattices& lattices, const Measurements& inputs,
                double span) {
  const auto errors_of = [&](std::size_t which) {
    const auto at = [&](const Triple& moved) { return lattices.answer(moved)[which]; };
    return errors_over(span, {at, interval.values[which], interval.end, lattices.is_slow()},
                       inputs);
  };
  if (lattices.is_planes()) {
    const double error = inputs.errors[1];
    interval.errors = {Errors{error, error, error}, errors_of(1)};
  } else if (inputs.errors[2] > 0) {
    interval.errors = {errors_of(0), errors_of(1)};
  } else {
    const Errors stronger = errors_of(inputs.values[2] > 1 ? 1 : 0);
    const Pair shares = lattices.couplings(1, inputs.values);
    for (std::size_t i = 0; i < shares.size(); ++i) {
      interval.errors[i] = {shares[i] * stronger.standard, shares[i] * stronger.below,
                            shares[i] * stronger.above};
    }
  }
}

}  // namespace

std::optional<CouplingInterval> coupling_interval(const CouplingProblem& problem,
                                                  const std::optional<Pair>& found) {
  const Lattices lattices(problem);
  Measurements inputs = problem.inputs;
  CouplingInterval interval{.values = found.value_or(Pair{}), .end = lattices.end(inputs.values)};
  if (lattices.is_planes()) {
    interval.upper_limit = upper_limit_near(bottom_of(lattices, inputs), lattices, problem);
  }
  double span = 1;
  if (!found) {
    const bool is_too_hot = lattices.is_too_hot(inputs.values);
    const Edge edge = is_too_hot ? top_of(lattices, inputs) : bottom_of(lattices, inputs);
    const double past = std::abs(inputs.values[0] - edge.tc) / edge.error;
    if (!(past <= farthest_past_an_end) && !interval.upper_limit) return std::nullopt;
    const double unknown = is_too_hot ? interval.end : 0;
    span = span_from(unknown, lattices, inputs);
    inputs.values[0] = edge.tc;
    interval.values = lattices.couplings(unknown, inputs.values);
    if (is_too_hot) interval.highest_tc = edge.tc;
  }
  add_errors(interval, lattices, inputs, span);
  if (interval.upper_limit) {  // an error near rounding is overstated where Jy rises as a power
    double& above = interval.errors[1].above;
    above = std::min(above, std::max(0.0, *interval.upper_limit - interval.values[1]));
  }
  return interval;
}

}  // namespace isingtc::api
