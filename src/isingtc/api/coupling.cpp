#include "isingtc/api/assumptions.hpp"
#include "isingtc/api/methods.hpp"
#include "isingtc/api/propagation.hpp"
#include "isingtc/api/value.hpp"

namespace isingtc {
namespace {

Unknown unknown_of(const InterchainCoupling& result) {
  return result.coupled == Geometry::planes ? Unknown::between_planes : Unknown::between_chains;
}

void keep(std::array<Value, 2> values, InterchainCoupling& result) {
  for (Value& value : values) {
    if (is_statistical(result.basis.method) && !value.uncertainty) api::mark_exact(value);
  }
  result.jx = std::move(values[0]);
  result.jy = std::move(values[1]);
}

void keep_quick(const QuickAnswer& quick, const api::Arguments& arguments,
                InterchainCoupling& result) {
  result.jy = api::statistical_value(quick.values[1], quick.uncertainties[1]);
  if (result.coupled == Geometry::chains) {
    result.jx = api::statistical_value(quick.values[0], quick.uncertainties[0]);
  } else {
    result.jx = api::exact_value(abs(api::read_input(arguments, 1).value), {});
    api::mark_exact(result.jx);
  }
}

/// For a Tc that lies past an end of its range, which is then the best value.
void keep_end(const api::CouplingInterval& interval, api::Point given, const Options& options,
              InterchainCoupling& result) {
  std::array<Value, 2> values{};
  if (interval.highest_tc) {
    // The method's own error is that at the end, which is known only to the method's accuracy.
    given[0] = *interval.highest_tc * (1 - api::row_of(options.method).accuracy);
    values = api::solve_coupling(unknown_of(result), given, options, result.basis);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i].value = interval.values[i];
    if (values[i].value > 0)
      values[i].decimal = numeric::rounded(values[i].value, api::default_digits);
  }
  keep(values, result);
}

void note_ends(const api::CouplingInterval& interval, InterchainCoupling& result) {
  result.jy_upper_limit = interval.upper_limit;
  if (interval.upper_limit) {
    api::add_caveat(result.basis, "upper limit");
    std::string warning = "this Tc is within two standard errors of that of uncoupled planes, ";
    if (*interval.upper_limit < interval.end) {
      warning += "so it gives only an upper limit on Jy";
    } else {
      api::add_caveat(result.basis, "unbounded");
      warning += "and the data do not bound Jy: its upper limit is only the end of its range";
    }
    api::add_warning(result.basis, warning);
    return;
  }
  const bool is_jy = result.coupled == Geometry::planes || result.jy.value > result.jx.value;
  const Value& unknown = is_jy ? result.jy : result.jx;
  const bool stops =
      unknown.error_below >= unknown.value || unknown.error_above >= interval.end - unknown.value;
  if (stops && unknown.uncertainty > 0) api::add_caveat(result.basis, "end of range");
}

/// The ends of the ranges of Jx and of Jy.
api::Pair ends_of(const api::CouplingInterval& interval, const api::Inputs& inputs,
                  Geometry geometry) {
  const double end = interval.end;
  if (geometry == Geometry::planes) return {api::no_end, end};
  if (inputs[2].error != 0) return {end, end};
  const double ratio = std::abs(numeric::to_double(inputs[2].value));
  return ratio > 1 ? api::Pair{end / ratio, end} : api::Pair{end, end * ratio};
}

void solve_measured(const api::Inputs& inputs, const Options& options, InterchainCoupling& result) {
  const bool is_measured = api::has_errors(inputs);
  const Options central = is_measured ? api::before_rounding(options) : options;
  const api::Point given = api::values_of(inputs);
  const api::CouplingProblem problem = api::coupling_problem(unknown_of(result), inputs, options);
  std::exception_ptr refusal;
  try {
    keep(api::solve_coupling(problem.unknown, given, central, result.basis), result);
  } catch (const api::OutOfReach&) {
    if (!is_measured) throw;
    refusal = std::current_exception();
  }
  if (!is_measured && !is_statistical(options.method)) return;

  const api::Pair found{result.jx.value, result.jy.value};
  const auto interval =
      api::coupling_interval(problem, refusal ? std::nullopt : std::optional(found));
  if (!interval) std::rethrow_exception(refusal);
  if (refusal) keep_end(*interval, given, central, result);

  const api::Pair ends = ends_of(*interval, inputs, result.coupled);
  if (is_measured) api::begin_estimate(result.basis);
  for (const std::size_t i : {0, 1}) {
    Value& value = i == 0 ? result.jx : result.jy;
    api::add_input_errors(value, interval->errors[i], ends[i]);
    if (!is_measured) value.input_uncertainty.reset();
  }
  note_ends(*interval, result);
}

InterchainCoupling solve_by_method(Geometry geometry, const api::Arguments& arguments,
                                   const Options& options) {
  check(options);
  InterchainCoupling result{.jx = {},
                            .jy = {},
                            .basis = basis_of(options, Problem::coupling),
                            .geometry = geometry == Geometry::planes ? "planes" : "chains",
                            .coupled = geometry};
  if (const auto quick = api::quick_answer(unknown_of(result), arguments, options, result.basis)) {
    keep_quick(*quick, arguments, result);
  } else {
    solve_measured(api::read_and_tie(arguments, options, result.basis), options, result);
    api::note_digits(unknown_in(result), options.digits, result.basis);
  }
  return result;
}

std::optional<Value> by_default_method(Geometry geometry, const api::Arguments& arguments,
                                       Options options) {
  options.method = Method::bulk;
  options.digits.reset();
  try {
    return unknown_in(solve_by_method(geometry, arguments, options));
  } catch (const InvalidInput&) {
    return std::nullopt;
  }
}

InterchainCoupling find_coupling(Geometry geometry, const api::Arguments& arguments,
                                 const Options& options) {
  if (!is_approximate(options.method)) return solve_by_method(geometry, arguments, options);
  try {
    InterchainCoupling result = solve_by_method(geometry, arguments, options);
    result.bulk_coupling = by_default_method(geometry, arguments, options);
    return result;
  } catch (const api::OutOfReach& refusal) {
    if (!by_default_method(geometry, arguments, options)) throw;
    throw InvalidInput(std::string(refusal.what()) + "; the default method reaches it");
  }
}

}  // namespace

const Value& unknown_in(const InterchainCoupling& result) {
  return result.coupled == Geometry::planes ? result.jy : result.jx;
}

InterchainCoupling interchain_coupling(const Number& tc, const Number& jz, const Number& ratio,
                                       const Options& options) {
  static const Number one = 1;
  const bool is_assumed = ratio.text() == assumed_ratio;
  const api::Arguments arguments{{{tc, "tc"}, {jz, "jz"}, {is_assumed ? one : ratio, "ratio"}}};
  InterchainCoupling result = find_coupling(Geometry::chains, arguments, options);
  if (is_assumed) api::note_assumed_ratio(arguments, options, result.basis);
  return result;
}

InterchainCoupling interplane_coupling(const Number& tc, const Number& jx, const Number& jz,
                                       const Options& options) {
  return find_coupling(Geometry::planes, {{{tc, "tc"}, {jx, "jx"}, {jz, "jz"}}}, options);
}

}  // namespace isingtc
