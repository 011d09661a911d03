#include "output/audit_text.hpp"

#include <fmt/format.h>

#include "isingtc/audit/summary.hpp"
#include "isingtc/audit/trail.hpp"

namespace isingtc::output {
namespace {

using audit::Entry, audit::Kind, audit::Verdict;

std::string one_clause_to_a_line(std::string text) {
  for (auto at = text.find("; "); at != std::string::npos; at = text.find("; ", at)) {
    text.replace(at, 2, ";\n  ");
  }
  return text;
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
    const std::string published = entry.published == "0" ? "-" : entry.published;
    text += fmt::format(line, entry.id, published, entry.computed.value_or("-").substr(0, shown),
                        agrees(entry) ? "agrees" : name_of(entry.verdict), name_of(entry.basis));
    if (entry.claim.empty()) continue;
    text += fmt::format("  claim:   {}\n  number:  {}\n", entry.claim, entry.meaning);
  }
  return text;
}

}  // namespace

std::string audit_text(const std::vector<Entry>& entries) {
  if (entries.size() == 1) return trail_text(entries.front());
  return list_text(entries) + "\n" + doubts_text(entries) + summary_text(entries) + "\n" +
         verdict_line(entries);
}

}  // namespace isingtc::output
