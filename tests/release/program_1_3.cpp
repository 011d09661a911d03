// Uses what the headers of release 1.3 added, as a program of that time would. Never edit this to
// suit a change.

#include <cmath>
#include <iostream>

#include <isingtc/front_end.hpp>

namespace {

using namespace isingtc;

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

static_assert(static_cast<int>(Unit::millikelvin) == 8 && static_cast<int>(Unit::uev) == 9 &&
              static_cast<int>(Unit::thz) == 10 && static_cast<int>(Unit::ghz) == 11);
static_assert(static_cast<int>(Geometry::chains) == 0 && static_cast<int>(Geometry::planes) == 1);
static_assert(static_cast<int>(Unknown::tc) == 0 &&
              static_cast<int>(Unknown::between_chains) == 1 &&
              static_cast<int>(Unknown::between_planes) == 2);
static_assert(largest_chunk == 4096 && !lattice_caution.empty() && plus_minus_signs[0] == "+-");

void structs_fill_by_position() {
  expect(Options{}.cluster == nullptr, "Options");
  const Basis basis{Method::bulk, "", "", "", "", 3, {}, "upper limit", true};
  expect(basis.has_unit, "Basis");
  const InterchainCoupling found{{}, {}, basis, "planes", Geometry::planes, 0.5};
  expect(found.coupled == Geometry::planes && found.jy_upper_limit == 0.5, "InterchainCoupling");
  const QuickAnswer answer{{1, 2}, {3, 4}, {2, 1, 0}, false, true};
  expect(answer.uncertainties[1] == 4 && answer.axes[0] == 2 && !answer.is_exact_plane &&
             answer.is_extrapolated,
         "QuickAnswer");
}

void functions_answer() {
  const Value tied = critical_temperature("jz", 0, "1.00(1)").tc;
  expect(std::abs(tied.input_uncertainty.value_or(0) / tied.value - 0.01) < 1e-4, "tied couplings");
  expect(interplane_coupling("2.27(2)", 1, 1).jy_upper_limit.has_value(), "upper limit");

  const auto quick = QuickSolver(Unknown::tc, {}).solve({0.5, 0.125, 1});
  const double full = critical_temperature(0.5, 0.125, 1).tc.value;
  expect(QuickSolver::serves({}) && quick && std::abs(quick->values[0] - full) < 1e-12,
         "QuickSolver");

  std::vector<int> done(10);
  std::size_t finished = 0;
  for_each_case(
      done.size(), {}, [&](std::size_t i) { done[i] = 1; },
      [&](std::size_t, std::size_t last) { finished = last; });
  expect(finished == 10 && done == std::vector<int>(10, 1), "for_each_case");
}

}  // namespace

int main() try {
  structs_fill_by_position();
  functions_answer();
  std::cout << "all as promised\n";
} catch (const std::exception& error) {
  std::cout << "broken: " << error.what() << '\n';
  return 1;
}
