// Errors planted in what is published, and the reader's own additions.

#include <fstream>
#include <sstream>

#include "catch.hpp"
#include "isingtc/audit/causes.hpp"
#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/strict_reading.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/claims/evidence.hpp"
#include "isingtc/claims/whole_audit.hpp"
#include "isingtc/paper/displays.hpp"

namespace isingtc::audit {
namespace {

using paper::Published;

const std::string& paper_text() {
  static const std::string text =
      (std::ostringstream() << std::ifstream(ISINGTC_CHECKOUT "/paper.org").rdbuf()).str();
  return text;
}

/// The line of paper.org that a message starts by naming.
std::string line_named_by(const std::string& message) {
  REQUIRE(message.starts_with("paper.org:"));
  return split(paper_text(), '\n').at(std::stoul(split(message, ':').at(1)) - 1);
}

/// Replaces the first cell that reads `old`, and gives its row.
std::size_t replace_cell(paper::Table& table, const std::string& old, const std::string& cell) {
  for (std::size_t row = 0; row < table.size(); ++row) {
    const auto found = std::ranges::find(table[row], old);
    if (found == table[row].end()) continue;
    *found = cell;
    return row;
  }
  FAIL("there is no cell " << old);
  return 0;
}

std::optional<UnreadableRow> refusal_of(const Published& printed) try {
  reproduction_tasks(printed);
  return std::nullopt;
} catch (const UnreadableRow& refusal) {
  return refusal;
}

std::vector<Entry> audited(const Published& printed, const std::string& selection) {
  return run_tasks(select(reproduction_tasks(printed), selection));
}

/// The audit with two rows of Table 1, in which these entries are made to fail.
std::string causes_of(const Words& failing, const Words& differing_displays = {}) {
  static const std::vector<Entry> sound = [] {
    Published printed = paper::published();
    printed.table1.resize(3);
    printed.percentages.resize(1);
    return audited(printed, "");
  }();
  std::vector<Entry> entries = sound;
  for (Entry& entry : entries) {
    if (is_among(entry.id, differing_displays)) entry.computed = "324";
    if (is_among(entry.id, failing) || is_among(entry.id, differing_displays)) {
      entry.verdict = Verdict::mismatch;
    }
  }
  return causes_text(entries, Document(paper_text()));
}

std::string first_line(const std::string& text) {
  return split(text, '\n').front();
}

}  // namespace

TEST_CASE("a cell or a label that is not understood is refused, with its row") {
  struct Plant {
    paper::Table Published::* table;
    const char *old, *cell;
  };
  const auto table1 = &Published::table1;
  const auto table2 = &Published::table2;
  const auto text = &Published::percentages;
  const auto weights = &Published::weights;
  const auto quoted = &Published::quoted_in_text;
  const auto last_but_one = "17,18) -19 13 -3 1 0";
  for (const auto& [table, old, cell] :
       std::vector<Plant>{{table1, "2.226", "2,999"},
                          {table1, "2.226", "2.2l9"},
                          {table1, "2.226", "2.22 9"},
                          {table1, "2.226", "2.22.6"},
                          {table1, "2.226", "2."},
                          {table1, "2.226", "-2.226"},
                          {table1, "2.226", "2.226§"},
                          {table1, "2.226", "2.226?"},
                          {table1, "2.226", ""},
                          {table1, "2.269†", "2.269†9"},
                          {table1, "2.269†", "†"},
                          {table1, "0.637§", "0.637"},
                          {table1, "0.637§", "0,637§"},
                          {table1, "0.9", "1.00"},
                          {table1, "0.9", "1.9"},
                          {table1, "0.9", "0,9"},
                          {table1, "0.25", "0.3"},
                          {table2, "ELCA", "Elca"},
                          {table2, "ELCA", "LCA"},
                          {table2, "ELCA", ""},
                          {table2, "2.728", "2,728"},
                          {table2, "2.728", ""},
                          {table2, "2.885", "?"},
                          {table2, "4.5115", "?"},
                          {text, "4.3", "4,3"},
                          {text, "square", "elca"},
                          {text, "square", ""},
                          {text, "equation (17)", "equation (17b)"},
                          {text, "1.3986 (da Silva et al.)", "1,3986 (da Silva et al.)"},
                          {text, "0.01", "0.0l"},
                          {&Published::orbits, "ma", "mc"},
                          {&Published::orbits, "mb", "ma"},
                          {&Published::orbits, "72", "72.5"},
                          {weights, last_but_one, "17,18) -19 13 -3 1"},
                          {weights, last_but_one, "17,18) -19 l3 -3 1 0"},
                          {weights, last_but_one, "17,19) -19 13 -3 1 0"},
                          {weights, last_but_one, "18,17) -19 13 -3 1 0"},
                          {weights, last_but_one, "16,18) -19 13 -3 1 0"},
                          {&Published::examples, "18", "19"},
                          {&Published::examples, "1", "3"},
                          {&Published::examples, "13", "13x"},
                          {quoted, "Kc", "kc"},
                          {quoted, "0.2216595", "0.221 6595"},
                          {quoted, "0.0000026", ""},
                          {quoted, "", "0.1"},
                          {quoted, "0.1", "ten"},
                          {quoted, "livet", "ferrenberg-landau"}}) {
    CAPTURE(old, cell);
    Published printed = paper::published();
    const std::size_t row = replace_cell(printed.*table, old, cell);
    const UnreadableRow refusal = refusal_of(printed).value_or(UnreadableRow({"none", 999}, ""));
    CHECK(refusal.place.row == row);
    const std::size_t line = Document(paper_text()).line_of_row(refusal.place);
    CHECK_THAT(line_named_by(message_at(line, "")), containing(std::string("| ") + old));
  }
}

TEST_CASE("a row that is too short, too long or missing is refused") {
  for (const auto table :
       {&Published::table1, &Published::table2, &Published::percentages, &Published::orbits,
        &Published::weights, &Published::examples, &Published::quoted_in_text}) {
    Published shorter = paper::published();
    (shorter.*table)[2].pop_back();
    CHECK_THROWS_WITH(reproduction_tasks(shorter), containing("cells, and the heading"));
    Published longer = paper::published();
    (longer.*table)[2].emplace_back("1");
    CHECK_THROWS_WITH(reproduction_tasks(longer), containing("cells, and the heading"));
  }
  for (const auto table : {&Published::table2, &Published::orbits}) {
    Published printed = paper::published();
    (printed.*table).pop_back();
    CHECK_THROWS_WITH(reproduction_tasks(printed), containing("is missing"));
  }
  Published printed = paper::published();
  printed.weights.pop_back();
  CHECK(mismatches(audited(printed, "appendix:weights:")).size() == 3);
}

TEST_CASE("rows are found by name, in whatever order they stand") {
  claims::Evidence shuffled;
  for (paper::Table* table :
       {&shuffled.printed.table1, &shuffled.printed.table2, &shuffled.printed.orbits,
        &shuffled.printed.weights, &shuffled.printed.quoted_in_text}) {
    std::reverse(table->begin() + 1, table->end());
  }
  for (const char* group : {"appendix", "table2", "claim:exact", "claim:best-method",
                            "claim:real-space", "claim:block-size", "claim:plane-error"}) {
    const auto entries = claims::run(group, shuffled);
    for (const Entry& usual : claims::run(group)) {
      const Entry& entry = entry_named(entries, usual.id);
      CHECK((entry.published == usual.published && entry.verdict == usual.verdict));
    }
  }
}

TEST_CASE("a percentage of the wrong sign, or for other couplings, does not agree") {
  Published printed = paper::published();
  printed.percentages = {printed.percentages[0],
                         {"below", "1.7", "table1:0.1:literature", "0.1", "1", "equation (1)"},
                         {"elsewhere", "20", "table2:elca:1", "1", "1", "table1:1.0:onsager"}};
  const auto entries = audited(printed, "text");
  CHECK(entries.at(0).computed.value_or("").starts_with("-1.68"));
  CHECK(failures(entries) == Words{"mismatch: text:below", "not proven: text:elsewhere"});
}

TEST_CASE("the reader's own values are computed, and change no count and no verdict") {
  claims::Evidence usual;
  usual.printed.table1.resize(4);
  claims::Evidence own = usual;
  own.printed.table1.insert(own.printed.table1.begin() + 1,
                            {"0.009", "?", "?", "?", "?", "?", "?", "?"});
  const auto entries = claims::run("table1", own);
  CHECK(verdict_line(entries) == verdict_line(claims::run("table1", usual)));
  CHECK_THAT(summary_text(entries), containing("all 18 computed") && containing("Your own: 7 "));
  CHECK_THAT(table1_text(own.printed.table1, entries), containing(" +0.641982 "));
  for (const Entry& paper_has : claims::run("table1:0.009")) {
    const Entry& entry = entry_named(entries, paper_has.id);
    CHECK((entry.verdict == Verdict::unpublished && entry.computed == paper_has.computed));
  }
  for (const char* id : {"claim:plane-error", "claim:chain-error", "claim:upper-bound-proven"}) {
    CHECK(claims::run(id, own).at(0).finding == claims::run(id, usual).at(0).finding);
  }
  CHECK(claims::run("claim:literature", own).size() == 1);
}

TEST_CASE("a method without published numbers is in no comparison of the paper's") {
  claims::Evidence own;
  for (const char* cell : {"2.728", "4.881", "0.543", "0.669"}) {
    replace_cell(own.printed.table2, cell, "?");
  }
  CHECK(claims::run("claim:best-method").at(0).facts.at("holding") == "19");
  CHECK(claims::run("claim:best-method", own).at(0).facts.at("holding") == "15");
  CHECK(verdict_line(claims::run("table2", own)).starts_with("14 table entries"));
}

TEST_CASE("a wrong display is named at its own line") {
  const std::string text = causes_of({}, {"equation:9"});
  CHECK_THAT(first_line(text), containing("display of (9) differs from its function, block_minor"));
  CHECK(line_named_by(text) == "\\begin{aligned}");
  CHECK_THAT(text, containing("\nequation:9\n") && !containing("fail too"));
}

TEST_CASE("a wrong function is named before all that rests on it") {
  const Words effects{"identity:7", "identity:9",  "identity:11",  "identity:12", "equation:7",
                      "equation:9", "equation:12", "table1:1.0:1", "table1:0.9:1"};
  for (const Words& displays : {Words{"equation:9"}, Words{}}) {
    const std::string text = causes_of(effects, displays);
    CHECK_THAT(first_line(text), containing("block_minor_sum, the function of (9)") &&
                                     containing("does not follow from the Hamiltonian"));
    CHECK_THAT(line_named_by(text), containing("Real block_minor_sum("));
    CHECK_THAT(text, containing("rest on (9), and fail too: (7), (12); 2 computed numbers."));
  }
  const std::string helper = causes_of({"identity:8", "table1:1.0:1"}, {"equation:4"});
  CHECK_THAT(line_named_by(helper), containing("transfer_matrix("));
  CHECK_THAT(helper, containing("It calls layer_term (line "));
}

TEST_CASE("a row of the appendix is blamed on its function only if an identity fails too") {
  const Words row{"appendix:weights", "appendix:weights:17,18"};
  CHECK_THAT(line_named_by(causes_of(row)), containing("17,18) -19"));
  CHECK_THAT(causes_of(row), containing("\nappendix:weights:17,18\n"));
  CHECK_THAT(line_named_by(causes_of({row[0], row[1], "identity:A2", "table1:1.0:1"})),
             containing("Weights overlap_weights("));
}

TEST_CASE("a wrong cell is named at its row") {
  const std::string text = causes_of({"table1:0.9:0.25", "table2:lca:2"});
  CHECK_THAT(line_named_by(text), containing("| 0.9 "));
  CHECK_THAT(line_named_by(split(text, '\n').at(1)), containing("| LCA "));
  CHECK_THAT(text, containing("table1:0.9:0.25 is printed as 3.079, but we get 3.0795"));
}

TEST_CASE("every equation's display and functions are found in the document") {
  const Document document(paper_text());
  const Words lines = split(paper_text(), '\n');
  for (const paper::IndexRow& row : paper::equation_index()) {
    CAPTURE(row.tag);
    CHECK_THAT(lines.at(document.line_of_display(row.tag) - 2), containing("\\begin{equation*}"));
    const std::size_t line = document.line_of_function(row.function);
    const std::string above = lines.at(line - 4) + lines.at(line - 3) + lines.at(line - 2);
    CHECK_THAT(above, containing("/// Equation (" + row.tag));
    for (const std::string& helper : row.helpers) CHECK(document.line_of_function(helper) > 0);
  }
}

TEST_CASE("an equation is an entry, however its number is typed") {
  const Published printed = paper::published();
  for (const char* spelling : {"equation:A1", "A1", "(A1)", "(a1)", "Equation:(A1)"}) {
    CHECK(audited(printed, spelling).at(0).id == "equation:A1");
  }
  CHECK(audited(printed, "1").size() == 1);
  for (const Entry& entry : audited(printed, "equation")) {
    CHECK(entry.verdict == Verdict::confirmed);
  }
  const auto resting = [&](const char* tag) {
    return audited(printed, tag).at(0).trail.back().text;
  };
  CHECK(resting("16") == "4 entries: 4 of table2:lca:*");
  CHECK(resting("8").starts_with("151 entries"));
  CHECK(resting("3") == "no published number");
}

}  // namespace isingtc::audit
