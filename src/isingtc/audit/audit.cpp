#include "isingtc/audit/audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/equations.hpp"
#include "isingtc/audit/strict_reading.hpp"
#include "isingtc/audit/tasks.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/error.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::audit {
namespace {

/// Lists what can stand at the first part of `id` that is wrong.
std::string hint(const Tasks& tasks, const std::string& id) {
  const std::string start = id.substr(0, id.rfind(':') + 1);
  std::vector<std::string> parts;
  for (const Task& task : tasks) {
    if (!task.id.starts_with(start)) continue;
    const std::string rest = task.id.substr(start.size());
    const std::string part = rest.substr(0, rest.find(':'));
    if (!is_among(part, parts)) parts.push_back(part);
  }
  if (parts.empty()) return hint(tasks, start.substr(0, start.size() - 1));
  if (parts.size() > 50) parts = {parts[0], parts[1], parts[2], "...", parts.back()};
  return fmt::format("{} {}", start.empty() ? "ids start with" : "after '" + start + "' can come",
                     joined(parts, ", "));
}

/// "Table 1:0.50" and "table1:.5" both become "table1:0.5:".
std::string one_spelling(const std::string& id) {
  std::string spelling;
  for (const std::string& part : split(id.ends_with(':') ? id.substr(0, id.size() - 1) : id, ':')) {
    const auto number = numeric::plain_double(part);
    spelling += (number ? fmt::format("{}", *number) : as_id(part)) + ':';
  }
  return spelling;
}

}  // namespace

Tasks select(Tasks tasks, const std::string& selection) {
  const std::string spelling = one_spelling(selection);
  const std::vector<std::function<bool(const Task&)>> rules{
      [&](const Task& task) { return task.id == selection; },
      [&](const Task& task) { return one_spelling(task.id) == "equation:" + spelling; },
      [&](const Task& task) { return task.id.starts_with(selection + ":"); },
      [&](const Task& task) { return task.id.starts_with(selection); },
      [&](const Task& task) { return one_spelling(task.id) == spelling; },
      [&](const Task& task) { return one_spelling(task.id).starts_with(spelling); }};
  for (const auto& matches : rules) {
    if (std::none_of(tasks.begin(), tasks.end(), matches)) continue;
    std::erase_if(tasks, std::not_fn(matches));
    return tasks;
  }
  throw InvalidInput(
      fmt::format("no entry starts with '{}'; {}", selection, hint(tasks, selection)));
}

Tasks reproduction_tasks(const paper::Published& printed) {
  require_readable(printed);
  Tasks tasks;
  for (const auto& source : {table_tasks, text_tasks, appendix_tasks, identity_tasks}) {
    std::ranges::move(source(printed), std::back_inserter(tasks));
  }
  std::ranges::move(equation_tasks(tasks), std::back_inserter(tasks));
  return tasks;
}

std::vector<Entry> run_tasks(const Tasks& tasks) {
  std::vector<Entry> entries(tasks.size());
  numeric::parallel_for(tasks.size(), [&](std::size_t turn) {
    // The longest tasks stand last. Starting with them leaves no core waiting at the end.
    const std::size_t i = tasks.size() - 1 - turn;
    try {
      entries[i] = tasks[i].run();
    } catch (const ComputationFailed& failure) {
      entries[i] = {.verdict = Verdict::undecided,
                    .basis = Basis::estimated,
                    .equations = tasks[i].equations,
                    .trouble = failure.what()};
    }
    entries[i].id = tasks[i].id;
    entries[i].kind = tasks[i].kind;
    entries[i].place = tasks[i].place;
  });
  return entries;
}

std::vector<std::string> mismatches(const std::vector<Entry>& entries) {
  std::vector<std::string> ids;
  for (const Entry& entry : entries) {
    if (entry.verdict == Verdict::mismatch) ids.push_back(entry.id);
  }
  return ids;
}

std::vector<std::string> failures(const std::vector<Entry>& entries) {
  std::vector<std::string> lines;
  for (const Entry& entry : entries) {
    if (entry.verdict == Verdict::mismatch) {
      lines.push_back("mismatch: " + entry.id);
    } else if (!entry.trouble.empty()) {
      lines.push_back("not proven: " + entry.id);
    }
  }
  return lines;
}

}  // namespace isingtc::audit
