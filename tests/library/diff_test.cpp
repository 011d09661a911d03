// What make reproduce prints, and the file in which it keeps the proven entries.

#include <filesystem>
#include <random>
#include <sstream>

#include "catch.hpp"
#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/summary.hpp"
#include "output/records.hpp"
#include "tools/saved_entries.hpp"

namespace isingtc::audit {
namespace {

std::size_t widest_line(const std::string& text) {
  std::size_t widest = 0;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) widest = std::max(widest, line.size());
  return widest;
}

/// The first two rows of Table 1 and its last, which has an entry marked §.
paper::Published with_short_table1() {
  paper::Published printed = paper::published();
  printed.table1.erase(printed.table1.begin() + 3, printed.table1.end() - 1);
  return printed;
}

std::string diff_of_table1(const paper::Published& printed) {
  return table1_text(printed.table1, run_tasks(select(reproduction_tasks(printed), "table1")));
}

}  // namespace

TEST_CASE("a cell goes on with our digits, or writes both numbers out") {
  const auto beside = [](const char* ours, Verdict verdict, const char* trouble = "") {
    return ours_beside(
        {.published = "2.50", .computed = ours, .verdict = verdict, .trouble = trouble});
  };
  CHECK(beside("2.5071299", Verdict::truncated) == "|712");
  CHECK(beside("2.5012399", Verdict::both) == "|123");
  CHECK(beside("2.4971299", Verdict::rounded) == " ~ 2.49712");
  CHECK(beside("12.512399", Verdict::mismatch) == " != 12.51239");
  CHECK(beside("2.5012399", Verdict::both, "no proof") == "|123?");
  CHECK(ours_beside({.published = "2.50", .verdict = Verdict::mismatch}) == " != no root");
  CHECK(ours_beside({.published = "2.50", .verdict = Verdict::quoted}).empty());
}

TEST_CASE("the diff of Table 1 keeps within 80 columns, however many mismatches it writes out") {
  paper::Published printed = with_short_table1();
  const std::string right = diff_of_table1(printed);
  CHECK(widest_line(right) <= 80);
  for (const char* cell : {"2.367|640", "2.269|185", "4.685|960", "4.5106*", "0.462|..."}) {
    CHECK_THAT(right, containing(cell));
  }
  CHECK_THAT(right, !containing("!=") && !containing("\n\n"));

  printed.table1[2][5] = "3.992";
  const std::string one_wrong = diff_of_table1(printed);
  CHECK(widest_line(one_wrong) <= 80);
  CHECK_THAT(one_wrong, containing("3.992 != 3.993037") && containing("MISMATCH"));

  std::fill_n(printed.table1[1].begin() + 1, 6, "9.999");
  const std::string all_wrong = diff_of_table1(printed);
  CHECK(widest_line(all_wrong) <= 80);
  for (const char* ours :
       {"2.367640", "2.269185", "3.277328", "3.819394", "4.275777", "4.685960"}) {
    CHECK_THAT(all_wrong, containing(std::string("9.999 != ") + ours));
  }
}

TEST_CASE("the diff of Table 2 is headed by its couplings, and the summary counts a mismatch") {
  paper::Published printed = paper::published();
  printed.table2[3][2] = "5.685";
  const auto entries = run_tasks(select(reproduction_tasks(printed), "table2"));
  const std::string text = table2_text(printed.table2, entries);
  CHECK(widest_line(text) <= 80);
  for (const char* part : {"Jx/Jz = 0.01", "Jy = Jx", "2.02|000", "4.622*", "5.685 != 5.686"}) {
    CHECK_THAT(text, containing(part));
  }
  CHECK_THAT(summary_text(entries), containing("Table 2: 17 of 18 computed entries agree."));
  CHECK(verdict_line(entries) == "17 table entries reproduced with proof, 1 mismatches.\n");
}

TEST_CASE("saved entries come back whole, and a file cut short is refused") {
  const paper::Published printed = with_short_table1();
  std::vector<Entry> entries = run_tasks(reproduction_tasks(printed));
  entries.push_back({.id = "odd",
                     .published = "a \"quote\", a \\ and\na line",
                     .claim = "claim",
                     .meaning = "meaning",
                     .finding = " ",
                     .recipe = Recipe{"", std::nullopt, {0.1 + 0.2, 1e-300, 1}},
                     .trouble = "§"});
  const auto path = std::filesystem::temp_directory_path() /
                    ("isingtc-entries-" + std::to_string(std::random_device()()));
  tools::save_entries(path, entries);
  const auto back = tools::saved_entries(path);
  std::filesystem::resize_file(path, std::filesystem::file_size(path) / 2);
  CHECK_THROWS_WITH(tools::saved_entries(path), containing("cannot read"));
  std::filesystem::remove(path);
  CHECK_THROWS_WITH(tools::saved_entries(path), containing("cannot read"));

  REQUIRE(back.size() == entries.size());
  CHECK(records_text(back, output::Notation::json) ==
        records_text(entries, output::Notation::json));
  for (std::size_t i = 0; i < back.size(); ++i) {
    const auto unprinted = [](const Entry& entry) {
      const Recipe recipe = entry.recipe.value_or(Recipe{"none", std::nullopt, {}});
      return std::tuple(entry.facts, recipe.method, recipe.equation, recipe.j.x, recipe.j.y,
                        recipe.j.z, entry.place.table, entry.place.row);
    };
    CAPTURE(entries[i].id);
    CHECK((unprinted(back[i]) == unprinted(entries[i])));
  }
}

}  // namespace isingtc::audit
