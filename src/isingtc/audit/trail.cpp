#include "isingtc/audit/trail.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/script.hpp"
#include "isingtc/audit/source_record.hpp"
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
      return "the printed digits are our value, truncated or rounded alike";
    case Verdict::quoted:
      return "taken from elsewhere, and not reproduced";
    case Verdict::unpublished:
      return "your own value, which is in no count of the paper's entries";
    default:
      return "the printed digits are not those computed";
  }
}

/// The `published` of a claim is mostly 0, which the paper does not print.
void add_values(std::vector<Step>& steps, const Entry& entry) {
  if (entry.published != "0" && !entry.published.empty())
    steps.push_back({"published", entry.published});
  if (!entry.computed || entry.kind == Kind::equation || entry.kind == Kind::identity) return;
  steps.push_back({"computed", *entry.computed + " (" + name_of(entry.basis) + ")"});
}

void add_equations(std::vector<Step>& steps, const Entry& entry) {
  const Words& tags = entry.equations;
  if (tags.empty()) return;
  const bool is_equation = entry.kind == Kind::equation || entry.kind == Kind::identity;
  if (!is_equation) steps.push_back({"equations", in_brackets(tags)});
  for (const paper::IndexRow& row : paper::equation_index()) {
    if (!is_among(row.tag, tags)) continue;
    if (is_equation) steps.push_back({"equation", row.display});
    steps.push_back({"code of (" + row.tag + ")",
                     row.function + ", in paper.org under \"" + row.section + "\""});
    if (is_equation) steps.push_back({"function", row.code});
  }
}

}  // namespace

std::vector<Step> full_trail(const Entry& entry) {
  std::vector<Step> steps;
  add_values(steps, entry);
  const std::string verdict = agrees(entry) ? "agrees" : name_of(entry.verdict);
  steps.push_back({"verdict", verdict + ": " + explanation(entry)});
  if (const int line = line_in_source(entry.id); line > 0) {
    steps.push_back({"printed on", "line " + std::to_string(line) + " of the paper's TeX"});
  }
  if (!entry.trouble.empty()) steps.push_back({"not proven", entry.trouble});
  if (!entry.claim.empty()) steps.push_back({"claim", entry.claim});
  if (const auto& other = entry.other_reading) {
    steps.push_back({"other reading", other->claim});
    steps.push_back(
        {"its verdict", fmt::format("{}: {}", name_of(other->verdict), other->finding)});
  }
  auto step = entry.trail.begin();
  if (step != entry.trail.end() && step->label == "couplings") steps.push_back(*step++);
  add_equations(steps, entry);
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
  for (const Step& step : steps) {
    std::string label = step.label;
    for (const std::string& line : split(step.text, '\n')) {
      text += fmt::format("  {:{}}  {}\n", label, width, line);
      label.clear();
    }
  }
  return text;
}

}  // namespace isingtc::audit
