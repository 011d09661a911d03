#include "isingtc/audit/report.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/audit.hpp"

namespace isingtc::audit {
namespace {

std::string explanation(Verdict verdict) {
  const std::map<Verdict, const char*> meanings{
      {Verdict::truncated, "the printed digits are the true value cut short"},
      {Verdict::rounded, "the printed digits are the true value rounded"},
      {Verdict::both, "truncating and rounding both give the printed digits"},
      {Verdict::mismatch, "the printed digits are not those computed"},
      {Verdict::quoted, "taken from elsewhere, and not reproduced"},
      {Verdict::confirmed, "it holds by three standard errors in every case tried"},
      {Verdict::consistent, "the digits are possible within three standard errors"},
      {Verdict::refuted, "it fails by more than three standard errors"},
      {Verdict::undecided, "the error bars cannot tell"}};
  return fmt::format("{}: {}", name_of(verdict), meanings.at(verdict));
}

/// Entries are counted under these headings.
std::string heading_of(const Entry& entry) {
  const std::string group = group_of(entry);
  if (group == "text") return "Percentages in the text";
  if (group == "appendix") return "Appendix, list by list";
  if (entry.id.starts_with("claim:literature") || entry.id.starts_with("claim:exact")) {
    return "Quoted Tc against ours";
  }
  if (group == "claim") return entry.id;
  return fmt::format("Table {}, {}", group.back(), entry.basis);
}

}  // namespace

std::string group_of(const Entry& entry) {
  return entry.id.substr(0, entry.id.find(':'));
}

bool is_reproduced(const Entry& entry) {
  return entry.basis == "proven" && entry.verdict != Verdict::mismatch;
}

std::vector<Step> full_trail(const Entry& entry) {
  std::vector<Step> steps = entry.trail;
  if (!entry.equations.empty()) {
    const bool after_couplings = !steps.empty() && steps.front().label == "couplings";
    steps.insert(steps.begin() + (after_couplings ? 1 : 0),
                 {"equations", fmt::format("({})", fmt::join(entry.equations, "), ("))});
  }
  if (entry.computed) steps.push_back({"computed", *entry.computed + " (" + entry.basis + ")"});
  steps.push_back({"published", entry.published});
  const bool lists_agree = group_of(entry) == "appendix" && entry.verdict == Verdict::both;
  steps.push_back({"verdict", lists_agree
                                  ? "both: every printed item equals the derived one exactly"
                                  : explanation(entry.verdict)});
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
  constexpr auto line = "{:26}{:11}{:16}{:12}{}\n";
  std::string text = fmt::format(line, "id", "published", "computed", "verdict", "basis");
  for (const Entry& entry : entries) {
    text += fmt::format(line, entry.id, entry.published, entry.computed.value_or("-").substr(0, 14),
                        name_of(entry.verdict), entry.basis);
  }
  return text;
}

std::string summary_text(const std::vector<Entry>& entries) {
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
      parts.push_back(heading.starts_with("claim:")
                          ? name_of(verdict)
                          : fmt::format("{} {}", count, name_of(verdict)));
    }
    text += fmt::format("{:26}{}\n", heading, fmt::join(parts, ", "));
  }
  text += "\n";
  const auto reproduced = std::ranges::count_if(entries, is_reproduced);
  if (reproduced > 0) text += fmt::format("{} table entries reproduced with proof, ", reproduced);
  return text + fmt::format("{} mismatches.\n", mismatches(entries).size());
}

}  // namespace isingtc::audit
