// The compiled half of the package: it loops over flat arrays. isingtc/_core.pyi declares it.

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <numeric>

#include "python/quick.hpp"
#include "python/results.hpp"

namespace isingtc::python {
namespace {

namespace nb = nanobind;

/// One number for each case, or a single one for all.
using Doubles = nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using Numbers = std::variant<double, Doubles, std::vector<std::string>>;
using Operand = std::pair<Numbers, std::optional<Numbers>>;  ///< values, and their errors
using Operands = std::array<Operand, 3>;
using Shape = std::vector<std::size_t>;

/// Which cases to solve, and what to do about those that have no answer.
struct Cases {
  Operands operands;
  Shape shape;
  std::optional<nb::ndarray<const std::int64_t, nb::ndim<1>, nb::c_contig, nb::device::cpu>> chosen;
  bool go_on;                                  ///< past a case without an answer
  std::map<std::size_t, std::string> refused;  ///< cases that are known to have none, and why

  [[nodiscard]] std::size_t count() const {
    return chosen ? chosen->size()
                  : std::reduce(shape.begin(), shape.end(), std::size_t{1}, std::multiplies());
  }
};

Number element(const Numbers& numbers, std::size_t i) {
  if (const auto* single = std::get_if<double>(&numbers)) return *single;
  if (const auto* doubles = std::get_if<Doubles>(&numbers)) {
    return doubles->data()[doubles->size() == 1 ? 0 : i];
  }
  const auto& texts = std::get<std::vector<std::string>>(numbers);
  return texts.at(texts.size() == 1 ? 0 : i);
}

Number element(const Operand& operand, std::size_t i) {
  const auto& [values, errors] = operand;
  return errors ? Number(element(values, i), element(*errors, i)) : element(values, i);
}

/// As in "at [2, 0]: ", or nothing for scalars.
std::string place_in(const Shape& shape, std::size_t flat) {
  std::string indices;
  for (std::size_t axis = shape.size(); axis-- > 0; flat /= shape[axis]) {
    indices.insert(0, (axis > 0 ? ", " : "") + std::to_string(flat % shape[axis]));
  }
  return shape.empty() ? "" : "at [" + indices + "]: ";
}

template <class Item>
nb::object as_array(std::vector<Item> items) {
  auto owned = std::make_unique<std::vector<Item>>(std::move(items));
  std::vector<Item>& kept = *owned;
  const nb::capsule owner(owned.release(), [](void* vector) noexcept {
    delete static_cast<std::vector<Item>*>(vector);
  });
  return nb::cast(nb::ndarray<nb::numpy, Item, nb::ndim<1>>(kept.data(), {kept.size()}, owner));
}

nb::object as_python(Results& results) {
  const nb::dict numbers;
  const nb::dict texts;
  for (Column& column : results.columns) {
    const nb::str key(column.key.data(), column.key.size());
    if (column.codes.empty()) {
      numbers[key] = as_array(std::move(column.numbers));
    } else {
      texts[key] = nb::make_tuple(as_array(std::move(column.codes)), column.texts);
    }
  }
  return nb::make_tuple(numbers, texts, results.warnings);
}

/// What one case gives: a row for each method.
struct Outcome {
  std::vector<Fields> rows;
  std::vector<std::string> refusals{};
  std::string failure{};  ///< why there is no row
};

template <class Result>
Outcome outcome_of(const Result& result) {
  Outcome outcome;
  outcome.rows.push_back(fields_of(result));
  return outcome;
}

Outcome outcome_of(const Comparison& comparison) {
  return {fields_of(comparison), comparison.refusals};
}

Results& results_for(std::vector<Results>& all, const Fields& row, std::size_t count) {
  const std::string method = row[0].key == "method" ? std::get<std::string>(row[0].content) : "";
  const auto found = std::ranges::find(all, method, &Results::method);
  return found != all.end() ? *found : all.emplace_back(method, count);
}

using Solve = std::function<Outcome(const Number&, const Number&, const Number&)>;

/// `pace` has the options of the slowest computation in `solve`.
nb::object solve_all(const Cases& cases, const Options& pace, const Solve& solve) {
  const std::size_t count = cases.count();
  std::vector<Outcome> chunk(std::min(count, largest_chunk));
  std::vector<Results> all;
  Results failures("", count);
  std::vector<std::string> refusals;
  const auto compute = [&](std::size_t i) {
    const std::size_t at = cases.chosen ? cases.chosen->data()[i] : i;
    const auto& [a, b, c] = cases.operands;
    Outcome& outcome = chunk[i % largest_chunk];
    const auto fail = [&]<class Error>(const Error& error) {
      if (!cases.go_on) throw Error(place_in(cases.shape, at) + error.what());
      outcome = {{}, {}, error.what()};
    };
    try {
      if (cases.refused.contains(at)) throw InvalidInput(cases.refused.at(at));
      outcome = solve(element(a, at), element(b, at), element(c, at));
    } catch (const InvalidInput& error) {
      fail(error);
    } catch (const ComputationFailed& error) {
      fail(error);
    }
  };
  const auto collect = [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      const Outcome& outcome = chunk[i % largest_chunk];
      for (const Fields& row : outcome.rows) results_for(all, row, count).store(i, row);
      if (outcome.rows.empty()) failures.store(i, {{"caveat", outcome.failure}});
      add_new(refusals, outcome.refusals);
    }
    check_signals();
  };
  {
    const nb::gil_scoped_release released;
    for_each_case(count, pace, compute, collect);
  }
  nb::list tables;
  for (Results& results : all) tables.append(as_python(results));
  return nb::make_tuple(tables, as_python(failures), refusals);
}

using Text = std::optional<std::string>;

Options make_options(const std::string& method, const std::string& unit,
                     const std::string& convention, const Text& doublet, std::optional<int> digits,
                     std::optional<std::array<int, 2>> sizes, std::optional<std::uint64_t> seed,
                     const Text& precision, const Text& seconds, const std::string& checkpoint) {
  Options options{method_named(method), unit_named(unit), convention_named(convention), digits};
  options.sizes = sizes.value_or(options.sizes);
  options.seed = seed.value_or(options.seed);
  if (precision) options.precision = exact_number(*precision, "precision");
  if (seconds) options.seconds = exact_number(*seconds, "seconds");
  options.checkpoint = checkpoint;
  if (doublet) options.doublet = *doublet;
  options.independent = true;  // the package ties couplings itself, by their whole arrays
  check(options);
  return options;
}

std::function<void(const std::string&)> interruptible(nb::handle progress) {
  return [progress](const std::string& message) {
    check_signals();
    const nb::gil_scoped_acquire held;
    if (!progress.is_none()) progress(message);
  };
}

/// Binds a function of three numbers and the options.
template <auto function>
nb::object solve_with(const Cases& cases, Options options, nb::handle progress) {
  using Result = decltype(function(0, 0, 0, options));
  // Options that suit no case are an error even where single cases may fail.
  if (std::is_same_v<Result, InterchainCoupling>) basis_of(options, Problem::coupling);
  options.progress = interruptible(progress);
  return solve_all(cases, options, [&](auto& a, auto& b, auto& c) {
    return outcome_of(function(a, b, c, options));
  });
}

nb::object solve_bars(const Cases& cases, int size, std::optional<int> digits,
                      const std::string& checkpoint, nb::handle progress) {
  const Options options{.method = Method::bars,
                        .digits = digits,
                        .sizes = {size, size},
                        .progress = interruptible(progress),
                        .checkpoint = checkpoint};
  return solve_all(cases, options, [&](auto& kx, auto& ky, auto& kz) {
    return outcome_of(solve_bar(size, kx, ky, kz, options));
  });
}

/// The texts that do not depend on the numbers.
std::map<std::string, std::string> common_texts(const Options& options, Problem problem) {
  const Basis basis = basis_of(options, problem);
  return {{"method", std::string(name_of(basis.method))},
          {"unit", basis.unit},
          {"hamiltonian", basis.hamiltonian},
          {"model", std::string(model_description)}};
}

/// NaN stands for a text that is no number. Its cause is named when its case is solved.
std::vector<std::array<double, 2>> values_and_errors(const std::vector<std::string>& texts) {
  std::vector<std::array<double, 2>> numbers;
  numbers.reserve(texts.size());
  for (const std::string& text : texts) {
    try {
      numbers.push_back(value_and_error(text, "a coupling"));
    } catch (const InvalidInput&) {
      numbers.push_back({NAN, NAN});
    }
  }
  return numbers;
}

nb::dict as_dict(const std::vector<Choice>& choices) {
  nb::dict summaries;
  for (const Choice& choice : choices) summaries[choice.name.c_str()] = choice.summary;
  return summaries;
}

template <auto function>
void bind_solver(nb::module_& module, const char* name) {
  module.def(name, solve_with<function>, nb::arg("cases"), nb::arg("options"),
             nb::arg("progress").none());
}

void bind(nb::module_& module) {
  const nb::exception<InvalidInput> invalid(module, "InvalidInput", PyExc_ValueError);
  invalid.attr("__doc__") = "The request is malformed, or lies past a stated limit.";
  const nb::exception<ComputationFailed> failed(module, "ComputationFailed", PyExc_RuntimeError);
  failed.attr("__doc__") = "The request was valid, but no trustworthy answer was reached.";

  const nb::class_<Options> options(module, "Options");
  const auto optional = [](const char* name) { return nb::arg(name).none(); };
  nb::class_<Cases>(module, "Cases")
      .def(nb::init<Operands, Shape, decltype(Cases::chosen), bool, decltype(Cases::refused)>(),
           nb::arg("operands"), nb::arg("shape"), optional("chosen"), nb::arg("go_on"),
           nb::arg("refused"));
  module.def("make_options", make_options, nb::arg("method"), nb::arg("unit"),
             nb::arg("convention"), optional("doublet"), optional("digits"), optional("sizes"),
             optional("seed"), optional("precision"), optional("seconds"), nb::arg("checkpoint"));
  bind_solver<critical_temperature>(module, "critical_temperature");
  bind_solver<interchain_coupling>(module, "interchain_coupling");
  bind_solver<interplane_coupling>(module, "interplane_coupling");
  bind_solver<compare>(module, "compare");
  module.def("bar", solve_bars, nb::arg("cases"), nb::arg("size"), optional("digits"),
             nb::arg("checkpoint"), optional("progress"));

  module.def("common_texts", [](const Options& options, bool of_coupling) {
    return common_texts(options, of_coupling ? Problem::coupling : Problem::temperature);
  });
  module.def("unit_name",
             [](std::string_view text) { return name_of(find_unit(text).value_or(Unit::none)); });
  module.def("values_and_errors", values_and_errors);
  module.def("one_measurement_note", one_measurement_note);
  bind_quick(module);

  module.attr("version") = version();
  module.attr("assumed_ratio") = assumed_ratio;
  module.attr("methods") = as_dict(method_choices(Problem::temperature));
  module.attr("units") = as_dict(unit_choices());
  module.attr("conventions") = as_dict(convention_choices());
}

}  // namespace
}  // namespace isingtc::python

NB_MODULE(_core, module) {
  isingtc::python::bind(module);
}
