#include "isingtc/claims/whole_audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/script.hpp"
#include "isingtc/audit/source_record.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/error.hpp"

namespace isingtc::claims {
namespace {

/// The reproduction cannot say this itself, since it knows nothing of Monte Carlo.
Entry with_true_tc(Entry entry) {
  if (!entry.recipe || entry.recipe->equation != paper::Equation::scaling) return entry;
  const Rational tc = numeric::parse_decimal(entry.computed.value_or(""));
  const PaperError error = paper_error(entry.recipe->j, numeric::to_double(tc));
  entry.trail.push_back(
      {"true Tc", fmt::format("{}; the paper's is {}% higher", with_error(error.truth),
                              with_error(error.percent))});
  entry.trail.push_back(
      {"upper bound", upper_bound_text(audit::exact_couplings(*entry.recipe), tc)});
  return entry;
}

/// Adds to the `tasks` of the reproduction all that takes wider bars or Monte Carlo.
Tasks completed(Tasks tasks, const Evidence& evidence) {
  for (audit::Task& task : tasks) {
    task.run = [reproduce = task.run] { return with_true_tc(reproduce()); };
    for (const auto& row : evidence.printed.table1) {
      if (!audit::is_extrapolated(row.back())) continue;
      if (task.id != "table1:" + row.front() + ":literature") continue;
      task.run = [quote = task.run, &row] {
        return extrapolated(quote(), audit::couplings_from(row.front(), "1"));
      };
    }
  }
  for (const auto& source :
       {structure_tasks, comparison_tasks, conclusion_tasks, proof_tasks, quoted_tasks}) {
    std::ranges::move(source(evidence), std::back_inserter(tasks));
  }
  return tasks;
}

Tasks all_tasks(const Evidence& evidence) {
  return completed(audit::reproduction_tasks(evidence.printed), evidence);
}

}  // namespace

std::vector<Entry> run_after(const std::vector<Entry>& reproduced) {
  Tasks tasks;
  for (const Entry& entry : reproduced)
    tasks.push_back({entry.id, entry.kind, [&] { return entry; }, entry.place});
  const Evidence evidence;
  return audit::run_tasks(completed(tasks, evidence));
}

std::vector<Entry> run(const std::string& selection) {
  const Evidence evidence;
  std::vector<Entry> entries = run(selection, evidence);
  audit::mark_miscopies(entries, audit::miscopies_in(evidence.printed));
  return entries;
}

std::vector<Entry> run(const std::string& selection, const Evidence& evidence) {
  return audit::run_tasks(audit::select(all_tasks(evidence), selection));
}

std::string script_of(const std::string& id) {
  const Evidence evidence;
  const Tasks selected = audit::select(all_tasks(evidence), id);
  if (selected.size() > 1) {
    throw InvalidInput(fmt::format("a script checks one entry, so give a whole id, such as {}",
                                   selected.front().id));
  }
  return audit::script(audit::run_tasks(selected).front());
}

}  // namespace isingtc::claims
