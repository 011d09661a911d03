// Uses what the headers of release 1.2 added, as a program of that time would. Never edit this to
// suit a change.

#include <cmath>
#include <iostream>

#include <isingtc/front_end.hpp>

namespace {

using namespace isingtc;

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

static_assert(static_cast<int>(Method::elca) == 9 && static_cast<int>(Convention::two_sigma) == 3);
static_assert(static_cast<int>(Unit::ev) == 4 && static_cast<int>(Unit::mry) == 5 &&
              static_cast<int>(Unit::ry) == 6 && static_cast<int>(Unit::joule) == 7);
static_assert(longest_stretch == 4096 && !model_description.empty());

void structs_fill_by_position() {
  const Options o{Method::bars, Unit::ev, Convention::jss, 7,    {3, 4}, 5, 0.01,
                  2.0,          {},       "run",           "3/2"};
  expect(o.checkpoint == "run" && o.doublet && o.doublet->text() == "3/2", "Options");
  expect(Value{1, "1", 0.2, 0.1}.input_uncertainty == 0.1, "Value");
  const Basis basis{Method::bulk, "", "", "", "", 3, {}, "extrapolated"};
  expect(basis.caveat == "extrapolated", "Basis");
  expect(InterchainCoupling{{}, {}, basis, "planes"}.geometry == "planes", "InterchainCoupling");
  expect(Choice{"a", "b"}.summary == "b" && Field{"a", 1.0}.key == "a", "Choice and Field");
}

void functions_answer() {
  const CriticalTemperature tc = critical_temperature(Number(1, 0.01), "0.25(1)", 1);
  expect(tc.tc.input_uncertainty > 0 && tc.basis.status == "estimated", "errors of the input");
  const InterchainCoupling found = interplane_coupling(tc.tc.value, 1, 1);
  expect(std::abs(found.jy.value - 0.25) < 1e-9 && found.geometry == "planes", "planes");
  const Bar solved = solve_bar(2, 0.17, 0.06, 0.45, Options{});
  expect(solved.kappa.decimal == bar(2, 0.17, 0.06, 0.45).kappa.decimal, "solve_bar");

  Options quick;
  quick.sizes = {2, 3};
  const Comparison all = compare(1, 1, 1, quick);
  expect(percent_above_bulk(all.results.front(), all) == 0.0, "percent_above_bulk");
  expect(fields_of(all).size() == all.results.size(), "fields_of a comparison");
  expect(std::get<double>(fields_of(tc).at(1).content) == tc.tc.value, "fields_of a Tc");
  const Fields of_coupling = fields_of(found);
  expect(of_coupling.at(1).key == "jx" && fields_of(solved).at(0).key == "log_lambda1",
         "fields_of");
}

void front_ends_are_served() {
  expect(method_choices(Problem::temperature).size() > method_choices(Problem::coupling).size(),
         "method_choices");
  expect(unit_choices().at(2).name == "meV" && convention_choices().at(0).name == "sigma",
         "choices");
  expect(name_of(Unit::mry) == "mRy" && find_unit("eV") == Unit::ev && !find_unit("erg"), "units");
  expect(basis_of({}).unit == "J/k" && basis_of({}, Problem::coupling).unit == "as jz", "basis_of");
  expect(is_statistical(Method::bulk) && memory_notice(6) && !memory_notice(5), "methods");
  expect(has_error("1(1)", "x") && exact_number("0.5", "x") == 0.5, "numbers");
  std::vector<int> done(10);
  std::size_t finished = 0;
  sweep(
      done.size(), {}, [&](std::size_t i) { done[i] = 1; },
      [&](std::size_t, std::size_t last) { finished = last; });
  expect(finished == 10 && done == std::vector<int>(10, 1), "sweep");
}

}  // namespace

int main() try {
  structs_fill_by_position();
  functions_answer();
  front_ends_are_served();
  std::cout << "all as promised\n";
} catch (const std::exception& error) {
  std::cout << "broken: " << error.what() << '\n';
  return 1;
}
