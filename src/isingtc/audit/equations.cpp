#include "isingtc/audit/equations.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/exact.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit {
namespace {

/// The id with a star for the part that runs through a table's row or column, or through a list.
std::string group_of(const Task& task) {
  Words parts = split(task.id, ':');
  const bool by_column = task.kind == Kind::table1 || task.kind == Kind::percentage;
  parts.at(by_column ? 1 : 2) = "*";
  return joined(parts, ":");
}

/// The published numbers among `tasks` that rest on an equation.
std::string resting_on(const std::string& tag, const Tasks& tasks) {
  Words groups;
  for (const Task& task : tasks) {
    if (rests_on(task.equations, tag)) groups.push_back(group_of(task));
  }
  if (groups.empty()) return "no published number";
  Words counted;
  for (const std::string& group : groups) {
    const auto text =
        fmt::format("{} of {}", std::count(groups.begin(), groups.end(), group), group);
    if (!is_among(text, counted)) counted.push_back(text);
  }
  return fmt::format("{} entries: {}", groups.size(), joined(counted, ", "));
}

void add_display(Entry& entry, const paper::Comparison& comparison) {
  if (comparison.samples == 0) {
    entry.finding = "its display is compared with its function only by eye";
    entry.trail.push_back({"display", "by eye only"});
    return;
  }
  entry.computed = std::to_string(comparison.differing);
  if (comparison.differing > 0) {
    entry.verdict = Verdict::mismatch;
    entry.finding = "its display differs from its function";
    entry.trail.push_back({"display", fmt::format("mismatch: they differ at {} of {} points",
                                                  comparison.differing, comparison.samples)});
  } else if (comparison.undefined > 0) {
    entry.verdict = Verdict::undecided;
    entry.finding = "its display could not be compared with its function";
    entry.trouble = fmt::format("the function gives no real number at {} of {} points",
                                comparison.undefined, comparison.samples);
  } else {
    entry.verdict = Verdict::confirmed;
    entry.finding = "its display equals its function";
    entry.trail.push_back(
        {"display", fmt::format("confirmed: its TeX, evaluated at {} points, agrees to 9 digits",
                                comparison.samples)});
  }
}

void add_identity(Entry& entry, const std::string& tag, const std::optional<Entry>& identity) {
  if (!identity) {
    entry.trail.push_back({"identity", "none; make test runs its check"});
    return;
  }
  entry.trail.push_back(
      {"identity",
       fmt::format("{}: {}; see identity:{}", name_of(identity->verdict), identity->finding, tag)});
  if (identity->verdict == Verdict::confirmed) {
    entry.finding += "; the function follows from the Hamiltonian";
  } else {
    entry.verdict = Verdict::mismatch;
    entry.finding += "; the function does not follow from the Hamiltonian";
  }
}

Entry equation_entry(const paper::IndexRow& row, const std::string& resting) {
  Entry entry = judge_equation(row, paper::compare_display(row.tag), identity_of(row.tag));
  if (!row.uses.empty()) entry.trail.push_back({"uses", in_brackets(row.uses)});
  entry.trail.push_back({"resting on it", resting});
  return entry;
}

}  // namespace

Entry judge_equation(const paper::IndexRow& row, const paper::Comparison& display,
                     const std::optional<Entry>& identity) {
  Entry entry{.published = "0",
              .verdict = Verdict::unjudged,
              .basis = Basis::estimated,
              .equations = {row.tag},
              .claim = fmt::format("the displayed ({}) is what {} computes", row.tag, row.function),
              .meaning = "the points at which the two differ; the claim needs 0",
              .trail = {{"check", row.check}}};
  add_display(entry, display);
  add_identity(entry, row.tag, identity);
  return entry;
}

Tasks equation_tasks(const Tasks& others) {
  Tasks tasks;
  for (const paper::IndexRow& row : paper::equation_index()) {
    tasks.push_back(
        {"equation:" + row.tag, Kind::equation,
         [&row, resting = resting_on(row.tag, others)] { return equation_entry(row, resting); }});
  }
  return tasks;
}

const paper::IndexRow& index_row(const std::string& tag) {
  for (const paper::IndexRow& row : paper::equation_index()) {
    if (row.tag == tag) return row;
  }
  throw ComputationFailed("the index of equations lacks (" + tag + ")");
}

bool rests_on(const std::vector<std::string>& equations, const std::string& tag) {
  for (const std::string& equation : equations) {
    if (equation == tag || is_among(tag, index_row(equation).uses)) return true;
  }
  return false;
}

bool is_evaluated(const Entry& equation) {
  return equation.computed.has_value();
}

bool display_differs(const Entry& equation) {
  return equation.computed.value_or("0") != "0";
}

}  // namespace isingtc::audit
