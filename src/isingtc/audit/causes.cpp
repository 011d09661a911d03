#include "isingtc/audit/causes.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/equations.hpp"
#include "isingtc/audit/exact.hpp"
#include "isingtc/audit/source_record.hpp"
#include "isingtc/audit/trail.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::audit {
namespace {

struct Cause {
  const Entry* entry;
  std::string message;
  std::string equation{};  ///< whose function is at fault, if one is
};
using Causes = std::vector<Cause>;

/// The entries that fail, and what can be said of their causes.
class Failures {
 public:
  Failures(const std::vector<Entry>& entries, const Document& document) : document_(document) {
    for (const Entry& entry : entries) {
      if (fails(entry)) failed_.push_back(&entry);
    }
  }

  /// Those of the first kind that has any. The later ones may be only their effects.
  [[nodiscard]] Causes causes() const {
    for (const auto kind :
         {&Failures::miscopies, &Failures::displays, &Failures::derived_lists,
          &Failures::identities, &Failures::printed_lists, &Failures::signatures}) {
      if (Causes found = (this->*kind)(); !found.empty()) return found;
    }
    return numbers();
  }

  [[nodiscard]] std::string effects_of(const Causes& causes) const {
    const std::string& tag = causes.front().equation;
    if (tag.empty()) return "";
    Words equations;
    int others = 0;
    for (const Entry* entry : failed_) {
      if (entry->kind == Kind::identity || !rests_on(entry->equations, tag)) continue;
      if (entry->kind != Kind::equation) {
        ++others;
      } else if (entry->equations.front() != tag) {
        equations.push_back(entry->equations.front());
      }
    }
    if (equations.empty() && others == 0) return "";
    Words parts;
    if (!equations.empty()) parts.push_back(in_brackets(equations));
    if (others > 0) parts.push_back(fmt::format("{} computed numbers", others));
    return fmt::format("These rest on ({}), and fail too: {}.\n", tag, joined(parts, "; "));
  }

 private:
  [[nodiscard]] const Entry* failed(const std::string& id) const {
    for (const Entry* entry : failed_) {
      if (entry->id == id) return entry;
    }
    return nullptr;
  }

  [[nodiscard]] std::string with_line(const std::string& function) const {
    return fmt::format("{} (line {})", function, document_.line_of_function(function));
  }

  [[nodiscard]] Cause in_function(const Entry* entry, const std::string& tag,
                                  const std::string& fault) const {
    const paper::IndexRow& row = index_row(tag);
    std::string message = message_at(document_.line_of_function(row.function),
                                     row.function + ", the function of (" + tag + "), " + fault);
    Words helpers;
    for (const std::string& helper : row.helpers) helpers.push_back(with_line(helper));
    if (!helpers.empty()) message += "It calls " + joined(helpers, ", ") + ".\n";
    return {entry, message, tag};
  }

  [[nodiscard]] Causes miscopies() const {
    Causes found;
    for (const Entry* entry : failed_) {
      if (!is_miscopy(*entry)) continue;
      const std::string text = "mismatch: " + entry->id + ": " + entry->finding;
      found.push_back({entry, message_at(document_.line_of_row(entry->place), text)});
    }
    return found;
  }

  /// A wrong display has no effects, so if anything else fails, the function is named first.
  [[nodiscard]] Causes displays() const {
    const auto is_other = [](const Entry* entry) { return entry->kind != Kind::equation; };
    const bool has_effects = std::any_of(failed_.begin(), failed_.end(), is_other);
    Causes found;
    for (const Entry* entry : failed_) {
      if (entry->kind != Kind::equation || !display_differs(*entry)) continue;
      const std::string& tag = entry->equations.front();
      const std::size_t line = document_.line_of_display(tag);
      const bool breaks_identity = failed("identity:" + tag) != nullptr;
      if (breaks_identity || (has_effects && !has_identity(tag))) {
        std::string fault = fmt::format("differs from its display (line {})", line);
        if (breaks_identity) fault += ", and does not follow from the Hamiltonian";
        found.push_back(in_function(entry, tag, fault));
      } else {
        const std::string text = fmt::format("the display of ({}) differs from its function, {}",
                                             tag, with_line(index_row(tag).function));
        found.push_back({entry, message_at(line, text)});
      }
    }
    return found;
  }

