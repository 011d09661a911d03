#include <algorithm>
#include <cmath>

#include "isingtc/api/surface_solver.hpp"
#include "isingtc/api/units.hpp"

namespace isingtc {
namespace {

/// Its interval would then be cut short, and a quick answer has only one error.
bool reaches_end(const QuickAnswer& answer, Unknown unknown, const std::array<double, 3>& given) {
  const auto top = [&](std::size_t i) { return answer.values[i] + answer.uncertainties[i]; };
  if (unknown == Unknown::between_chains) return std::max(top(0), top(1)) > std::abs(given[1]);
  return top(1) > std::min(std::abs(given[1]), std::abs(given[2]));
}

}  // namespace

QuickSolver::QuickSolver(Unknown unknown, const Options& options) : unknown_(unknown) {
  if (serves(options)) kelvin_ = api::rounded_paper_coupling(options);
}

bool QuickSolver::serves(const Options& options) {
  return options.method == Method::bulk && !options.digits;
}

std::optional<QuickAnswer> QuickSolver::solve(const std::array<double, 3>& arguments) const {
  auto answer = kelvin_ == 0 ? std::nullopt : api::solve_on_surface(unknown_, arguments, kelvin_);
  if (answer && unknown_ != Unknown::tc && reaches_end(*answer, unknown_, arguments))
    answer.reset();
  return answer;
}

}  // namespace isingtc
