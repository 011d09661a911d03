#pragma once

#include <span>

#include "isingtc/api/solvers.hpp"
#include "isingtc/api/value.hpp"

namespace isingtc::api {

/// The couplings that a method takes, within the limits that all share.
struct Domain {
  bool planes_only = false;
  int jz_over_largest_sum = 0;  ///< the least Jz / (Jx + Jy), or 0 for no limit
  std::string_view refusal{};
};

/// All that is known of a method. Help, errors, `compare` and the binding follow from these rows.
struct MethodRow {
  Method id;
  std::string_view name;
  std::string_view summary;      ///< for help
  std::string_view description;  ///< for results
  Status status;
  Forward* forward;
  Inverse* inverse;  ///< null for a measurement, which `compare` leaves out too
  Domain domain{};
  bool approximate = true;  ///< its Tc is not the true one
  bool statistical = false;
  bool takes_checkpoint = false;
  bool orders_lone_chains = false;  ///< its Tc stays finite as Jx and Jy vanish
  double accuracy = 1e-14;          ///< relative, of Tc as a double, apart from statistics
  /// Turns the options into those of a quick and smooth stand-in, to carry errors through.
  void (*stand_in)(Options&) = nullptr;
  void (*check_options)(const Options&) = nullptr;
  std::string (*settings)(const Options&) = nullptr;  ///< the end of the description
  bool (*uses_all_cores)(const Options&) = nullptr;
};

/// In the order of `compare`.
std::span<const MethodRow> methods();

const MethodRow& row_of(Method method);

}  // namespace isingtc::api
