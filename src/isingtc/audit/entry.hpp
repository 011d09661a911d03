#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "isingtc/paper/equation.hpp"

namespace isingtc::audit {

enum class Kind {
  table1,
  table2,
  percentage,
  appendix,
  identity,
  equation,
  statement,
  proof,
  quoted_value
};

enum class Verdict {
  // A printed number against the true one.
  truncated,
  rounded,
  both,
  mismatch,
  quoted,
  unpublished,  ///< the reader's own value
  // A statement against the evidence. None of these fails the audit.
  confirmed,
  consistent,
  refuted,
  undecided,
  unjudged,
};

/// What a verdict rests on. docs/audit.md explains each.
enum class Basis { quoted, proven, reconstructed, derived, arithmetic, estimated, bounded };

std::string name_of(Kind kind);
std::string name_of(Verdict verdict);
std::string name_of(Basis basis);

/// One line of an entry's trail.
struct Step {
  std::string label, text;

  void fields(auto& archive) { archive(label, text); }
};

/// How a table entry is computed, for its script and for the article's button.
struct Recipe {
  std::string method;                       ///< a function of referee.py
  std::optional<paper::Equation> equation;  ///< none for a formula that needs no solving
  Couplings<double> j;  ///< short decimals, which a double prints back unchanged

  void fields(auto& archive) { archive(method, equation, j.x, j.y, j.z); }
};

/// Another fair way to read a statement. It is reported, and is not counted.
struct Reading {
  std::string claim;
  Verdict verdict;
  std::string finding;

  void fields(auto& archive) { archive(claim, verdict, finding); }
};

/// A row of a table of paper.org. The heading is row 0.
struct Place {
  std::string table;
  std::size_t row = 0;

  void fields(auto& archive) { archive(table, row); }
};

/// One published number or claim, and everything that bears on it.
struct Entry {
  std::string id{};
  Kind kind{};
  std::string published{};
  std::optional<std::string> computed{};
  Verdict verdict = Verdict::quoted;
  Basis basis = Basis::quoted;
  std::vector<std::string> equations{};
  std::string claim{};    ///< for a statement: what is claimed, in words
  std::string meaning{};  ///< and what `published` and `computed` are
  std::vector<Step> trail{};
  std::string assumed{};  ///< what a proof takes on trust
  std::string finding{};  ///< for a statement: how far it holds, or how badly it fails and where
  std::optional<Reading> other_reading{};
  std::optional<Recipe> recipe{};
  std::map<std::string, std::string> facts{};  ///< further figures that the prose quotes, by name
  std::string trouble{};                       ///< why its value or its proof could not be had
  Place place{};
};

/// An entry not yet computed, so that one can be audited without the rest.
struct Task {
  std::string id{};
  Kind kind{};
  std::function<Entry()> run;
  Place place{};                         ///< where it is printed, if in a table
  std::vector<std::string> equations{};  ///< for one published number: those that it rests on
};
using Tasks = std::vector<Task>;

/// Throws ComputationFailed if there is none.
const Entry& entry_named(const std::vector<Entry>& entries, std::string_view id);

/// Whether the published digits are ours, be they truncated or rounded.
bool agrees(const Entry& entry);

/// Whether it fails the audit: it is a mismatch, or lacks its value or its proof.
bool fails(const Entry& entry);

/// Whether it stands for a whole list of the appendix, and not for one item.
bool is_whole_list(const Entry& entry);

/// A table entry that is proven to be the root of its equation, and agrees.
bool is_reproduced(const Entry& entry);

/// Computed minus published, in units of the last printed digit, where both are single numbers.
std::optional<double> difference(const Entry& entry);

}  // namespace isingtc::audit
