// The appendix. Each row or item is an entry, and so is each whole list, whose `published` counts
// the items printed and whose `computed` those that the derivation gives too.

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/paper/orbits.hpp"

namespace isingtc::audit {
namespace {

struct Item {
  std::string name, printed, derived;
  std::vector<Step> trail{};
  std::size_t row = 0;  ///< of its table
};
using Items = std::vector<Item>;

std::string spaced(const paper::Weights& g) {
  return fmt::format("{} {} {} {} {}", g[0], g[1], g[2], g[3], g[4]);
}

/// One state of an orbit, row by row.
Step orbit_step(const char* label, const paper::HalfOrbit& half) {
  std::string spins;
  for (int site = 0; site < 9; ++site) {
    if (site % 3 == 0) spins += ' ';
    spins += paper::spin_at(*half.begin(), site % 3, site / 3) > 0 ? '+' : '-';
  }
  return {label, fmt::format("{} states, such as{}", paper::orbit_size(half), spins)};
}

using Orbits = std::vector<paper::HalfOrbit>;

Items orbit_list(const Orbits& orbits, const paper::Table& table, const std::string& name,
                 const std::vector<int>& derived) {
  const auto& cells = row_named(table, name);
  const std::size_t row = &cells - table.data();
  Items items;
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    items.push_back({std::to_string(i + 1),
                     cells.at(i + 1),
                     std::to_string(derived[i]),
                     {orbit_step("orbit", orbits[i])},
                     row});
  }
  return items;
}

Step overlap_step(const paper::Weights& g) {
  std::vector<std::string> counts;
  for (int s = 0; s < 5; ++s) {
    if (g[s] == 0) continue;
    counts.push_back(fmt::format("{} at {:+}", std::abs(g[s]), (g[s] > 0 ? 1 : -1) * (2 * s + 1)));
  }
  return {"overlaps",
          fmt::format("of the positive half of i with that state of j: {}", joined(counts, ", "))};
}

/// Fills in the printed weights of the pair that `item` names, if the table has them.
void find_printed(Item& item, const paper::Table& table) {
  const std::string label = item.name + ") ";
  for (std::size_t row = 1; row < table.size(); ++row) {
    for (const std::string& cell : table[row]) {
      if (!cell.starts_with(label)) continue;
      item.printed = cell.substr(label.size());
      item.row = row;
    }
  }
}

Items weights(const Orbits& orbits, const paper::Table& table) {
  Items items;
  for (std::size_t j = 0; j < orbits.size(); ++j) {
    for (std::size_t i = 0; i <= j; ++i) {
      const paper::Weights& g = paper::derived_appendix().g[i][j];
      items.push_back(
          {fmt::format("{},{}", i + 1, j + 1),
           "",
           spaced(g),
           {orbit_step("orbit i", orbits[i]), orbit_step("orbit j", orbits[j]), overlap_step(g)}});
      find_printed(items.back(), table);
    }
  }
  return items;
}

Items examples(const paper::Table& table) {
  const auto& a = paper::derived_appendix();
  Items items;
  for (auto row = table.begin() + 1; row != table.end(); ++row) {
    const int i = std::stoi(row->at(1)) - 1;
    const int j = std::stoi(row->at(2)) - 1;
    paper::Weights g = a.g.at(i).at(j);
    if (row->front() == "1") {
      for (int& weight : g) weight = std::abs(weight);
    }
    items.push_back({fmt::format("{},{}", i + 1, j + 1),
                     joined({row->begin() + 3, row->end()}, " "),
                     fmt::format("{} {} {} {}", 1.0 * a.n[j] / a.n[i], spaced(g),
                                 (a.ma[i] + a.ma[j]) / 2.0, (a.mb[i] + a.mb[j]) / 2.0),
                     {{"numbers", "the one under the root, five weights, and those of Kx and Ky"}},
                     items.size() + 1});
  }
  return items;
}

/// Adds the entry of a list with `count` printed items, and then that of each item.
void add_list(Tasks& tasks, const std::string& id, const std::string& table, const Items& items,
              std::size_t count, const std::vector<std::string>& equations) {
  const auto compared = [&](const Item& item) {
    return Entry{.published = item.printed,
                 .computed = item.derived,
                 .verdict = item.printed == item.derived ? Verdict::both : Verdict::mismatch,
                 .basis = Basis::derived,
                 .equations = equations,
                 .trail = item.trail};
  };
  std::vector<Step> trail{
      {"counted", "the items printed, and how many of them equal the derived ones"}};
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].printed == items[i].derived) continue;
    trail.push_back({fmt::format("item {}", i + 1),
                     fmt::format("printed {}, derived {}", items[i].printed, items[i].derived)});
  }
  Entry whole =
      compared({"", std::to_string(count), std::to_string(items.size() + 1 - trail.size()), trail});
  if (count != items.size()) whole.verdict = Verdict::mismatch;
  tasks.push_back({id, Kind::appendix, [whole] { return whole; }, {table, 0}});
  for (const Item& item : items) {
    tasks.push_back({id + ":" + item.name,
                     Kind::appendix,
                     [entry = compared(item)] { return entry; },
                     {table, item.row},
                     equations});
  }
}

}  // namespace

Tasks appendix_tasks(const paper::Published& printed) {
  const auto& a = paper::derived_appendix();
  const Orbits orbits = paper::derive_orbits();
  Tasks tasks;
  const auto add_orbits = [&](const std::string& name, const std::vector<int>& derived,
                              const char* equation) {
    add_list(tasks, "appendix:" + name, "printed-orbits",
             orbit_list(orbits, printed.orbits, name, derived), printed.orbits.front().size() - 1,
             {equation});
  };
  add_orbits("n", a.n, "A3");
  add_orbits("ma", a.ma, "A4");
  add_orbits("mb", a.mb, "A5");
  add_list(tasks, "appendix:weights", "printed-weights", weights(orbits, printed.weights),
           (printed.weights.size() - 1) * printed.weights.front().size(), {"weights"});
  add_list(tasks, "appendix:examples", "printed-examples", examples(printed.examples),
           printed.examples.size() - 1, {"A1", "A2"});
  return tasks;
}

}  // namespace isingtc::audit
