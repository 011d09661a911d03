// The percentages in the paper's discussion.

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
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
  return {three_decimals.low, value,
          fmt::format("{}, cut from {}, {}", three_decimals.text, cut(value, 8).text, origin)};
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
std::vector<std::string> equations_of(const std::vector<std::string>& row, const Tasks& tables) {
  std::vector<std::string> all;
  const auto add = [&](const auto& tags) { all.insert(all.end(), tags.begin(), tags.end()); };
  for (const std::string& source : {row.at(2), row.at(5)}) {
    if (const paper::EquationRow* cited = equation_cited_in(source)) add(cited->tags);
    for (const Task& task : tables) {
      if (task.id == source) add(task.equations);
    }
  }
  return all;
}

Entry percentage(const std::vector<std::string>& row, const paper::Published& printed) {
  const auto j = couplings_from(row.at(3), row.at(4));
  Entry entry{.published = row.at(1), .basis = Basis::arithmetic};
  for (const std::string& source : {row.at(2), row.at(5)}) {
    if (const auto* cited = equation_cited_in(source)) entry.equations.push_back(cited->tags[0]);
  }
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
  return entry;
}

}  // namespace

Tasks text_tasks(const paper::Published& printed) {
  const Tasks tables = table_tasks(printed);
  Tasks tasks;
  for (std::size_t row = 1; row < printed.percentages.size(); ++row) {
    const auto& cells = printed.percentages[row];
    tasks.push_back({"text:" + cells.front(),
                     Kind::percentage,
                     [&cells, &printed] { return percentage(cells, printed); },
                     {"percentages", row},
                     equations_of(cells, tables)});
  }
  return tasks;
}

}  // namespace isingtc::audit
