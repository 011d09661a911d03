#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "isingtc/audit/paper_error.hpp"
#include "isingtc/audit/tasks.hpp"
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
  entry.trail.push_back({"assumed", "no other root; (13) and (A2) hold the second eigenvalue"});
}

Entry solved(const std::string& cell, Equation equation, const Couplings<Rational>& j) {
  const std::map<Equation, std::vector<std::string>> equations{
      {Equation::scaling, {"1", "2", "11", "13", "A1", "A2"}},
      {Equation::onsager, {"14"}},
      {Equation::linear_chain, {"16"}},
      {Equation::improved_mean_field, {}}};
  const bool reconstructed = equation == Equation::improved_mean_field;
  const auto root = paper::proven_temperature(equation, j, digits);
  Entry entry{.published = without_footnote(cell),
              .computed = root.digits.text,
              .basis = reconstructed ? "reconstructed" : "proven",
              .equations = equations.at(equation),
              .trail = {couplings_step(j)}};
  // The row IMFA is taken over from its source, which need not have truncated.
  entry.verdict = judge(entry.published, root.digits.low, root.digits.high, !reconstructed);
  if (reconstructed) {
    entry.trail.push_back(
        {"equation", "tanh Kx + tanh Ky + tanh Kz = 3/5, inferred from this row"});
  }
  entry.trail.push_back({"enclosure from", root.digits.text});
  entry.trail.push_back({"enclosure to", numeric::cut(root.digits.high, digits).text});
  entry.trail.push_back({"sign change", fmt::format("{} to {}", root.at_low, root.at_high)});
  if (equation == Equation::scaling) {
    add_bars(entry, j / root.digits.low);
    const PaperError error = paper_error(rough(j), numeric::to_double(root.approximate));
    entry.trail.push_back(
        {"true Tc", fmt::format("{}; the paper's is {}% higher", with_error(error.truth),
                                with_error(error.percent))});
  }
  return entry;
}

Entry mean_field(const std::string& cell, const Couplings<Rational>& j) {
  const auto tc = numeric::cut(paper::mean_field_temperature(j), digits);
  return {.published = cell,
          .computed = tc.text,
          .verdict = judge(cell, tc.low, tc.high, true),
          .basis = "proven",
          .equations = {"15"},
          .trail = {couplings_step(j), {"arithmetic", "exact"}}};
}

Entry quoted(const std::string& cell, const Couplings<Rational>& j, const std::string& source) {
  return {.published = without_footnote(cell), .trail = {couplings_step(j), {"source", source}}};
}

Entry table1_entry(const std::string& jx, const std::string& column, const std::string& cell) {
  if (column == "onsager") return solved(cell, Equation::onsager, couplings_from(jx, "0"));
  if (column != "literature") return solved(cell, Equation::scaling, couplings_from(jx, column));
  return quoted(cell, couplings_from(jx, "1"),
                fmt::format("{}, as cited by the paper; tested in claim:literature:{}",
                            cell.ends_with("§") ? "Yurishchev and Sterlin (1991)"
                                                : "Navarro and de Jongh (1978)",
                            jx));
}

Entry table2_entry(const std::string& method, int column, const std::string& cell) {
  const auto j = table2_couplings(column);
  if (method == "mfa") return mean_field(cell, j);
  if (method == "imfa") return solved(cell, Equation::improved_mean_field, j);
  if (method == "lca") return solved(cell, Equation::linear_chain, j);
  if (method == "table1") return solved(cell, Equation::scaling, j);
  if (method == "exact") {
    if (j.y == 0) return solved(cell, Equation::onsager, j);
    return quoted(cell, j, fmt::format("not named by the paper; tested in claim:exact:{}", column));
  }
  return quoted(cell, j,
                method == "ilca"
                    ? "Faleiro Ferreira (1989), as cited; no equation is given"
                    : "Faleiro Ferreira and Silva (1982), as cited; no equation is given");
}

std::string as_id(const std::string& heading) {
  std::string id;
  for (const char letter : heading) {
    if (letter != ' ') id += static_cast<char>(std::tolower(letter));
  }
  return id;
}

}  // namespace

std::vector<Task> table_tasks(const paper::Published& printed) {
  std::vector<Task> tasks;
  const auto& columns = printed.table1.front();
  for (auto row = printed.table1.begin() + 1; row != printed.table1.end(); ++row) {
    for (std::size_t i = 1; i < columns.size(); ++i) {
      if (row->at(i).empty()) continue;
      tasks.push_back({fmt::format("table1:{}:{}", row->front(), columns[i]), [=, &columns] {
                         return table1_entry(row->front(), columns[i], row->at(i));
                       }});
    }
  }
  for (auto row = printed.table2.begin() + 1; row != printed.table2.end(); ++row) {
    for (int column = 1; column <= 4; ++column) {
      tasks.push_back({fmt::format("table2:{}:{}", as_id(row->front()), column),
                       [=] { return table2_entry(as_id(row->front()), column, row->at(column)); }});
    }
  }
  return tasks;
}

}  // namespace isingtc::audit
