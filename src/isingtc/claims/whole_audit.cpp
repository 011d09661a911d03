#include "isingtc/claims/whole_audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/script.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/error.hpp"

namespace isingtc::claims {
namespace {

/// The reproduction cannot say this itself, since it knows nothing of Monte Carlo.
Entry with_true_tc(Entry entry) {
  if (!entry.recipe || entry.recipe->equation != paper::Equation::scaling) return entry;
  const double tc = numeric::to_double(numeric::parse_decimal(entry.computed.value_or("")));
  const PaperError error = paper_error(entry.recipe->j, tc);
  entry.trail.push_back(
      {"true Tc", fmt::format("{}; the paper's is {}% higher", with_error(error.truth),
                              with_error(error.percent))});
  return entry;
}

Tasks all_tasks(const paper::Published& printed) {
  Tasks tasks = audit::reproduction_tasks(printed);
  for (audit::Task& task : tasks) {
    task.run = [reproduce = task.run] { return with_true_tc(reproduce()); };
  }
  for (const auto& source : {structure_tasks, comparison_tasks, conclusion_tasks, quoted_tasks}) {
    std::ranges::move(source(printed), std::back_inserter(tasks));
  }
  return tasks;
}

}  // namespace

std::vector<Entry> run(const std::string& selection, const paper::Published& printed) {
  return audit::run_tasks(audit::select(all_tasks(printed), selection));
}

std::string script_of(const std::string& id) {
  const paper::Published printed = paper::published();
  const Tasks selected = audit::select(all_tasks(printed), id);
  if (selected.front().id != id) {
    throw InvalidInput(fmt::format("a script checks one entry, so give a whole id, such as {}",
                                   selected.front().id));
  }
  return audit::script(audit::run_tasks(selected).front());
}

}  // namespace isingtc::claims
