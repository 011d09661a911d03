// What holds for all couplings at once, by exact algebra. An entry's `published` is 0, and its
// `computed` the number of terms left when one side is taken from the other.

#include "isingtc/audit/exact.hpp"

#include <mutex>

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit {
namespace {

struct Identity {
  std::string tag, statement;
  std::mutex mutex{};
  std::optional<Entry> entry{};
};

auto& all_identities() {
  static Identity all[]{
      {"7", "(7) is the characteristic polynomial of the block of five"},
      {"8", "a_1 is the trace of that block"},
      {"9", "a_2 is the sum of its principal 2 x 2 minors"},
      {"10", "alpha^5 is its determinant"},
      {"11", "(7) splits into alpha and two reciprocal pairs, and lambda_1 is the larger of one"},
      {"12", "r_1 is the larger of the sums of those pairs"},
      {"13", "lambda_2 is the larger eigenvalue of the block that is odd only under the flip"},
      {"A1", "(A1) is the even block of the 512 x 512 matrix"},
      {"A2", "(A2) is the odd block of the 512 x 512 matrix"}};
  return all;
}

Identity* identity_tagged(const std::string& tag) {
  for (Identity& identity : all_identities()) {
    if (identity.tag == tag) return &identity;
  }
  return nullptr;
}

Entry worked_out(const Identity& identity) try {
  const std::string& tag = identity.tag;
  return judge_equalities(identity.statement, {tag},
                          tag.starts_with('A') ? paper::three_by_three_identity(tag == "A2")
                                               : paper::two_by_two_identity(std::stoi(tag)));
} catch (const ComputationFailed& failure) {
  return {.published = "0",
          .verdict = Verdict::mismatch,
          .basis = Basis::derived,
          .equations = {identity.tag},
          .claim = identity.statement,
          .finding = failure.what()};
}

/// Both its own entry and that of its equation ask for it.
Entry worked_out_once(Identity& identity) {
  const std::lock_guard lock(identity.mutex);
  if (!identity.entry) identity.entry = worked_out(identity);
  return *identity.entry;
}

}  // namespace

Entry judge_equalities(const std::string& statement, const std::vector<std::string>& equations,
                       const paper::Equalities& equalities) {
  std::size_t terms = 0;
  std::size_t left_over = 0;
  for (const auto& [claimed, derived] : equalities) {
    terms += claimed.term_count();
    left_over += (claimed - derived).term_count();
  }
  const bool holds = terms > 0 && left_over == 0;
  return {.published = "0",
          .computed = std::to_string(left_over),
          .verdict = holds ? Verdict::confirmed : Verdict::mismatch,
          .basis = Basis::derived,
          .equations = equations,
          .claim = statement,
          .meaning = "the terms left when one side is taken from the other; the claim needs 0",
          .trail = {{"method", "both sides multiplied out as Laurent polynomials, in fractions"},
                    {"counted", "the terms left when one side is taken from the other"}},
          .finding = holds ? fmt::format("all {} terms cancel exactly, for all couplings", terms)
                           : fmt::format("{} terms do not cancel", left_over)};
}

std::optional<Entry> fresh_identity_of(const std::string& tag) {
  const Identity* identity = identity_tagged(tag);
  if (identity == nullptr) return std::nullopt;
  return worked_out(*identity);
}

bool has_identity(const std::string& tag) {
  return identity_tagged(tag) != nullptr;
}

std::optional<Entry> identity_of(const std::string& tag) {
  Identity* identity = identity_tagged(tag);
  if (identity == nullptr) return std::nullopt;
  return worked_out_once(*identity);
}

Tasks identity_tasks(const paper::Published& /*printed*/) {
  Tasks tasks;
  for (Identity& identity : all_identities()) {
    tasks.push_back({"identity:" + identity.tag, Kind::identity,
                     [&identity] { return worked_out_once(identity); }});
  }
  return tasks;
}

}  // namespace isingtc::audit
