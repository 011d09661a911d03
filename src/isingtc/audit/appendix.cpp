// The appendix, list by list. An entry's `published` counts the items printed, and its `computed`
// those that the derivation gives too.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/paper/orbits.hpp"

namespace isingtc::audit {
namespace {

using Items = std::vector<std::string>;

Entry compare_items(const Items& printed, const Items& derived, Items equations) {
  Entry entry{.published = std::to_string(printed.size()),
              .basis = Basis::derived,
              .equations = std::move(equations),
              .trail = {{"counted", "items printed, and how many the symmetry group gives alike"}}};
  std::size_t equal = 0;
  for (std::size_t i = 0; i < std::min(printed.size(), derived.size()); ++i) {
    if (printed[i] == derived[i]) {
      ++equal;
    } else {
      entry.trail.push_back({fmt::format("item {}", i + 1),
                             fmt::format("printed {}, derived {}", printed[i], derived[i])});
    }
  }
  entry.computed = std::to_string(equal);
  entry.verdict = printed == derived ? Verdict::both : Verdict::mismatch;
  return entry;
}

Entry orbit_list(const Items& row, const std::vector<int>& derived, const char* equation) {
  Items numbers;
  for (const int number : derived) numbers.push_back(std::to_string(number));
  return compare_items({row.begin() + 1, row.end()}, numbers, {equation});
}

Entry weights(const paper::Table& table) {
  Items printed;
  for (auto row = table.begin() + 1; row != table.end(); ++row) {
    printed.insert(printed.end(), row->begin(), row->end());
  }
  const auto& g = paper::derived_appendix().g;
  Items derived;
  for (std::size_t j = 0; j < g.size(); ++j) {
    for (std::size_t i = 0; i <= j; ++i) {
      derived.push_back(fmt::format("{},{}) {}", i + 1, j + 1, fmt::join(g[i][j], " ")));
    }
  }
  return compare_items(printed, derived, {"weights"});
}

Entry examples(const paper::Table& table) {
  const auto& a = paper::derived_appendix();
  Items printed;
  Items derived;
  for (auto row = table.begin() + 1; row != table.end(); ++row) {
    printed.push_back(fmt::format("{}", fmt::join(row->begin() + 3, row->end(), " ")));
    const int i = std::stoi(row->at(1)) - 1;
    const int j = std::stoi(row->at(2)) - 1;
    paper::Weights g = a.g.at(i).at(j);
    if (row->front() == "1") {
      for (int& weight : g) weight = std::abs(weight);
    }
    derived.push_back(fmt::format("{} {} {} {}", 1.0 * a.n[j] / a.n[i], fmt::join(g, " "),
                                  (a.ma[i] + a.ma[j]) / 2.0, (a.mb[i] + a.mb[j]) / 2.0));
  }
  return compare_items(printed, derived, {"A1", "A2"});
}

}  // namespace

Tasks appendix_tasks(const paper::Published& printed) {
  const auto& a = paper::derived_appendix();
  return {
      {"appendix:n", Kind::appendix, [&] { return orbit_list(printed.orbits.at(1), a.n, "A3"); }},
      {"appendix:ma", Kind::appendix, [&] { return orbit_list(printed.orbits.at(2), a.ma, "A4"); }},
      {"appendix:mb", Kind::appendix, [&] { return orbit_list(printed.orbits.at(3), a.mb, "A5"); }},
      {"appendix:weights", Kind::appendix, [&] { return weights(printed.weights); }},
      {"appendix:examples", Kind::appendix, [&] { return examples(printed.examples); }}};
}

}  // namespace isingtc::audit
