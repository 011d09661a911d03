#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/api/methods.hpp"
#include "isingtc/api/units.hpp"
#include "isingtc/bars/workspace.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {

std::string_view version() {
  return ISINGTC_VERSION;
}

void check(const Options& options) {
  if (options.digits && (*options.digits < 1 || *options.digits > 1000)) {
    throw InvalidInput(fmt::format("digits run from 1 to 1000, not {}", *options.digits));
  }
  const api::MethodRow& method = api::row_of(options.method);
  if (!options.checkpoint.empty() && !method.takes_checkpoint) {
    throw InvalidInput(
        fmt::format("a checkpoint is for monte-carlo and bars, not for {}", method.name));
  }
  if (options.doublet) api::to_paper_coupling(options);
  if (method.check_options != nullptr) method.check_options(options);
}

Basis basis_of(const Options& options, Problem problem) {
  const api::MethodRow& method = api::row_of(options.method);
  if (problem == Problem::coupling && method.inverse == nullptr) {
    throw InvalidInput(
        fmt::format("{} cannot be inverted; use bulk, which is fitted to it", method.name));
  }
  if (problem == Problem::coupling && !options.checkpoint.empty()) {
    throw InvalidInput("a checkpoint is for finding Tc, not a coupling");
  }
  if (problem == Problem::coupling && options.method == Method::bars &&
      std::ranges::max(options.sizes) == bars::largest_size) {
    throw InvalidInput("a coupling takes several roots, so its sizes run from 2 to 5, not 6");
  }
  Basis basis;
  basis.method = method.id;
  basis.digits = options.digits;
  basis.status = name_of(method.status);
  basis.description = method.description;
  if (method.settings != nullptr) basis.description += method.settings(options);
  basis.hamiltonian = api::hamiltonian_of(options);
  basis.has_unit = options.unit != Unit::none;
  basis.unit = basis.has_unit ? "K" : "J/k";
  if (problem == Problem::coupling) {
    basis.unit = basis.has_unit ? name_of(options.unit) : "as jz";
  }
  return basis;
}

}  // namespace isingtc
