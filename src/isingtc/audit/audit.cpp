#include "isingtc/audit/audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/tasks.hpp"
#include "isingtc/error.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::audit {
namespace {

std::vector<Task> select(std::vector<Task> tasks, const std::string& selection) {
  const std::vector<std::function<bool(const Task&)>> rules{
      [&](const Task& task) { return task.id == selection; },
      [&](const Task& task) { return task.id.starts_with(selection + ":"); },
      [&](const Task& task) { return task.id.starts_with(selection); }};
  for (const auto& matches : rules) {
    if (std::none_of(tasks.begin(), tasks.end(), matches)) continue;
    std::erase_if(tasks, std::not_fn(matches));
    return tasks;
  }
  throw InvalidInput(fmt::format(
      "no entry starts with '{}'; ids look like table1:0.5:0.25, table2:lca:3, text:isotropic, "
      "appendix:weights or claim:upper-bound",
      selection));
}

}  // namespace

std::vector<Entry> run(std::string_view selection, const paper::Published& printed) {
  std::vector<Task> tasks;
  for (const auto& source : {table_tasks, text_tasks, appendix_tasks, claim_tasks}) {
    const auto more = source(printed);
    tasks.insert(tasks.end(), more.begin(), more.end());
  }
  tasks = select(std::move(tasks), std::string(selection));
  std::vector<Entry> entries(tasks.size());
  numeric::parallel_for(tasks.size(), [&](std::size_t i) {
    entries[i] = tasks[i].run();
    entries[i].id = tasks[i].id;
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

}  // namespace isingtc::audit
