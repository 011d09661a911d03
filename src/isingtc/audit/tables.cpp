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

void solve(Entry& entry, const paper::EquationRow& row, const Couplings<Rational>& j) {
  const auto root = paper::proven_temperature(row.equation, j, digits);
  entry.computed = root.digits.text;
  // A row whose equation we guessed comes from another paper, which need not have truncated.
  entry.verdict = judge(entry.published, root.digits.low, root.digits.high, !row.is_guessed);
  entry.trail.push_back({"enclosure from", root.digits.text});
  entry.trail.push_back({"enclosure to", numeric::cut(root.digits.high, digits).text});
  entry.trail.push_back({"sign change", fmt::format("{} to {}", root.at_low, root.at_high)});
  entry.trail.push_back(
      {"only root", only_root_text(row.equation, j, numeric::to_double(root.approximate))});
  if (row.equation == Equation::scaling) add_bars(entry, j / root.digits.low);
  entry.basis = row.is_guessed ? Basis::reconstructed : Basis::proven;
  entry.assumed = "that MPFI, our own DoubleInterval and the compiler are correct";
  entry.recipe = Recipe{row.name, row.equation, as_doubles(j)};
}

Entry solved(const std::string& cell, Equation equation, const Couplings<Rational>& j) {
  const paper::EquationRow& row = paper::row_of(equation);
  Entry entry{.published = without_footnote(cell),
              .verdict = Verdict::mismatch,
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
  return {.published = cell,
          .computed = tc.text,
          .verdict = judge(cell, tc.low, tc.high, true),
          .basis = Basis::proven,
          .equations = {"15"},
          .trail = {couplings_step(j), {"arithmetic", "exact"}},
          .recipe = Recipe{"mean_field", std::nullopt, as_doubles(j)}};
}

Entry quoted(const std::string& cell, const Couplings<Rational>& j, const std::string& source) {
  return {.published = without_footnote(cell), .trail = {couplings_step(j), {"source", source}}};
}

Entry table1_entry(const std::string& jx, const std::string& column, const std::string& cell) {
  if (column == "onsager") return solved(cell, Equation::onsager, couplings_from(jx, "0"));
  if (column != "literature") return solved(cell, Equation::scaling, couplings_from(jx, column));
  return quoted(cell, couplings_from(jx, "1"),
                fmt::format("{}, as cited by the paper; tested in claim:literature:{}",
                            is_from_clusters(cell) ? "Yurishchev and Sterlin (1991)"
                                                   : "Navarro and de Jongh (1978)",
                            jx));
}

Entry table2_entry(const std::string& method, int column, const std::string& cell) {
  const auto j = table2_couplings(column);
  if (method == "MFA") return mean_field(cell, j);
  const paper::EquationRow* row = equation_labelled(method);
  if (row == nullptr) {
    return quoted(cell, j,
                  method == "ILCA" ? "Faleiro Ferreira (1989), as cited; no equation is given"
                                   : "paper.org has no equation with this label");
  }
  if (method == "Exact" && j.y != 0) {
    return quoted(cell, j, fmt::format("not named by the paper; tested in claim:exact:{}", column));
  }
  return solved(cell, row->equation, j);
}

}  // namespace

Tasks table_tasks(const paper::Published& printed) {
  Tasks tasks;
  const auto& columns = printed.table1.front();
  for (auto row = printed.table1.begin() + 1; row != printed.table1.end(); ++row) {
    for (std::size_t i = 1; i < columns.size(); ++i) {
      if (row->at(i).empty()) continue;
      tasks.push_back(
          {fmt::format("table1:{}:{}", row->front(), columns[i]), Kind::table1,
           [=, &columns] { return table1_entry(row->front(), columns[i], row->at(i)); }});
    }
  }
  for (auto row = printed.table2.begin() + 1; row != printed.table2.end(); ++row) {
    for (int column = 1; column <= 4; ++column) {
      if (row->at(column).empty()) continue;
      tasks.push_back({fmt::format("table2:{}:{}", as_id(row->front()), column), Kind::table2,
                       [=] { return table2_entry(row->front(), column, row->at(column)); }});
    }
  }
  return tasks;
}

}  // namespace isingtc::audit
