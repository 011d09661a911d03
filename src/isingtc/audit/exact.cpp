// What holds for all couplings at once, by exact algebra. An entry's `published` is 0, and its
// `computed` the number of terms left when one side is taken from the other.

#include "isingtc/audit/exact.hpp"

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"

namespace isingtc::audit {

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

Tasks identity_tasks(const paper::Published& /*printed*/) {
  Tasks tasks;
  for (const auto& [equation, statement] :
       {std::pair{7, "(7) is the characteristic polynomial of the block of five"},
        {8, "a_1 is the trace of that block"},
        {9, "a_2 is the sum of its principal 2 x 2 minors"},
        {10, "alpha^5 is its determinant"},
        {11, "(7) splits into alpha and two reciprocal pairs, and lambda_1 is the larger of one"},
        {12, "r_1 is the larger of the sums of those pairs"},
        {13, "lambda_2 is the larger eigenvalue of the block that is odd only under the flip"}}) {
    tasks.push_back({fmt::format("identity:{}", equation), Kind::identity,
                     [number = equation, text = statement] {
                       return judge_equalities(text, {std::to_string(number)},
                                               paper::two_by_two_identity(number));
                     }});
  }
  for (const bool odd : {false, true}) {
    const std::string equation = odd ? "A2" : "A1";
    const std::string statement =
        fmt::format("({}) is the {} block of the 512 x 512 matrix", equation, odd ? "odd" : "even");
    tasks.push_back({"identity:" + equation, Kind::identity, [=] {
                       return judge_equalities(statement, {equation},
                                               paper::three_by_three_identity(odd));
                     }});
  }
  return tasks;
}

}  // namespace isingtc::audit
