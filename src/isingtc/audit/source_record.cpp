#include "isingtc/audit/source_record.hpp"

#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/words.hpp"

namespace isingtc::audit {
namespace {

struct Recorded {
  const char* id;
  int line;
  std::uint64_t digest;
};

constexpr Recorded record[]{
#include "isingtc/audit/source_record.inc"
};

constexpr const char* miscopy_fact = "miscopied";

const Recorded* recorded_as(const std::string& id) {
  for (const Recorded& recorded : record) {
    if (id == recorded.id) return &recorded;
  }
  return nullptr;
}

/// The cells of a table that has a label at the start of each row, and one above each column.
void add_cells(std::vector<Copy>& copies, const std::string& group, const char* name,
               const paper::Table& table) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    for (std::size_t column = 1; column < table[row].size(); ++column) {
      const std::string id = joined({group, as_id(table[row][0]), table[0][column]}, ":");
      if (is_published(table[row][column])) copies.push_back({id, table[row][column], {name, row}});
    }
  }
}

void add_weights(std::vector<Copy>& copies, const paper::Table& table) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    for (const std::string& cell : table[row]) {
      const Words parts = split(cell, ')');
      copies.push_back(
          {"appendix:weights:" + parts[0], parts[1].substr(1), {"printed-weights", row}});
    }
  }
}

void add_examples(std::vector<Copy>& copies, const paper::Table& table) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    const Words& cells = table[row];
    copies.push_back({"appendix:examples:" + joined({cells[1], cells[2]}, ","),
                      joined(cells, " "),
                      {"printed-examples", row}});
  }
}

void add_percentages(std::vector<Copy>& copies, const paper::Table& table) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    const Words& cells = table[row];
    const Place place{"percentages", row};
    copies.push_back({"text:" + cells[0], cells[1], place});
    for (const std::size_t column : {2, 5}) {
      const std::string quoted = without_footnote(cells[column]);
      if (quoted.empty()) continue;  // it names an equation or an entry
      copies.push_back({joined({"text", cells[0], table[0][column]}, ":"), quoted, place});
    }
  }
}

void add_quoted(std::vector<Copy>& copies, const paper::Table& table) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    const Words& cells = table[row];
    const Place place{"quoted-in-text", row};
    if (cells[1] == "Kc") {
      copies.push_back({"claim:kc:" + cells[0], joined({cells[2], cells[3]}, " +- "), place});
    } else {
      copies.push_back({"quoted:" + cells[0], cells[2], place});
    }
  }
}

std::string on_line(int line) {
  return " on line " + std::to_string(line) + " of its source";
}

Entry miscopy(const Copy& copy, const std::string& finding) {
  Entry entry;
  entry.id = copy.id;
  entry.published = copy.text;
  entry.verdict = Verdict::mismatch;
  entry.finding = finding;
  entry.facts[miscopy_fact] = "yes";
  entry.place = copy.place;
  return entry;
}

}  // namespace

std::vector<Copy> copies_in(const paper::Published& printed) {
  std::vector<Copy> copies;
  add_cells(copies, "table1", "table-1", printed.table1);
  add_cells(copies, "table2", "table-2", printed.table2);
  add_cells(copies, "appendix", "printed-orbits", printed.orbits);
  add_weights(copies, printed.weights);
  add_examples(copies, printed.examples);
  add_percentages(copies, printed.percentages);
  add_quoted(copies, printed.quoted_in_text);
  return copies;
}

std::uint64_t digest_of(const std::string& id, const std::string& text) {
  constexpr std::uint64_t offset_basis = 0xcbf29ce484222325;
  constexpr std::uint64_t prime = 0x100000001b3;
  std::uint64_t digest = offset_basis;
  const std::string bytes = id + '=' + text;
  for (const unsigned char byte : bytes) digest = (digest ^ byte) * prime;
  return digest;
}

int line_in_source(const std::string& id) {
  const Recorded* recorded = recorded_as(id);
  return recorded == nullptr ? 0 : recorded->line;
}

std::vector<Entry> miscopies_in(const paper::Published& printed) {
  std::vector<Entry> miscopies;
  Words copied;
  for (const Copy& copy : copies_in(printed)) {
    copied.push_back(copy.id);
    const Recorded* recorded = recorded_as(copy.id);
    const std::string here = "paper.org has " + copy.text + ", which is not what the paper prints";
    if (recorded == nullptr) {
      miscopies.push_back(miscopy(copy, here + ": it has no such entry"));
    } else if (recorded->digest != digest_of(copy.id, copy.text)) {
      miscopies.push_back(miscopy(copy, here + on_line(recorded->line)));
    }
  }
  for (const Recorded& recorded : record) {
    if (recorded.digest == no_digest || is_among(recorded.id, copied)) continue;
    miscopies.push_back(miscopy({recorded.id, "", {}},
                                "paper.org lacks what the paper prints" + on_line(recorded.line)));
  }
  return miscopies;
}

std::vector<Entry> mark_miscopies(std::vector<Entry>& entries,
                                  const std::vector<Entry>& miscopies) {
  std::vector<Entry> others;
  for (const Entry& wrong : miscopies) {
    auto entry = entries.begin();
    while (entry != entries.end() && entry->id != wrong.id) ++entry;
    if (entry == entries.end()) {
      others.push_back(wrong);
      continue;
    }
    entry->verdict = wrong.verdict;
    entry->finding = wrong.finding;
    entry->facts[miscopy_fact] = "yes";
  }
  return others;
}

bool is_miscopy(const Entry& entry) {
  return entry.facts.contains(miscopy_fact);
}

}  // namespace isingtc::audit
