// Nothing is said to agree, or counted as agreeing, on less than the audit promises.

#include <random>
#include <set>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "catch.hpp"
#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/exact.hpp"
#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/strict_reading.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit::agreement_tests {

std::vector<Entry> entries_of(const paper::Published& printed, const std::string& selection) {
  return run_tasks(select(reproduction_tasks(printed), selection));
}

/// Both numbers are in units of the last place printed, and the true one is given in tenths.
Verdict by_whole_numbers(int printed, int tenths) {
  const bool truncates = tenths / 10 == printed;
  const bool rounds = (tenths + 5) / 10 == printed;
  if (truncates) return rounds ? Verdict::both : Verdict::truncated;
  return rounds ? Verdict::rounded : Verdict::mismatch;
}

TEST_CASE("a verdict is given only if every value in the enclosure would get it") {
  std::mt19937 generator(1);
  const auto below = [&](unsigned limit) { return static_cast<int>(generator() % limit); };
  for (int i = 0; i < 2000; ++i) {
    const int decimals = below(5);
    const int units = 10 + below(30'000);
    const int low = 10 * units - 15 + below(35);
    const int high = low + 1 + below(5);
    const Rational tenth = numeric::power_of_ten(-decimals - 1);
    const std::string printed =
        fmt::format("{:.{}f}", numeric::to_double(10 * units * tenth), decimals);
    std::set<Verdict> possible;
    for (int tenths = low; tenths < high; ++tenths) {
      possible.insert(by_whole_numbers(units, tenths));
    }
    CAPTURE(printed, low, high);
    if (possible.size() > 1) {
      REQUIRE_THROWS_AS(judge(printed, low * tenth, high * tenth, false), ComputationFailed);
      continue;
    }
    const Verdict verdict = *possible.begin();
    REQUIRE(judge(printed, low * tenth, high * tenth, false) == verdict);
    REQUIRE(judge(printed, low * tenth, high * tenth, true) ==
            (verdict == Verdict::rounded ? Verdict::mismatch : verdict));
  }
}

TEST_CASE("the mean field is judged to the last digit printed") {
  paper::Published printed = paper::published();
  REQUIRE(printed.table2[1][0] == mean_field_label);
  printed.table2[1][3] = "2.03";
  printed.table2[1][4] = "2.0";
  CHECK(mismatches(entries_of(printed, "table2:mfa")) == std::vector<std::string>{"table2:mfa:3"});
}

TEST_CASE("a percentage needs both its sides, and a reference other than zero") {
  paper::Published printed = paper::published();
  printed.table1[1] = {"0", "0.100", "?", "?", "?", "?", "?", ""};  // chains never order
  printed.table1[2].back() = "?";
  printed.percentages = {printed.percentages[0],
                         {"no-root", "0", "0.100 (anyone)", "0", "0", "table1:0:0"},
                         {"unpublished", "0", "equation (1)", "0.9", "1", "table1:0.9:literature"},
                         {"zero", "0", "equation (14)", "1", "0", "0.0 (anyone)"}};
  const auto entries = entries_of(printed, "text");
  REQUIRE(entries.size() == 3);
  for (const Entry& entry : entries) {
    CAPTURE(entry.id);
    CHECK((fails(entry) && !agrees(entry)));
  }
}

TEST_CASE("a list of the appendix agrees only in full") {
  paper::Published printed = paper::published();
  printed.orbits[1].back() = "7";  // of 72
  printed.weights.pop_back();
  const auto entries = entries_of(printed, "appendix");
  for (const char* id : {"appendix:n", "appendix:n:18", "appendix:weights"}) {
    CHECK(entry_named(entries, id).verdict == Verdict::mismatch);
  }
  CHECK_THAT(summary_text(entries), containing("3 of 5 whole lists agree"));
}

TEST_CASE("each identity is judged on its own equalities, and on all of them") {
  const auto finding_of = [](const paper::Equalities& equalities) {
    return judge_equalities("", {}, equalities).finding;
  };
  for (int tag = 7; tag <= 13; ++tag) {
    CHECK(identity_of(std::to_string(tag)).value_or(Entry{}).finding ==
          finding_of(paper::two_by_two_identity(tag)));
  }
  CHECK(identity_of("A2").value_or(Entry{}).finding ==
        finding_of(paper::three_by_three_identity(true)));
  CHECK(judge_equalities("", {}, {{1, 2}, {1, 1}}).verdict == Verdict::mismatch);
  CHECK(judge_equalities("", {}, {{1, 1}, {1, 2}}).verdict == Verdict::mismatch);
}

TEST_CASE("the summary counts no entry that fails or lacks its proof") {
  const std::vector<Entry> entries{
      {.kind = Kind::table1, .verdict = Verdict::both, .basis = Basis::proven},
      {.kind = Kind::table1, .verdict = Verdict::mismatch, .basis = Basis::proven},
      {.kind = Kind::table2, .verdict = Verdict::both, .basis = Basis::reconstructed},
      {.kind = Kind::identity, .verdict = Verdict::confirmed},
      {.kind = Kind::identity, .verdict = Verdict::mismatch},
      {.kind = Kind::equation, .computed = "0", .verdict = Verdict::confirmed},
      {.kind = Kind::equation, .computed = "3", .verdict = Verdict::mismatch},
      {.kind = Kind::equation, .computed = "0", .verdict = Verdict::undecided, .trouble = "NaN"},
      {.kind = Kind::equation, .verdict = Verdict::unjudged},
      {.kind = Kind::statement, .verdict = Verdict::confirmed},
      {.kind = Kind::statement, .verdict = Verdict::refuted},
      {.kind = Kind::statement,
       .verdict = Verdict::confirmed,
       .other_reading = Reading{"", Verdict::refuted, ""}}};
  const std::string text = summary_text(entries);
  for (const char* part : {"Table 1: 1 of 2 ", "Reconstructed: all 1 ", "Closed forms: 1 of 2 ",
                           "equations: 1 of 4 ", "1 hold, 1 depend on the reading, and 1 "}) {
    CHECK_THAT(text, containing(part));
  }
  CHECK(verdict_line(entries) ==
        "1 table entries reproduced with proof, 1 not proven, 3 mismatches.\n");
  CHECK(std::ranges::count_if(entries, fails) == 4);
}

TEST_CASE("a source without its closing bracket, or an example given twice, is refused") {
  paper::Published unclosed = paper::published();
  unclosed.percentages[1][2] = "1.3986 (da Silva et al.) 2";
  CHECK_THROWS_AS(reproduction_tasks(unclosed), UnreadableRow);
  paper::Published twice = paper::published();
  twice.examples[2] = twice.examples[1];
  CHECK_THROWS_AS(reproduction_tasks(twice), UnreadableRow);
}

}  // namespace isingtc::audit::agreement_tests
