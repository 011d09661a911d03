#include "isingtc/audit/printed.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::audit {

using numeric::parse_decimal, numeric::to_double;

Rational last_place(const std::string& printed) {
  const auto point = printed.find('.');
  if (point == std::string::npos) return 1;
  return numeric::power_of_ten(-static_cast<int>(printed.size() - point - 1));
}

Verdict judge(const std::string& printed, const Rational& low, const Rational& high,
              bool must_truncate) {
  if (printed == nothing_published) return Verdict::unpublished;
  const Rational unit = last_place(printed);
  const auto within_one_unit_from = [&](const Rational& start) {
    if (low >= start && high <= start + unit) return true;
    if (high <= start || low >= start + unit) return false;
    throw ComputationFailed("the enclosure is too wide to judge " + printed);
  };
  const bool truncated = within_one_unit_from(parse_decimal(printed));
  const bool rounded = within_one_unit_from(parse_decimal(printed) - unit / 2);
  if (truncated) return rounded ? Verdict::both : Verdict::truncated;
  return rounded && !must_truncate ? Verdict::rounded : Verdict::mismatch;
}

std::string without_footnote(const std::string& cell) {
  if (cell == nothing_published) return cell;
  return cell.substr(0, cell.find_first_not_of("0123456789."));
}

Couplings<Rational> couplings_from(const std::string& jx, const std::string& ratio) {
  return {parse_decimal(jx), parse_decimal(jx) * parse_decimal(ratio), 1};
}

Couplings<double> as_doubles(const Couplings<Rational>& j) {
  return {to_double(j.x), to_double(j.y), to_double(j.z)};
}

Couplings<Rational> exact_couplings(const Recipe& recipe) {
  const auto exact = [](double j) { return parse_decimal(fmt::format("{}", j)); };
  return {exact(recipe.j.x), exact(recipe.j.y), exact(recipe.j.z)};
}

Step couplings_step(const Couplings<Rational>& j) {
  const auto [x, y, z] = as_doubles(j);
  return {"couplings", fmt::format("Jx = {}, Jy = {}, Jz = {}", x, y, z)};
}

Couplings<Rational> table2_couplings(int column) {
  return couplings_from(column <= 2 ? "1" : "0.01", column % 2 == 1 ? "0" : "1");
}

bool is_quoted_in_table2(const std::string& method, int column) {
  return method == quoted_method_label ||
         (method == exact_label && table2_couplings(column).y != 0);
}

const paper::EquationRow* equation_cited_in(const std::string& cell) {
  for (const paper::EquationRow& row : paper::equations()) {
    if (cell == "equation (" + row.tags.front() + ")") return &row;
  }
  return nullptr;
}

const paper::EquationRow* equation_labelled(const std::string& method) {
  for (const paper::EquationRow& row : paper::equations()) {
    if (row.label == method) return &row;
  }
  return nullptr;
}

std::string as_id(const std::string& heading) {
  std::string id;
  for (const unsigned char letter : heading) {
    if (letter != ' ' && letter != '(' && letter != ')')
      id += static_cast<char>(std::tolower(letter));
  }
  return id;
}

bool is_from_clusters(const std::string& cell) {
  return cell.ends_with("§");
}

bool is_extrapolated(const std::string& cell) {
  return is_from_clusters(cell) || cell == nothing_published;
}

bool is_published(const std::string& cell) {
  return !cell.empty() && cell != nothing_published;
}

paper::Table without_readers_rows(paper::Table table) {
  std::erase_if(table, [](const std::vector<std::string>& row) {
    return std::none_of(row.begin() + 1, row.end(), is_published);
  });
  return table;
}

std::vector<Estimated> published_estimates(const paper::Table& table1) {
  const std::vector<std::string>& columns = table1.front();
  std::vector<Estimated> all;
  for (auto row = table1.begin() + 1; row != table1.end(); ++row) {
    for (std::size_t i = 1; i < columns.size(); ++i) {
      const bool is_estimate = columns[i] != "onsager" && columns[i] != "literature";
      if (is_estimate && is_published(row->at(i))) all.push_back({row->front(), columns[i]});
    }
  }
  return all;
}

const std::vector<std::string>& row_named(const paper::Table& table, std::string_view name) {
  const auto row = std::ranges::find(table, name, [](const auto& cells) { return cells.front(); });
  if (row == table.end()) throw ComputationFailed(fmt::format("paper.org has no row {}", name));
  return *row;
}

}  // namespace isingtc::audit
