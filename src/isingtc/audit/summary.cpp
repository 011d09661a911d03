#include "isingtc/audit/summary.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/equations.hpp"

namespace isingtc::audit {
namespace {

/// What one line of the summary is about, in the order of the lines.
enum class Topic {
  table1,
  table2,
  percentages,
  appendix,
  whole_lists,
  identities,
  displays,
  reconstructed,
  quoted,
  readers_own,
  statements,
  upper_bound,
  quoted_tc
};

Topic topic_of(const Entry& entry) {
  if (entry.verdict == Verdict::quoted) return Topic::quoted;
  if (entry.verdict == Verdict::unpublished) return Topic::readers_own;
  if (entry.basis == Basis::reconstructed) return Topic::reconstructed;
  if (is_whole_list(entry)) return Topic::whole_lists;
  constexpr std::array of_kind{Topic::table1,     Topic::table2,      Topic::percentages,
                               Topic::appendix,   Topic::identities,  Topic::displays,
                               Topic::statements, Topic::upper_bound, Topic::quoted_tc};
  return of_kind.at(static_cast<std::size_t>(entry.kind));
}

struct Tally {
  int all = 0, agreeing = 0;
  int equal = 0;  ///< of the displays
  std::map<Verdict, int> verdicts;
  std::map<std::string, int> standings;
  const Entry* last = nullptr;
};

std::string line_about(Topic topic, Tally& tally) {
  const int all = tally.all;
  const auto share = [&](int count) {
    return count == all ? fmt::format("all {}", all) : fmt::format("{} of {}", count, all);
  };
  const std::string agreeing = share(tally.agreeing);
  switch (topic) {
    case Topic::table1:
      return "Table 1: " + agreeing + " computed entries agree (the paper truncates).\n";
    case Topic::table2:
      return "Table 2: " + agreeing + " computed entries agree.\n";
    case Topic::percentages:
      return "The text: " + agreeing + " percentages agree.\n";
    case Topic::appendix:
      return "The appendix: " + agreeing + " rows and items agree.\n";
    case Topic::whole_lists:
      return tally.agreeing == all ? "" : "The appendix: " + agreeing + " whole lists agree.\n";
    case Topic::identities:
      return "Closed forms: " + share(tally.verdicts[Verdict::confirmed]) + " hold exactly.\n";
    case Topic::displays:
      return "Displayed equations: " + share(tally.equal) + " equal their code.\n";
    case Topic::readers_own:
      return fmt::format("Your own: {} values are computed, and are in no count of the paper's.\n",
                         all);
    case Topic::reconstructed:
      return "Reconstructed: " + agreeing + " entries agree, by equations that we had to guess.\n";
    case Topic::quoted:
      return fmt::format("Quoted: {} entries are from other papers, and are not recomputed.\n",
                         all);
    case Topic::statements:
      return fmt::format(
          "The paper's statements: {} hold, {} depend on the reading, and {} does not hold.\n",
          tally.standings["holds"], tally.standings["depends"], tally.standings["fails"]);
    case Topic::upper_bound:
      return "Upper bound: " + tally.last->finding + tally.last->trouble + ".\n";
    case Topic::quoted_tc:
      return fmt::format(
          "Quoted Tc: {} are consistent with ours, {} not, and {} state no accuracy.\n",
          tally.verdicts[Verdict::consistent], tally.verdicts[Verdict::refuted],
          tally.verdicts[Verdict::unjudged]);
  }
  return "";
}

}  // namespace

std::string standing(const Entry& statement) {
  const auto& other = statement.other_reading;
  if (other && other->verdict != statement.verdict) return "depends";
  return statement.verdict == Verdict::confirmed ? "holds" : "fails";
}

std::string summary_text(const std::vector<Entry>& entries) {
  std::map<Topic, Tally> tallies;
  for (const Entry& entry : entries) {
    Tally& tally = tallies[topic_of(entry)];
    ++tally.all;
    tally.agreeing += agrees(entry) ? 1 : 0;
    ++tally.verdicts[entry.verdict];
    ++tally.standings[standing(entry)];
    tally.last = &entry;
    if (entry.kind != Kind::equation) continue;
    if (is_evaluated(entry) && !display_differs(entry) && entry.trouble.empty()) ++tally.equal;
  }
  std::string text;
  for (auto& [topic, tally] : tallies) text += line_about(topic, tally);
  return text;
}

std::string verdict_line(const std::vector<Entry>& entries) {
  const auto reproduced = std::ranges::count_if(entries, is_reproduced);
  const std::size_t wrong = mismatches(entries).size();
  const std::size_t unproven = failures(entries).size() - wrong;
  std::string line;
  if (reproduced > 0) line += fmt::format("{} table entries reproduced with proof, ", reproduced);
  if (unproven > 0) line += fmt::format("{} not proven, ", unproven);
  return line + fmt::format("{} mismatches.\n", wrong);
}

}  // namespace isingtc::audit
