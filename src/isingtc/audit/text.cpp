// The percentages in the paper's discussion.

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::audit {
namespace {

using numeric::cut;

/// One side of a percentage.
struct Operand {
  Rational as_tabulated;
  Rational uncut;
  std::string text;
};

Operand tabulated(const Rational& value, const std::string& origin) {
  const auto three_decimals = cut(value, numeric::decimal_exponent(value) + 4);
  return {
      three_decimals.low, value,
      fmt::format("{}, truncated from {}, {}", three_decimals.text, cut(value, 8).text, origin)};
}

Operand table_operand(const std::string& id, const Couplings<Rational>& j,
                      const paper::Published& printed) {
  for (const Task& task : table_tasks(printed)) {
    if (task.id != id) continue;
    const Entry other = task.run();
    if (!other.computed && !other.trouble.empty()) throw ComputationFailed(other.trouble);
    if (other.trail.front().text != couplings_step(j).text) {
      throw ComputationFailed(id + " is for other couplings than this percentage");
    }
    if (other.computed) return tabulated(numeric::parse_decimal(*other.computed), "in " + id);
    if (!is_published(other.published)) throw ComputationFailed("nothing is published in " + id);
    const Rational value = numeric::parse_decimal(other.published);
    return {value, value, fmt::format("{}, quoted in {}", other.published, id)};
  }
  throw ComputationFailed("the tables have no entry " + id);
}

/// `source` is "equation (N)", the id of a table entry, or a number quoted in the text.
Operand operand(const std::string& source, const Couplings<Rational>& j,
                const paper::Published& printed) {
  if (const paper::EquationRow* row = equation_cited_in(source)) {
    return tabulated(paper::proven_temperature(row->equation, j, 20).digits.low, "by " + source);
  }
  if (source.starts_with("table")) return table_operand(source, j, printed);
  const Rational value = numeric::parse_decimal(without_footnote(source));
  return {value, value, source + ", quoted"};
}

/// All the equations behind the two sides of a percentage.
Words equations_of(const std::vector<std::string>& row, const Tasks& tables) {
  Words all;
  const auto add = [&](const Words& tags) {
    for (const std::string& tag : tags) {
      if (!is_among(tag, all)) all.push_back(tag);
    }
  };
  for (const std::string& source : {row.at(2), row.at(5)}) {
    if (const paper::EquationRow* cited = equation_cited_in(source)) add(cited->tags);
    for (const Task& task : tables) {
      if (task.id == source) add(task.equations);
    }
  }
  return all;
}

/// Both tables quote a Tc for the isotropic lattice, and the two differ.
void add_other_reference(Entry& entry, const Operand& estimate, const paper::Published& printed) {
  for (const auto& row : printed.table1) {
    if (row.front() != "1.0" || !is_published(row.back())) continue;
    const std::string quoted = without_footnote(row.back());
    const Rational reference = numeric::parse_decimal(quoted);
    if (reference == 0) continue;
    entry.facts["against-table1"] = cut(100 * (estimate.as_tabulated / reference - 1), 6).text;
    entry.trail.push_back({"against Table 1's " + quoted, entry.facts["against-table1"]});
  }
}

Entry percentage(const std::vector<std::string>& row, const paper::Published& printed,
                 const Words& equations) {
  const auto j = couplings_from(row.at(3), row.at(4));
  Entry entry{.published = row.at(1), .basis = Basis::arithmetic, .equations = equations};
  const Operand estimate = operand(row.at(2), j, printed);
  const Operand reference = operand(row.at(5), j, printed);
  if (reference.as_tabulated == 0) throw ComputationFailed("it is a percentage of zero");
  const auto percent = cut(100 * (estimate.as_tabulated / reference.as_tabulated - 1), 50);
  entry.computed = percent.text;
  // The digits bound only its size, and every published percentage is an excess.
  entry.verdict = percent.value() < 0 ? Verdict::mismatch
                                      : judge(entry.published, percent.low, percent.high, false);
  entry.facts["uncut"] = cut(100 * (estimate.uncut / reference.uncut - 1), 6).text;
  entry.trail = {couplings_step(j),
                 {"estimate", estimate.text},
                 {"against", reference.text},
                 {"without the cut", entry.facts["uncut"]}};
  if (row.at(5) == "table2:exact:2") add_other_reference(entry, estimate, printed);
  return entry;
}

}  // namespace

Tasks text_tasks(const paper::Published& printed) {
  const Tasks tables = table_tasks(printed);
  Tasks tasks;
  for (std::size_t row = 1; row < printed.percentages.size(); ++row) {
    const auto& cells = printed.percentages[row];
    const Words equations = equations_of(cells, tables);
    tasks.push_back({"text:" + cells.front(),
                     Kind::percentage,
                     [=, &cells, &printed] { return percentage(cells, printed, equations); },
                     {"percentages", row},
                     equations});
  }
  return tasks;
}

}  // namespace isingtc::audit