  /// A list that misses both the printed one and the Hamiltonian was derived wrongly.
  [[nodiscard]] Causes derived_lists() const {
    if (failed("identity:A1") == nullptr && failed("identity:A2") == nullptr) return {};
    for (const Entry* entry : failed_) {
      if (entry->kind != Kind::appendix || entry->equations.size() != 1) continue;
      return {in_function(entry, entry->equations.front(),
                          "gives neither the printed numbers nor the Hamiltonian's blocks")};
    }
    return {};
  }

  [[nodiscard]] Causes identities() const {
    Causes found;
    for (const Entry* entry : failed_) {
      if (entry->kind != Kind::identity) continue;
      const std::string tag = entry->id.substr(entry->id.find(':') + 1);
      const Words& uses = index_row(tag).uses;
      const auto fails_too = [&](const std::string& used) { return failed("identity:" + used); };
      if (std::any_of(uses.begin(), uses.end(), fails_too)) continue;
      found.push_back(in_function(entry, tag, "does not follow from the Hamiltonian"));
    }
    return found;
  }

  [[nodiscard]] Causes printed_lists() const {
    Causes found;
    for (const Entry* entry : failed_) {
      if (entry->kind == Kind::appendix && !is_whole_list(*entry)) found.push_back(in_row(entry));
    }
    return found;
  }

  /// What is solved has changed, although each display and identity holds.
  [[nodiscard]] Causes signatures() const {
    Causes found;
    for (const paper::EquationRow& row : paper::equations()) {
      if (row.signature.empty() || paper::signature_of(row.equation) == row.signature) continue;
      const std::string& tag = row.tags.front();
      const auto is_effect = [&](const Entry* entry) { return rests_on(entry->equations, tag); };
      const auto effect = std::find_if(failed_.begin(), failed_.end(), is_effect);
      const std::string text = fmt::format(
          "what mismatch solves for ({}) is no longer the function that the proofs are "
          "about; it calls {}",
          tag, with_line(index_row(tag).function));
      found.push_back({effect == failed_.end() ? failed_.front() : *effect,
                       message_at(document_.line_of_function("mismatch"), text), tag});
    }
    return found;
  }

  [[nodiscard]] Causes numbers() const {
    Causes found;
    for (const Entry* entry : failed_) found.push_back(in_row(entry));
    return found;
  }

  [[nodiscard]] Cause in_row(const Entry* entry) const {
    constexpr std::size_t longest_shown = 24;
    std::string text = "not proven: " + entry->id + ": " + entry->trouble;
    if (entry->verdict == Verdict::mismatch && entry->computed) {
      text = fmt::format("mismatch: {} is printed as {}, but we get {}", entry->id,
                         entry->published.empty() ? "nothing" : entry->published,
                         entry->computed->substr(0, longest_shown));
    }
    return {entry, message_at(document_.line_of_row(entry->place), text)};
  }

  const Document& document_;
  std::vector<const Entry*> failed_;
};

}  // namespace

std::string causes_text(const std::vector<Entry>& entries, const Document& document) {
  constexpr std::size_t most_shown = 10;
  const Failures failures(entries, document);
  const Causes causes = failures.causes();
  std::string text;
  for (std::size_t i = 0; i < std::min(causes.size(), most_shown); ++i) text += causes[i].message;
  if (causes.size() > most_shown) text += fmt::format("And {} more.\n", causes.size() - most_shown);
  return text + failures.effects_of(causes) + '\n' + trail_text(*causes.front().entry);
}

}  // namespace isingtc::audit
