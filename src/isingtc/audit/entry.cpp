#include "isingtc/audit/entry.hpp"

#include <array>

#include "isingtc/audit/printed.hpp"

namespace isingtc::audit {

using numeric::parse_decimal, numeric::to_double;

std::string name_of(Kind kind) {
  constexpr std::array names{"table1",   "table2",    "percentage", "appendix",
                             "identity", "statement", "proof",      "quoted-value"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string name_of(Verdict verdict) {
  constexpr std::array names{"truncated", "rounded",    "both",    "mismatch",  "quoted",
                             "confirmed", "consistent", "refuted", "undecided", "unjudged"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string name_of(Basis basis) {
  constexpr std::array names{"quoted",     "proven",    "reconstructed", "derived",
                             "arithmetic", "estimated", "bounded"};
  return names.at(static_cast<std::size_t>(basis));
}

std::optional<double> difference(const Entry& entry) {
  if (!entry.computed) return std::nullopt;
  return to_double((parse_decimal(*entry.computed) - parse_decimal(entry.published)) /
                   last_place(entry.published));
}

}  // namespace isingtc::audit
