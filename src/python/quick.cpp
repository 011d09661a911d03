#include "python/quick.hpp"

#include <nanobind/ndarray.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cmath>

#include "isingtc/front_end.hpp"

namespace isingtc::python {
namespace {

template <class Item>
using Flat = nanobind::ndarray<Item, nanobind::ndim<1>, nanobind::c_contig, nanobind::device::cpu>;

/// The first value and its uncertainty, and then the second and its own.
std::array<double, 4> numbers_of(const QuickAnswer& answer) {
  return {answer.values[0], answer.uncertainties[0], answer.values[1], answer.uncertainties[1]};
}

/// Answers of one kind have the same texts, apart from their decimals. Kind 0 is no answer.
std::uint8_t kind_of(const QuickAnswer& answer) {
  const int remark = answer.is_exact_plane ? 2 : answer.is_extrapolated ? 1 : 0;
  return 1 + remark + 3 * (answer.axes[0] + 3 * answer.axes[1]);
}

std::optional<std::array<double, 4>> solve_one(Unknown unknown, const std::array<double, 3>& given,
                                               const Options& options) {
  const auto answer = QuickSolver(unknown, options).solve(given);
  return answer ? std::optional(numbers_of(*answer)) : std::nullopt;
}

/// Each operand has one number for each case, or a single one for all.
void solve_many(Unknown unknown, const std::array<Flat<const double>, 3>& operands,
                const Options& options, const std::vector<Flat<double>>& columns,
                const Flat<std::uint8_t>& kinds) {
  constexpr std::size_t block = 2048;
  const QuickSolver solver(unknown, options);
  const std::size_t count = kinds.size();
  const std::array<bool, 3> varies{operands[0].size() > 1, operands[1].size() > 1,
                                   operands[2].size() > 1};
  const auto solve_block = [&](std::size_t number) {
    for (std::size_t i = number * block; i < std::min(count, (number + 1) * block); ++i) {
      const auto given = [&](std::size_t which) {
        return operands[which].data()[varies[which] ? i : 0];
      };
      const auto answer = solver.solve({given(0), given(1), given(2)});
      const auto numbers = answer ? numbers_of(*answer) : std::array<double, 4>{NAN, NAN, NAN, NAN};
      for (std::size_t column = 0; column < columns.size(); ++column) {
        columns[column].data()[i] = numbers.at(column);
      }
      kinds.data()[i] = answer ? kind_of(*answer) : 0;
    }
  };
  const nanobind::gil_scoped_release released;
  for_each_case((count + block - 1) / block, options, solve_block,
                [](std::size_t, std::size_t) { check_signals(); });
}

}  // namespace

void bind_quick(nanobind::module_& module) {
  nanobind::enum_<Unknown>(module, "Unknown")
      .value("critical_temperature", Unknown::tc)
      .value("interchain_coupling", Unknown::between_chains)
      .value("interplane_coupling", Unknown::between_planes);
  module.def("is_quick", QuickSolver::serves);
  module.def("quick_one", solve_one);
  module.def("quick_many", solve_many);
}

}  // namespace isingtc::python
