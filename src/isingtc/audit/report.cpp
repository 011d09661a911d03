#include "isingtc/audit/report.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/audit.hpp"

namespace isingtc::audit {
namespace {

std::string one_clause_to_a_line(std::string text) {
  for (auto at = text.find("; "); at != std::string::npos; at = text.find("; ", at)) {
    text.replace(at, 2, ";\n  ");
  }
  return text;
}

std::string explanation(const Entry& entry) {
  if (!entry.finding.empty()) return entry.finding;
  if (entry.kind == Kind::appendix && entry.verdict == Verdict::both) {
    return "every printed item equals the derived one exactly";
  }
  const std::map<Verdict, const char*> meanings{
      {Verdict::truncated, "the printed digits are the true value cut short"},
      {Verdict::rounded, "the printed digits are the true value rounded"},
      {Verdict::both, "truncating and rounding both give the printed digits"},
      {Verdict::mismatch, "the printed digits are not those computed"},
      {Verdict::quoted, "taken from elsewhere, and not reproduced"}};
  return meanings.at(entry.verdict);
}

/// Entries are counted under these headings.
std::string heading_of(const Entry& entry) {
  switch (entry.kind) {
    case Kind::table1:
      return "Table 1, " + name_of(entry.basis);
    case Kind::table2:
      return "Table 2, " + name_of(entry.basis);
    case Kind::percentage:
      return "Percentages in the text";
    case Kind::appendix:
      return "Appendix, list by list";
    case Kind::identity:
      return "Exact identities";
    case Kind::statement:
      return "Statements in the text";
    case Kind::proof:
      return "Upper bound, by proof";
    case Kind::quoted_value:
      return "Quoted Tc against ours";
  }
  return "";
}

/// Each claim that does not simply hold, with the size and the place of the trouble.
std::string doubts_text(const std::vector<Entry>& entries) {
  std::string text;
  for (const Entry& entry : entries) {
    const auto& other = entry.other_reading;
    const bool turns_on_reading = other && other->verdict != entry.verdict;
    const bool in_doubt = entry.verdict == Verdict::refuted || entry.verdict == Verdict::undecided;
    if (!in_doubt && !turns_on_reading) continue;
    text += fmt::format("{:28}{}: {}\n", entry.id, name_of(entry.verdict), entry.claim);
    if (in_doubt) text += "  " + one_clause_to_a_line(entry.finding) + '\n';
    if (turns_on_reading) {
      text += fmt::format("  {} if read so: {}\n", name_of(other->verdict), other->claim);
    }
  }
  return text.empty() ? text : text + "\n";
}

}  // namespace

std::string why_no_script(const Entry& entry) {
  if (entry.verdict == Verdict::quoted) return "it is quoted, and we have no equation for it";
  if (entry.basis == Basis::arithmetic) return "it is a ratio of two numbers that its trail shows";
  if (entry.basis == Basis::derived) {
    return "it is exact algebra; the scripts of Table 1 reach the same digits without it";
  }
  return "it is a judgement, not a number with proven digits";
}

bool is_reproduced(const Entry& entry) {
  return entry.basis == Basis::proven && entry.verdict != Verdict::mismatch;
}

std::vector<Step> full_trail(const Entry& entry) {
  std::vector<Step> steps = entry.trail;
  if (!entry.claim.empty()) steps.insert(steps.begin(), {"claim", entry.claim});
  if (!entry.equations.empty()) {
    const bool after_couplings = !steps.empty() && steps.front().label == "couplings";
    steps.insert(steps.begin() + (after_couplings ? 1 : 0),
                 {"equations", fmt::format("({})", fmt::join(entry.equations, "), ("))});
  }
  if (!entry.assumed.empty()) steps.push_back({"assumed", entry.assumed});
  if (entry.computed)
    steps.push_back({"computed", *entry.computed + " (" + name_of(entry.basis) + ")"});
  steps.push_back({"published", entry.published});
  steps.push_back({"verdict", fmt::format("{}: {}", name_of(entry.verdict), explanation(entry))});
  if (const auto& other = entry.other_reading) {
    steps.push_back({"other reading", other->claim});
    steps.push_back(
        {"its verdict", fmt::format("{}: {}", name_of(other->verdict), other->finding)});
  }
  steps.push_back({"script", entry.recipe ? fmt::format("isingtc audit {} --script", entry.id)
                                          : "none: " + why_no_script(entry)});
  return steps;
}

std::string trail_text(const Entry& entry) {
  const auto steps = full_trail(entry);
  std::size_t width = 0;
  for (const Step& step : steps) width = std::max(width, step.label.size());
  std::string text = entry.id + "\n";
  for (const Step& step : steps) text += fmt::format("  {:{}}  {}\n", step.label, width, step.text);
  return text;
}

std::string list_text(const std::vector<Entry>& entries) {
  constexpr auto line = "{:28}{:11}{:16}{:12}{}\n";
  std::string text = fmt::format(line, "id", "published", "computed", "verdict", "basis");
  for (const Entry& entry : entries) {
    text += fmt::format(line, entry.id, entry.published, entry.computed.value_or("-").substr(0, 14),
                        name_of(entry.verdict), name_of(entry.basis));
    if (entry.claim.empty()) continue;
    text += fmt::format("  claim:   {}\n  number:  {}\n", entry.claim, entry.meaning);
  }
  return text;
}

std::string counts_text(const std::vector<Entry>& entries) {
  std::vector<std::string> headings;
  std::map<std::string, std::map<Verdict, int>> counts;
  for (const Entry& entry : entries) {
    if (!counts.contains(heading_of(entry))) headings.push_back(heading_of(entry));
    ++counts[heading_of(entry)][entry.verdict];
  }
  std::string text;
  for (const std::string& heading : headings) {
    std::vector<std::string> parts;
    for (const auto& [verdict, count] : counts[heading]) {
      parts.push_back(fmt::format("{} {}", count, name_of(verdict)));
    }
    text += fmt::format("{:26}{}\n", heading, fmt::join(parts, ", "));
  }
  return text + "\n" + doubts_text(entries);
}

std::string summary_text(const std::vector<Entry>& entries) {
  std::string text = counts_text(entries);
  const auto reproduced = std::ranges::count_if(entries, is_reproduced);
  if (reproduced > 0) text += fmt::format("{} table entries reproduced with proof, ", reproduced);
  return text + fmt::format("{} mismatches.\n", mismatches(entries).size());
}

std::string audit_text(const std::vector<Entry>& entries) {
  if (entries.size() == 1) return trail_text(entries.front());
  return list_text(entries) + "\n" + summary_text(entries);
}

std::vector<Entry> of_kind(std::vector<Entry> entries, Kind kind) {
  std::erase_if(entries, [kind](const Entry& entry) { return entry.kind != kind; });
  return entries;
}

std::string table_text(const paper::Table& printed, const std::vector<Entry>& cells, int width) {
  std::string text;
  auto entry = cells.begin();
  for (const auto& row : printed) {
    text += fmt::format("{:8}", row.front());
    for (auto cell = row.begin() + 1; cell != row.end() && !cell->empty(); ++cell) {
      const bool is_heading = &row == &printed.front();
      const std::string shown =
          is_heading ? *cell : (entry++)->computed.value_or("quoted").substr(0, width);
      text += fmt::format("  {:>{}}", shown, width);
    }
    text += '\n';
  }
  return text;
}

}  // namespace isingtc::audit
