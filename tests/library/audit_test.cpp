#include "isingtc/audit/audit.hpp"

#include "catch.hpp"
#include "isingtc/audit/report.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit {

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
  auto printed = paper::published();
  printed.table1[1][6] = "4.686";  // the rounded value
  printed.table1[1][2] = "2.268†";
  printed.table2[3][2] = "5.685";
  printed.percentages[1][1] = "22";
  printed.orbits[2][5] = "1";
  printed.weights[57][2] = "18,18) 13 -13 7 2 1";
  printed.examples[2][10] = "5";
  CHECK(mismatches(run("table1:1.0", printed)) == Ids{"table1:1.0:onsager", "table1:1.0:1"});
  CHECK(mismatches(run("table2", printed)) == Ids{"table2:lca:2"});
  CHECK(mismatches(run("text", printed)) == Ids{"text:asymptotic-3d"});
  CHECK(mismatches(run("appendix", printed)) ==
        Ids{"appendix:ma", "appendix:weights", "appendix:examples"});
  CHECK_THAT(trail_text(run("appendix:weights", printed).at(0)), containing("item 171"));
}

TEST_CASE("a published value has no influence on the computed one") {
  auto printed = paper::published();
  printed.table1[1][6] = "9.999";
  CHECK(run("table1:1.0:1", printed).at(0).computed == run("table1:1.0:1").at(0).computed);
}

TEST_CASE("quoted and reconstructed entries never count as reproduced") {
  for (const char* group : {"table2:ilca", "table2:imfa", "table1:0.5:literature"}) {
    for (const Entry& entry : run(group)) CHECK(!is_reproduced(entry));
  }
}

TEST_CASE("an id selects itself before the ids that it begins") {
  CHECK(run("table1:0.5:0").size() == 1);
  CHECK(run("table1:0.5").size() == 7);
  CHECK(run("table2:i").size() == 8);
  CHECK_THROWS_AS(run("table3"), InvalidInput);
}

}  // namespace isingtc::audit
