// The percentages in the paper's discussion.

#include <algorithm>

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

Operand computed_operand(const std::string& number, const Couplings<Rational>& j) {
  const auto& rows = paper::equations();
  const auto row = std::ranges::find(rows, number, [](auto& each) { return each.tags.front(); });
  if (row == rows.end()) throw ComputationFailed("there is no equation " + number);
  return tabulated(paper::proven_temperature(row->equation, j, 20).digits.low,
                   fmt::format("by equation ({})", number));
}

/// `source` is "equation (N)", the id of a table entry, or a number quoted in the text.
Operand operand(const std::string& source, const Couplings<Rational>& j,
                const paper::Published& printed, Entry& entry) {
  if (source.starts_with("equation (")) {
    const std::string number = without_footnote(source.substr(source.find('(') + 1));
    entry.equations.push_back(number);
    return computed_operand(number, j);
  }
  std::string value = without_footnote(source);
  std::string text = source + ", quoted";
  for (const Task& task : table_tasks(printed)) {
    if (task.id != source) continue;
    const Entry other = task.run();
    if (!other.computed && !other.trouble.empty()) throw ComputationFailed(other.trouble);
    if (other.computed) return tabulated(numeric::parse_decimal(*other.computed), "in " + source);
    value = other.published;
    text = fmt::format("{}, quoted in {}", value, source);
  }
  if (value.empty()) throw ComputationFailed("the tables have no entry " + source);
  return {numeric::parse_decimal(value), numeric::parse_decimal(value), text};
}

Entry percentage(const std::vector<std::string>& row, const paper::Published& printed) {
  const auto j = couplings_from(row.at(3), row.at(4));
  Entry entry{.published = row.at(1), .basis = Basis::arithmetic};
  const Operand estimate = operand(row.at(2), j, printed, entry);
  const Operand reference = operand(row.at(5), j, printed, entry);
  const auto percent = cut(100 * (estimate.as_tabulated / reference.as_tabulated - 1), 50);
  entry.computed = percent.text;
  entry.verdict = judge(entry.published, percent.low, percent.high, false);
  entry.facts["uncut"] = cut(100 * (estimate.uncut / reference.uncut - 1), 6).text;
  entry.trail = {couplings_step(j),
                 {"estimate", estimate.text},
                 {"against", reference.text},
                 {"without the cut", entry.facts["uncut"]}};
  return entry;
}

}  // namespace

Tasks text_tasks(const paper::Published& printed) {
  Tasks tasks;
  for (auto row = printed.percentages.begin() + 1; row != printed.percentages.end(); ++row) {
    tasks.push_back({"text:" + row->front(), Kind::percentage,
                     [row, &printed] { return percentage(*row, printed); }});
  }
  return tasks;
}

}  // namespace isingtc::audit
