// Every published number of paper.org is altered in turn, and held to the record of the paper.

#include "isingtc/audit/source_record.hpp"

#include <set>

#include "catch.hpp"
#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/causes.hpp"
#include "isingtc/audit/strict_reading.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/audit/trail.hpp"
#include "isingtc/audit/words.hpp"

namespace isingtc::audit::record_tests {

using paper::Published;

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

/// With each digit changed, each two neighbouring digits swapped, and each number shortened.
std::set<std::string> alterations_of(const std::string& cell) {
  std::set<std::string> altered;
  const std::size_t label_end = cell.find(") ");
  for (std::size_t i = label_end == std::string::npos ? 0 : label_end; i < cell.size(); ++i) {
    if (!is_digit(cell[i])) continue;
    std::string changed = cell;
    changed[i] = cell[i] == '9' ? '0' : static_cast<char>(cell[i] + 1);
    altered.insert(changed);
    const std::size_t next = cell[i + 1] == '.' ? i + 2 : i + 1;
    if (is_digit(cell[next])) {
      std::string swapped = cell;
      std::swap(swapped[i], swapped[next]);
      altered.insert(swapped);
    } else if (i > 0 && is_digit(cell[i - 1])) {
      altered.insert(std::string(cell).erase(i, 1));
    }
  }
  altered.erase(cell);
  return altered;
}

struct Swept {
  paper::Table Published::* table;
  const char* name;
  std::size_t first_column, last_column;
};

/// Whether the one number that has changed is the one that is named, with its row.
bool is_named_rightly(const Published& altered, const Place& place) {
  static const std::vector<Copy> sound = copies_in(paper::published());
  const std::vector<Copy> copies = copies_in(altered);
  Words changed;
  for (std::size_t i = 0; i < copies.size(); ++i) {
    if (copies[i].text != sound.at(i).text) changed.push_back(sound[i].id);
  }
  const std::vector<Entry> found = miscopies_in(altered);
  return changed.size() == 1 && mismatches(found) == changed &&
         found[0].place.table == place.table && found[0].place.row == place.row &&
         found[0].finding.find("not what the paper prints on line") != std::string::npos;
}

std::vector<Entry> audited_with_record(const Published& printed, const std::string& selection) {
  std::vector<Entry> entries = run_tasks(select(reproduction_tasks(printed), selection));
  CHECK(mark_miscopies(entries, miscopies_in(printed)).empty());
  return entries;
}

TEST_CASE("each published number, altered by a digit, a swap or a shortening, is named", "[slow]") {
  REQUIRE(miscopies_in(paper::published()).empty());
  Published printed = paper::published();
  int planted = 0;
  int named = 0;
  for (const auto& [table, name, first_column, last_column] :
       {Swept{&Published::table1, "table-1", 1, 7},
        {&Published::table2, "table-2", 1, 4},
        {&Published::orbits, "printed-orbits", 1, 18},
        {&Published::weights, "printed-weights", 0, 2},
        {&Published::examples, "printed-examples", 3, 10},
        {&Published::percentages, "percentages", 1, 2},
        {&Published::quoted_in_text, "quoted-in-text", 2, 3}}) {
    for (std::size_t row = 1; row < (printed.*table).size(); ++row) {
      for (std::size_t column = first_column; column <= last_column; ++column) {
        std::string& cell = (printed.*table)[row][column];
        const std::string original = cell;
        if (cell.starts_with("equation") || cell.starts_with("table")) continue;
        for (const std::string& altered : alterations_of(original)) {
          cell = altered;
          ++planted;
          if (is_named_rightly(printed, {name, row})) ++named;
        }
        cell = original;
      }
    }
  }
  CHECK(named == planted);
  CHECK(planted > 2500);
}

TEST_CASE("a shortened or a quoted cell that is miscopied fails, before any other cause") {
  Published printed = paper::published();
  printed.table2[3][3] = "0.59";
  printed.table2[4][1] = "2.858";
  const auto entries = audited_with_record(printed, "table2");
  CHECK(mismatches(entries) == Words{"table2:lca:3", "table2:ilca:1"});
  CHECK(verdict_line(entries) == "17 table entries reproduced with proof, 2 mismatches.\n");
  CHECK_THAT(split(causes_text(entries, Document("")), '\n').at(1),
             containing("table2:ilca:1: paper.org has 2.858, which is not what the paper prints"));
}

TEST_CASE("a mark, a label or a row that is not the paper's is a miscopy, but a ? row is none") {
  const auto miscopied = [](const auto& edit) {
    Published printed = paper::published();
    edit(printed.table1);
    require_readable(printed);
    return mismatches(miscopies_in(printed));
  };
  CHECK(miscopied([](auto& table) { table[1][2] = "2.269"; }) == Words{"table1:1.0:onsager"});
  CHECK(miscopied([](auto& table) { table[1][7] = "4.5106§"; }) == Words{"table1:1.0:literature"});
  CHECK(miscopied([](auto& table) { table[2][7] = "4.2‡"; }) == Words{"table1:0.9:literature"});
  CHECK(miscopied([](auto& table) { table[2][1] = "?"; }) == Words{"table1:0.9:0"});
  CHECK(miscopied([](auto& table) { table[2][0] = "0.95"; }).size() == 6 + 6);
  CHECK(miscopied([](auto& table) { table.pop_back(); }).size() == 7);
  CHECK(miscopied([](auto& table) {
          table.push_back({"0.001", "?", "?", "?", "?", "?", "?", ""});
        }).empty());
}

TEST_CASE("an equation's trail shows its TeX and its code, and no published number") {
  const Published printed = paper::published();
  for (const char* id : {"equation:9", "identity:9"}) {
    const std::string trail = trail_text(audited_with_record(printed, id).at(0));
    CHECK_THAT(trail, containing("a_2 = {} & 32 \\cosh 2K_x") && containing("of the paper's TeX"));
    CHECK_THAT(trail, containing("return 32 * cosh(2 * k.x)") && !containing("middle_eigenvalue"));
    CHECK_THAT(trail, !containing("  published") && !containing("  computed"));
  }
}

}  // namespace isingtc::audit::record_tests
