#include "isingtc/audit/trail.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/script.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/paper/displays.hpp"

namespace isingtc::audit {
namespace {

std::string explanation(const Entry& entry) {
  if (!entry.finding.empty()) return entry.finding;
  if (!entry.computed && !entry.trouble.empty()) return "it could not be computed";
  if (entry.kind == Kind::appendix && agrees(entry)) return "what is printed is derived exactly";
  switch (entry.verdict) {
    case Verdict::truncated:
      return "the printed digits are our value, truncated";
    case Verdict::rounded:
      return "the printed digits are our value, rounded";
    case Verdict::both:
      return "truncating and rounding both give the printed digits";
    case Verdict::quoted:
      return "taken from elsewhere, and not reproduced";
    case Verdict::unpublished:
      return "your own value, which is in no count of the paper's entries";
    default:
      return "the printed digits are not those computed";
  }
}

void add_equations(std::vector<Step>& steps, const Words& tags) {
  if (tags.empty()) return;
  steps.push_back({"equations", in_brackets(tags)});
  for (const paper::IndexRow& row : paper::equation_index()) {
    if (!is_among(row.tag, tags)) continue;
    steps.push_back({"code of (" + row.tag + ")",
                     row.function + ", in paper.org under \"" + row.section + "\""});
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

}  // namespace isingtc::audit
