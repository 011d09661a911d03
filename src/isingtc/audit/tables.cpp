#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/error.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::audit {
namespace {

using paper::Equation;

constexpr int digits = 50;

void add_bars(Entry& entry, const Couplings<Rational>& k) {
  for (const int size : {2, 3}) {
    const auto bar = paper::proven_bar(size, k, 30);
    const auto label = [&](const char* what) { return fmt::format("{0} x {0} {1}", size, what); };
    entry.trail.push_back({label("lambda_1"), bar.lambda1.text});
    entry.trail.push_back({label("lambda_2"), bar.lambda2.text});
    entry.trail.push_back({label("kappa"), bar.kappa.text});
  }
}

std::string only_root_text(Equation equation, const Couplings<Rational>& j, double tc) {
  paper::require_unchanged(equation);
  if (equation != Equation::scaling) return "at any T > 0, since the equation is monotonic in T";
  const auto proof = paper::prove_only_root(j, tc);
  return fmt::format(
      "at any T > 0: by the slope within a relative {:.0e} of it, by {} steps from there out to "
      "T = {:.3g} and {:.3g}, and by bounds beyond",
      proof.window / 2, proof.steps, proof.coldest, proof.hottest);
}

void add_uniqueness(Entry& entry, const paper::EquationRow& row, const Couplings<Rational>& j,
                    double tc) try {
  entry.trail.push_back({"only root", only_root_text(row.equation, j, tc)});
  entry.basis = row.is_guessed ? Basis::reconstructed : Basis::proven;
} catch (const ComputationFailed& failure) {
  // The reader's own value needs only its sign change.
  if (entry.verdict != Verdict::unpublished) throw;
  entry.trail.push_back({"only root", std::string("not proven: ") + failure.what()});
}

void solve(Entry& entry, const paper::EquationRow& row, const Couplings<Rational>& j) {
  const auto root = paper::proven_temperature(row.equation, j, digits);
  entry.computed = root.digits.text;
  // A row whose equation we guessed comes from another paper, which need not have truncated.
  entry.verdict = judge(entry.published, root.digits.low, root.digits.high, !row.is_guessed);
  entry.trail.push_back({"enclosure from", root.digits.text});
  entry.trail.push_back({"enclosure to", numeric::cut(root.digits.high, digits).text});
  entry.trail.push_back({"sign change", fmt::format("{} to {}", root.at_low, root.at_high)});
  add_uniqueness(entry, row, j, numeric::to_double(root.approximate));
  if (row.equation == Equation::scaling) add_bars(entry, j / root.digits.low);
  entry.assumed = "that MPFI, our own DoubleInterval and the compiler are correct";
  if (is_published(entry.published)) entry.recipe = Recipe{row.name, row.equation, as_doubles(j)};
}

Entry solved(const std::string& cell, Equation equation, const Couplings<Rational>& j) {
  const paper::EquationRow& row = paper::row_of(equation);
  Entry entry{.published = without_footnote(cell),
              .verdict = is_published(cell) ? Verdict::mismatch : Verdict::unpublished,
              .basis = Basis::estimated,
              .equations = row.tags,
              .trail = {couplings_step(j)}};
  if (!row.origin.empty()) {
    entry.trail.push_back({"equation", row.origin + "; its source was not seen"});
  }
  try {
    solve(entry, row, j);
  } catch (const ComputationFailed& failure) {
    entry.trouble = failure.what();
  }
  return entry;
}

Entry mean_field(const std::string& cell, const Couplings<Rational>& j) {
  const auto tc = numeric::cut(paper::mean_field_temperature(j), digits);
  Entry entry{.published = cell,
              .computed = tc.text,
              .verdict = judge(cell, tc.low, tc.high, true),
              .basis = Basis::proven,
              .equations = {"15"},
              .trail = {couplings_step(j), {"arithmetic", "exact"}}};
  if (is_published(cell)) entry.recipe = Recipe{"mean_field", std::nullopt, as_doubles(j)};
  return entry;
}

Entry quoted(const std::string& cell, const Couplings<Rational>& j, const std::string& source) {
  return {.published = without_footnote(cell), .trail = {couplings_step(j), {"source", source}}};
}

Entry literature_entry(const std::string& jx, const std::string& cell) {
  const auto j = couplings_from(jx, "1");
  if (!is_published(cell)) {
    return {.published = cell, .verdict = Verdict::unpublished, .trail = {couplings_step(j)}};
  }
  return quoted(cell, j,
                fmt::format("{}, as cited by the paper; tested in claim:literature:{}",
                            is_from_clusters(cell) ? "Yurishchev and Sterlin (1991)"
                                                   : "Navarro and de Jongh (1978)",
                            jx));
}

/// The task of a cell, without its id and place.
Task solving(const std::string& cell, Equation equation, const Couplings<Rational>& j) {
  return {.run = [=] { return solved(cell, equation, j); },
          .equations = paper::row_of(equation).tags};
}

Task table1_task(const std::string& jx, const std::string& column, const std::string& cell) {
  if (column == "onsager") return solving(cell, Equation::onsager, couplings_from(jx, "0"));
  if (column != "literature") return solving(cell, Equation::scaling, couplings_from(jx, column));
  Task task{.run = [=] { return literature_entry(jx, cell); }};
  if (is_extrapolated(cell)) {
    task.equations = paper::row_of(Equation::scaling).tags;
    task.equations.emplace_back("Aitken");
  }
  return task;
}

Task table2_task(const std::string& method, int column, const std::string& cell) {
  const auto j = table2_couplings(column);
  if (method == mean_field_label) {
    return {.run = [=] { return mean_field(cell, j); }, .equations = {"15"}};
  }
  if (!is_quoted_in_table2(method, column)) {
    return solving(cell, equation_labelled(method)->equation, j);
  }
  const std::string source =
      method == exact_label
          ? fmt::format("not named by the paper; tested in claim:exact:{}", column)
          : "Faleiro Ferreira (1989), as cited; no equation is given";
  return {.run = [=] { return quoted(cell, j, source); }};
}

}  // namespace

Tasks table_tasks(const paper::Published& printed) {
  Tasks tasks;
  const auto add = [&](Task task, const std::string& cell) {
    if (!is_published(cell)) task.equations.clear();
    tasks.push_back(std::move(task));
  };
  const auto& columns = printed.table1.front();
  for (std::size_t row = 1; row < printed.table1.size(); ++row) {
    const auto& cells = printed.table1[row];
    for (std::size_t i = 1; i < columns.size(); ++i) {
      if (cells[i].empty()) continue;
      Task task = table1_task(cells[0], columns[i], cells[i]);
      task.id = "table1:" + cells[0] + ":" + columns[i];
      task.kind = Kind::table1;
      task.place = {"table-1", row};
      add(task, cells[i]);
    }
  }
  for (std::size_t row = 1; row < printed.table2.size(); ++row) {
    const auto& cells = printed.table2[row];
    for (int column = 1; column <= table2_columns; ++column) {
      Task task = table2_task(cells[0], column, cells[column]);
      task.id = fmt::format("table2:{}:{}", as_id(cells[0]), column);
      task.kind = Kind::table2;
      task.place = {"table-2", row};
      add(task, cells[column]);
    }
  }
  return tasks;
}

}  // namespace isingtc::audit
