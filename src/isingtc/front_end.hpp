// What a front end to isingtc needs beyond isingtc.hpp. The command and the Python package are
// built on these two headers.

#pragma once

#include "isingtc/isingtc.hpp"

#pragma GCC visibility push(default)

namespace isingtc {

/// A name that `method_named`, `unit_named` or `convention_named` takes, and a line for help.
struct Choice {
  std::string name;
  std::string summary;
};

enum class Problem { temperature, coupling };

std::vector<Choice> method_choices(Problem problem);
std::vector<Choice> unit_choices();
std::vector<Choice> convention_choices();

std::string_view name_of(Unit unit);

/// What these options give, before any couplings are known.
Basis basis_of(const Options& options);

/// Whether results carry a standard error of the method's own.
bool is_statistical(Method method);

/// Whether one computation is slow, and keeps every core busy by itself.
bool uses_all_cores(const Options& options);

}  // namespace isingtc

#pragma GCC visibility pop
