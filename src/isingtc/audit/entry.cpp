#include "isingtc/audit/entry.hpp"

#include <algorithm>
#include <array>

#include "isingtc/audit/printed.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit {

using numeric::parse_decimal, numeric::to_double;

std::string name_of(Kind kind) {
  constexpr std::array names{"table1",   "table2",    "percentage", "appendix",    "identity",
                             "equation", "statement", "proof",      "quoted-value"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string name_of(Verdict verdict) {
  constexpr std::array names{"truncated", "rounded",     "both",      "mismatch",
                             "quoted",    "unpublished", "confirmed", "consistent",
                             "refuted",   "undecided",   "unjudged"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string name_of(Basis basis) {
  constexpr std::array names{"quoted",     "proven",    "reconstructed", "derived",
                             "arithmetic", "estimated", "bounded"};
  return names.at(static_cast<std::size_t>(basis));
}

const Entry& entry_named(const std::vector<Entry>& entries, std::string_view id) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const Entry& entry) { return entry.id == id; });
  if (found == entries.end()) throw ComputationFailed("the audit has no entry " + std::string(id));
  return *found;
}

bool agrees(const Entry& entry) {
  return entry.verdict <= Verdict::both;
}

bool fails(const Entry& entry) {
  return entry.verdict == Verdict::mismatch || !entry.trouble.empty();
}

bool is_whole_list(const Entry& entry) {
  return entry.kind == Kind::appendix && std::ranges::count(entry.id, ':') == 1;
}

bool is_reproduced(const Entry& entry) {
  return entry.basis == Basis::proven && agrees(entry);
}

std::optional<double> difference(const Entry& entry) {
  const auto is_one_number = [](const std::string& text) {
    return !text.empty() && text.find_first_not_of("+-.0123456789e") == std::string::npos;
  };
  if (!entry.computed || !is_one_number(*entry.computed) || !is_one_number(entry.published)) {
    return std::nullopt;
  }
  return to_double((parse_decimal(*entry.computed) - parse_decimal(entry.published)) /
                   last_place(entry.published));
}

}  // namespace isingtc::audit
