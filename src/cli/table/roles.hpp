#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

/// A number that each row gives, and where to look for it.
struct Role {
  enum class Kind { energy, temperature, ratio };

  std::string name;
  Kind kind = Kind::energy;
  bool required = true;
  std::string other_name{};  ///< a heading that serves if none has the name
  std::string chosen{};      ///< the user's heading, or position from 1
  std::string chosen_error{};
  bool sought = true;
};

using Roles = std::vector<Role>;

/// jx, jy and jz; or, for a coupling, tc, jz, jx and ratio.
Roles roles_of(Problem problem);

/// Applies --columns: headings or positions in the order of `roles`, or as in "jx_err=4".
void choose_columns(Roles& roles, std::string_view list);

/// Whether the roles can be found without a header.
bool are_all_positions(const Roles& roles);

/// The position from 1 that `choice` names, or nothing if it is a heading.
std::optional<std::size_t> position_in(std::string_view choice);

}  // namespace isingtc::cli
