#include "isingtc/api/propagation.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/api/methods.hpp"
#include "isingtc/api/value.hpp"

namespace isingtc::api {
namespace {

using Shifts = std::vector<double>;

/// How far one input's error moves each result.
struct Effect {
  std::string_view name;
  Shifts shifts;
  std::vector<bool> uneven;
};

class Probe {
 public:
  Probe(const Model& model, const Inputs& inputs, const Options& options,
        std::vector<Value> results)
      : model_(model), inputs_(inputs), options_(options), results_(std::move(results)) {}

  Effect effect_of(std::size_t index) {
    const Measured& input = inputs_.at(index);
    const Rational size = abs(input.value);
    const Rational shortest = size / 10'000'000;  // a shorter step would be lost in rounding
    Rational step = std::max(input.error, shortest);
    // While both ends are refused the step shrinks: seven times, and then on from the input's size.
    for (int attempt = 0; attempt < 8 || (size > 0 && step >= shortest); ++attempt, step /= 4) {
      if (attempt == 8) step = std::min(step, size);
      const Shifts up = shifts(index, size + step);
      const Shifts down = step <= size ? shifts(index, size - step) : Shifts();
      if (up.empty() && down.empty()) continue;
      Effect effect{input.name, {}, {}};
      for (std::size_t i = 0; i < results_.size(); ++i) {
        const double a = (up.empty() ? down : up)[i];
        const double b = (down.empty() ? up : down)[i];
        effect.shifts.push_back((a / 2 + b / 2) * numeric::to_double(input.error / step));
        effect.uneven.push_back(up.empty() || down.empty() || attempt > 0 ||
                                std::abs(a - b) > (a + b) / 4);
      }
      return effect;
    }
    throw InvalidInput(
        fmt::format("the error of {} cannot be carried through: {}", input.name, last_refusal_));
  }

 private:
  [[nodiscard]] std::vector<double> values_at(const Point& point) const {
    using numeric::to_double;
    const QuickSolver quick(model_.unknown, options_);
    const auto answer =
        quick.solve({to_double(point[0]), to_double(point[1]), to_double(point[2])});
    if (answer) return {answer->values.begin(), answer->values.begin() + results_.size()};
    Basis ignored;
    std::vector<double> values;
    for (const Value& result : model_.solve(point, options_, ignored))
      values.push_back(result.value);
    return values;
  }

  /// Moves one input, and those that are tied to it. Empty if the model refuses that.
  Shifts shifts(std::size_t index, const Rational& moved_to) {
    Point point;
    for (std::size_t i = 0; i < point.size(); ++i) {
      point[i] = inputs_[i].source == index ? moved_to : inputs_[i].value;
    }
    try {
      Shifts shifts = values_at(point);
      for (std::size_t i = 0; i < shifts.size(); ++i) {
        shifts[i] = std::abs(shifts[i] - results_[i].value);
      }
      return shifts;
    } catch (const InvalidInput& refusal) {
      last_refusal_ = refusal.what();
      return {};
    }
  }

  const Model& model_;
  const Inputs& inputs_;
  const Options& options_;
  std::vector<Value> results_;
  std::string last_refusal_;
};

void warn_of_uneven(std::string_view name, Basis& basis) {
  add_caveat(basis, "uneven error");
  add_warning(basis, fmt::format("the error of {} moves the result unevenly, or past what the "
                                 "method can reach, so the uncertainty is only a guide; try both "
                                 "ends of its range",
                                 name));
}

/// One measurement that is typed twice would count as two, and get too small an error.
void warn_of_twins(const Inputs& inputs, Basis& basis) {
  for (const auto& [first, second] : {std::pair{0U, 1U}, {0U, 2U}, {1U, 2U}}) {
    const Measured& a = inputs.at(first);
    const Measured& b = inputs.at(second);
    if (a.source != first || b.source != second || !is_coupling(a.name) || !is_coupling(b.name) ||
        a.error == 0 || a.error != b.error || abs(a.value) != abs(b.value)) {
      continue;
    }
    add_warning(basis, fmt::format("{0} and {1} are equal and have equal errors, which count as "
                                   "independent. If they are one measurement, tie them: --{0} {1}, "
                                   "or {0}=\"{1}\" in Python; in batch, name one column twice in "
                                   "--columns",
                                   a.name, b.name));
  }
}

}  // namespace

std::vector<Value> solve_with_errors(const Model& model, const Inputs& inputs,
                                     const Options& options, Basis& basis) {
  const Point centre{inputs[0].value, inputs[1].value, inputs[2].value};
  if (std::ranges::all_of(inputs, [](const Measured& input) { return input.error == 0; })) {
    return model.solve(centre, options, basis);
  }
  Options plain = options;
  plain.digits.reset();
  std::vector<Value> results = model.solve(centre, plain, basis);

  plain.checkpoint.clear();
  if (const auto stand_in = row_of(options.method).stand_in) stand_in(plain);
  const bool is_same = plain.method == options.method && plain.sizes == options.sizes;
  Basis ignored;
  Probe probe(model, inputs, plain, is_same ? results : model.solve(centre, plain, ignored));
  std::vector<Effect> effects;
  for (std::size_t index = 0; index < inputs.size(); ++index) {
    if (inputs[index].error == 0 || inputs[index].source != index) continue;
    effects.push_back(probe.effect_of(index));
  }
  warn_of_twins(inputs, basis);
  basis.status = name_of(Status::estimated);
  for (std::size_t i = 0; i < results.size(); ++i) {
    double share = 0;
    for (const Effect& effect : effects) share = std::hypot(share, effect.shifts[i]);
    for (const Effect& effect : effects) {
      if (effect.uneven[i] && effect.shifts[i] > share / 2) warn_of_uneven(effect.name, basis);
    }
    add_input_uncertainty(results[i], share, options.digits, basis);
  }
  return results;
}

std::optional<QuickAnswer> quick_answer(Unknown unknown, const Arguments& arguments,
                                        const Options& options, Basis& basis) {
  const auto doubles = plain_doubles(arguments);
  const auto answer = doubles ? QuickSolver(unknown, options).solve(*doubles) : std::nullopt;
  if (!answer || answer->is_exact_plane) return std::nullopt;
  if (answer->is_extrapolated) note_extrapolated(basis);
  return answer;
}

}  // namespace isingtc::api
