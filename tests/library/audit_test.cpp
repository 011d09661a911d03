#include "isingtc/claims/whole_audit.hpp"

#include <map>

#include "catch.hpp"
#include "isingtc/audit/exact.hpp"
#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/trail.hpp"
#include "isingtc/claims/evidence.hpp"
#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/error.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/mismatch.hpp"
#include "output/audit_text.hpp"

namespace isingtc::claims {

using audit::judge, audit::judge_equalities, audit::Kind, numeric::Rational;
using Ids = std::vector<std::string>;

TEST_CASE("a verdict has no tolerance") {
  const auto verdict = [](const char* truth, bool must_truncate) {
    const Rational low = numeric::parse_decimal(truth);
    return judge("2.50", low, low + numeric::power_of_ten(-20), must_truncate);
  };
  CHECK(verdict("2.5", true) == Verdict::both);
  CHECK(verdict("2.50499999", true) == Verdict::both);
  CHECK(verdict("2.505", true) == Verdict::truncated);
  CHECK(verdict("2.50999999", true) == Verdict::truncated);
  CHECK(verdict("2.51", false) == Verdict::mismatch);
  CHECK(verdict("2.495", false) == Verdict::rounded);
  CHECK(verdict("2.49999999", true) == Verdict::mismatch);
  CHECK(verdict("2.49499999", false) == Verdict::mismatch);
  CHECK_THROWS_AS(judge("2.50", Rational(249, 100), Rational(251, 100), true), ComputationFailed);
}

TEST_CASE("a planted wrong digit is caught, wherever it is") {
  Evidence evidence;
  auto& printed = evidence.printed;
  printed.table1[1][6] = "4.686";  // the rounded value
  printed.table1[1][2] = "2.268†";
  printed.table2[3][2] = "5.685";
  printed.table2[5][3] = "0.544";
  printed.percentages[1][1] = "22";
  printed.orbits[2][5] = "1";
  printed.weights[57][2] = "18,18) 13 -13 7 2 1";
  printed.examples[2][10] = "5";
  CHECK(mismatches(run("table1:1.0", evidence)) == Ids{"table1:1.0:onsager", "table1:1.0:1"});
  CHECK(mismatches(run("table2", evidence)) == Ids{"table2:lca:2", "table2:elca:3"});
  CHECK(mismatches(run("text", evidence)) == Ids{"text:asymptotic-3d"});
  CHECK(mismatches(run("appendix", evidence)) == Ids{"appendix:ma", "appendix:ma:5",
                                                     "appendix:weights", "appendix:weights:18,18",
                                                     "appendix:examples", "appendix:examples:3,5"});
  CHECK_THAT(audit::trail_text(run("appendix:weights", evidence).at(0)), containing("item 171"));
}

TEST_CASE("the eight extrapolated entries are reconstructed, and a wrong digit is a mismatch") {
  Evidence planted;
  Ids ids;
  for (auto& row : planted.printed.table1) {
    if (!audit::is_from_clusters(row.back())) continue;
    const std::string& id = ids.emplace_back("table1:" + row.front() + ":literature");
    CAPTURE(id);
    const Entry entry = run(id).at(0);
    CHECK((agrees(entry) && entry.basis == Basis::reconstructed && !is_reproduced(entry)));
    CHECK(entry.computed.value_or("").starts_with(entry.published));
    // One unit up, which for most of them is the rounded value.
    const Rational wrong = numeric::parse_decimal(entry.published) + Rational(1, 1000);
    row.back() = numeric::cut(wrong, 3).text + "§";
    const auto entries = run(id, planted);
    CHECK(mismatches(entries) == Ids{id});
    CHECK(entries.at(0).computed == entry.computed);
  }
  CHECK(ids.size() == 8);
}

TEST_CASE("an extrapolated entry is Aitken's limit of roots from another program") {
  for (const auto& [jx, a, b, c] : {std::tuple{"0.009", 0.6733333, 0.6419820, 0.6379642},
                                    {"0.004", 0.5569819, 0.5343627, 0.5314692}}) {
    const Entry entry = run("table1:" + std::string(jx) + ":literature").at(0);
    const double limit = (a * c - b * b) / (a + c - 2 * b);
    CHECK(std::abs(std::stod(entry.computed.value_or("0")) - limit) < 2e-7);
  }
}

TEST_CASE("every row and item of the appendix is an entry") {
  std::map<std::string, int> items;
  for (const Entry& entry : run("appendix")) {
    CAPTURE(entry.id);
    CHECK((agrees(entry) && entry.computed == entry.published && !entry.trail.empty()));
    ++items[entry.id.substr(0, entry.id.rfind(':'))];
  }
  CHECK(items == decltype(items){{"appendix", 5},
                                 {"appendix:n", 18},
                                 {"appendix:ma", 18},
                                 {"appendix:mb", 18},
                                 {"appendix:weights", 171},
                                 {"appendix:examples", 3}});
  CHECK(run("appendix:n:17").at(0).computed == "72");
  CHECK(run("appendix:weights:1,1").at(0).computed == "0 0 0 0 1");
  CHECK(run("appendix:weights").size() == 1);
}

TEST_CASE("an entry whose root cannot be had says so, and the others go on") {
  Evidence evidence;
  evidence.printed.table1[1] = {"0", "0.100", "?", "?", "?", "?", "?", ""};  // chains never order
  evidence.printed.table1.resize(3);
  const auto entries = run("table1", evidence);
  CHECK(mismatches(entries) == Ids{"table1:0:0"});
  CHECK(failures(entries).size() == 6);  // the reader's own values must have a root too
  CHECK(!entries.at(0).computed);
  CHECK_THAT(audit::trail_text(entries.at(0)), containing("it could not be computed"));
  CHECK_THAT(audit::trail_text(entries.at(0)), containing("the equation gives no real number"));
  CHECK(std::ranges::count_if(entries, audit::is_reproduced) == 6);
}

TEST_CASE("a percentage whose row of Table 1 is gone says so, and the others go on") {
  Evidence evidence;
  evidence.printed.table1.resize(2);
  const auto entries = run("text", evidence);
  const auto lacks_row = [](const Entry& entry) {
    return entry.trouble.starts_with("the tables have no entry table1:");
  };
  const auto lacking = std::ranges::count_if(entries, lacks_row);
  CHECK((lacking > 0 && lacking < 8));
  CHECK(std::ranges::count_if(entries, audit::agrees) == 8 - lacking);
}

TEST_CASE("a task that fails is named as not proven, and the others go on") {
  const auto entries = audit::run_tasks(
      {{"first", Kind::table1, []() -> Entry { throw ComputationFailed("no luck"); }},
       {"second", Kind::table1, [] { return run("table2:mfa:1").at(0); }}});
  CHECK(entries.at(0).trouble == "no luck");
  CHECK(failures(entries) == Ids{"not proven: first"});
  CHECK_THAT(output::audit_text(entries),
             containing("1 table entries reproduced with proof, 1 not proven, 0 mismatches."));
}

TEST_CASE("an unknown equation is taken for no other, and one without a proof is not proven") {
  const auto unknown = static_cast<paper::Equation>(99);
  CHECK_THROWS_AS(paper::mismatch<double>(unknown, {0.2, 0.1, 0.4}), ComputationFailed);
  CHECK_THROWS_AS(paper::row_of(unknown), ComputationFailed);
  CHECK_NOTHROW(paper::require_unchanged(paper::Equation::scaling));
  CHECK_THROWS_WITH(paper::require_unchanged(paper::Equation::chain_and_bar),
                    containing("is not about this function"));
}

TEST_CASE("a published value has no influence on the computed one") {
  Evidence evidence;
  auto& printed = evidence.printed;
  printed.table1[1][6] = "9.999";
  CHECK(run("table1:1.0:1", evidence).at(0).computed == run("table1:1.0:1").at(0).computed);
}

TEST_CASE("quoted and reconstructed entries never count as reproduced") {
  for (const char* group : {"table2:ilca", "table2:imfa", "table1:0.5:literature"}) {
    for (const Entry& entry : run(group)) CHECK(!is_reproduced(entry));
  }
}

TEST_CASE("an identity fails on one wrong term, and is never empty") {
  auto equalities = paper::two_by_two_identity(9);
  CHECK(judge_equalities("", {}, equalities).verdict == Verdict::confirmed);
  equalities.front().claimed += exp(4 * numeric::Laurent::symbol(0));
  CHECK(judge_equalities("", {}, equalities).verdict == Verdict::mismatch);
  CHECK(judge_equalities("", {}, equalities).computed == "1");
  CHECK(judge_equalities("", {}, {}).verdict == Verdict::mismatch);
}

TEST_CASE("a claim is called at three standard errors, and a failure is sized and placed") {
  const auto judged = [](double outside) {
    return judge_margins({}, {{{1, 0.1}, "here", true}, {{outside, 0.1}, "there"}});
  };
  CHECK(judged(0.31).verdict == Verdict::confirmed);
  CHECK(judged(0.29).verdict == Verdict::undecided);
  CHECK(judged(-0.29).verdict == Verdict::undecided);
  CHECK(judged(-0.5).verdict == Verdict::refuted);
  CHECK_THAT(judged(-0.5).finding, containing("within Table 1 it holds"));
  CHECK_THAT(judged(-0.5).finding, containing("by up to 0.5(1)% at there"));
}

TEST_CASE("an extrapolated case gives no figure, and can only cast doubt") {
  const auto judged = [](double beyond) {
    return judge_margins({}, {{{1, 0.1}, "here"}, {{beyond, 0.01}, "far out", false, true}});
  };
  CHECK((judged(0.5).verdict == Verdict::confirmed && judged(0.5).computed == "1.0"));
  CHECK_THAT(judged(0.5).finding, containing("extrapolated"));
  CHECK(judged(-0.5).verdict == Verdict::undecided);
}

TEST_CASE("a quoted value is held to the accuracy claimed for it, and to no other") {
  const auto verdict = [](const std::string& jx, const std::string& cell) {
    Evidence evidence;
    auto& printed = evidence.printed;
    for (auto& row : printed.table1) {
      if (row.front() == jx) row.back() = cell;
    }
    return run("claim:literature:" + jx, evidence).at(0).verdict;
  };
  CHECK(verdict("1.0", "4.5124‡") == Verdict::consistent);  // the true value is 4.51152
  CHECK(verdict("1.0", "4.5140‡") == Verdict::refuted);
  CHECK(verdict("0.5", "3.5000‡") == Verdict::unjudged);
  CHECK(verdict("0.01", "0.66‡") == Verdict::consistent);
  CHECK(verdict("0.01", "0.63‡") == Verdict::refuted);
  CHECK(verdict("0.002", "0.463§") == Verdict::consistent);
  CHECK(verdict("0.002", "0.464§") == Verdict::refuted);

  Evidence evidence;
  auto& printed = evidence.printed;
  printed.quoted_in_text[2][2] = "0.2218544";
  CHECK(run("claim:kc:livet", evidence).at(0).verdict == Verdict::refuted);
}

TEST_CASE("a comparison of methods follows the numbers") {
  Evidence evidence;
  auto& printed = evidence.printed;
  CHECK(run("claim:best-method", evidence).at(0).verdict == Verdict::refuted);
  printed.table2[4][2] = "4.900";  // were ILCA the worst there
  CHECK(run("claim:best-method", evidence).at(0).verdict == Verdict::confirmed);
  CHECK(run("claim:ilca-isotropic", evidence).at(0).verdict == Verdict::refuted);
}

TEST_CASE("the paper's error comes from a precise root, however weak the chains") {
  for (const double jx : {1.0, 0.1, 0.01, 0.002, 0.001, 0.0005, 0.0002, 0.0001, 1e-6}) {
    for (const double ratio : {0.0, 0.018, 1.0}) {
      const auto root =
          paper::proven_temperature(paper::Equation::scaling, {jx, jx * ratio, 1}, 12);
      const bulk::Estimate precise{numeric::to_double(root.digits.low), 0};
      const double percent =
          percent_above(paper::checked_temperature({jx, jx * ratio, 1}), precise).value;
      // Far closer than is proven, so that every processor rounds the quoted figures alike.
      CHECK(std::abs(percent) < 100 * paper::checked_accuracy / 1000);
    }
  }
}

TEST_CASE("an id selects itself before the ids that it begins") {
  CHECK(run("table1:0.5:0").size() == 1);
  CHECK(run("table1:0.5").size() == 7);
  CHECK(run("table2:i").size() == 8);
  CHECK_THROWS_AS(run("table3"), InvalidInput);
}

TEST_CASE("any spelling of an id finds the entry, which keeps its own") {
  const paper::Published printed = paper::published();
  const auto selected = [tasks = audit::reproduction_tasks(printed)](const char* spelling) {
    Ids ids;
    for (const audit::Task& task : audit::select(tasks, spelling)) ids.push_back(task.id);
    return ids;
  };
  CHECK(selected("table1:0.5:0.50") == Ids{"table1:0.5:0.5"});
  CHECK(selected("table1:1:1") == Ids{"table1:1.0:1"});
  CHECK(selected("Table 1:2e-3:.25") == Ids{"table1:0.002:0.25"});
  CHECK(selected("table1:0.10:0.0") == Ids{"table1:0.1:0"});
  CHECK(selected("table2:Table 1:3") == Ids{"table2:table1:3"});
  CHECK(selected("table2:ELCA") == selected("table2:elca"));
  CHECK(selected("table1:0.50") == selected("table1:0.5"));
  CHECK(selected("appendix:weights:13, 14)") == Ids{"appendix:weights:13,14"});
  CHECK(selected("identity:a1") == Ids{"identity:A1"});
  CHECK_THROWS_WITH(selected("table1:0.55:1"), containing("after 'table1:' can come 1.0, 0.9"));
  CHECK_THROWS_AS(selected("appendix:weights:14,13"), InvalidInput);
}

}  // namespace isingtc::claims
