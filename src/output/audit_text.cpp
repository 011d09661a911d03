#include "output/audit_text.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/script.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::output {
namespace {

using audit::Entry, audit::Kind, audit::Step, audit::Verdict;

std::string one_clause_to_a_line(std::string text) {
  for (auto at = text.find("; "); at != std::string::npos; at = text.find("; ", at)) {
    text.replace(at, 2, ";\n  ");
  }
  return text;
}

std::string explanation(const Entry& entry) {
  if (!entry.finding.empty()) return entry.finding;
  if (!entry.computed && !entry.trouble.empty()) return "it could not be computed";
  if (entry.kind == Kind::appendix && agrees(entry)) return "what is printed is derived exactly";
  const std::map<Verdict, const char*> meanings{
      {Verdict::truncated, "the printed digits are the true value cut short"},
      {Verdict::rounded, "the printed digits are the true value rounded"},
      {Verdict::both, "truncating and rounding both give the printed digits"},
      {Verdict::mismatch, "the printed digits are not those computed"},
      {Verdict::quoted, "taken from elsewhere, and not reproduced"}};
  return meanings.at(entry.verdict);
}

/// Each claim that does not simply hold, with the size and the place of the trouble.
std::string doubts_text(const std::vector<Entry>& entries) {
  std::string text;
  for (const Entry& entry : entries) {
    const auto& other = entry.other_reading;
    const bool turns_on_reading = other && other->verdict != entry.verdict;
    const bool in_doubt = entry.verdict == Verdict::refuted || entry.verdict == Verdict::undecided;
    if (entry.claim.empty() || (!in_doubt && !turns_on_reading)) continue;
    text += fmt::format("{:28}{}: {}\n", entry.id, name_of(entry.verdict), entry.claim);
    if (in_doubt) text += "  " + one_clause_to_a_line(entry.finding) + '\n';
    if (turns_on_reading) {
      text += fmt::format("  {} if read so: {}\n", name_of(other->verdict), other->claim);
    }
  }
  return text.empty() ? text : text + "\n";
}

std::string list_text(const std::vector<Entry>& entries) {
  constexpr auto line = "{:27} {:16} {:16} {:11}{}\n";
  std::string text = fmt::format(line, "id", "published", "computed", "verdict", "basis");
  for (const Entry& entry : entries) {
    const std::size_t shown = entry.kind == Kind::appendix ? std::string::npos : 14;
    text +=
        fmt::format(line, entry.id, entry.published, entry.computed.value_or("-").substr(0, shown),
                    agrees(entry) ? "agrees" : name_of(entry.verdict), name_of(entry.basis));
    if (entry.claim.empty()) continue;
    text += fmt::format("  claim:   {}\n  number:  {}\n", entry.claim, entry.meaning);
  }
  return text;
}

void add_equations(std::vector<Step>& steps, const std::vector<std::string>& tags) {
  if (tags.empty()) return;
  steps.push_back({"equations", fmt::format("({})", fmt::join(tags, "), ("))});
  static const paper::Table places = paper::equation_places();
  for (const auto& place : places) {
    if (std::ranges::count(tags, place[0]) == 0) continue;
    steps.push_back({fmt::format("code of ({})", place[0]),
                     fmt::format("{}, in paper.org under \"{}\"", place[1], place[2])});
  }
}

}  // namespace

std::vector<Step> full_trail(const Entry& entry) {
  std::vector<Step> steps{{"published", entry.published}};
  if (entry.computed) {
    steps.push_back({"computed", *entry.computed + " (" + name_of(entry.basis) + ")"});
  }
  steps.push_back({"verdict", fmt::format("{}: {}", name_of(entry.verdict), explanation(entry))});
  if (!entry.trouble.empty()) steps.push_back({"not proven", entry.trouble});
  if (!entry.claim.empty()) steps.push_back({"claim", entry.claim});
  if (const auto& other = entry.other_reading) {
    steps.push_back({"other reading", other->claim});
    steps.push_back(
        {"its verdict", fmt::format("{}: {}", name_of(other->verdict), other->finding)});
  }
  auto step = entry.trail.begin();
  if (step != entry.trail.end() && step->label == "couplings") steps.push_back(*step++);
  add_equations(steps, entry.equations);
  steps.insert(steps.end(), step, entry.trail.end());
  if (!entry.assumed.empty()) steps.push_back({"assumed", entry.assumed});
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

std::string audit_text(const std::vector<Entry>& entries) {
  if (entries.size() == 1) return trail_text(entries.front());
  return list_text(entries) + "\n" + doubts_text(entries) + summary_text(entries) + "\n" +
         verdict_line(entries);
}

}  // namespace isingtc::output
