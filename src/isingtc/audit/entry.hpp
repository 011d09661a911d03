#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::audit {

using numeric::Rational;

enum class Verdict {
  // A printed number against the true one.
  truncated,
  rounded,
  both,
  mismatch,
  quoted,
  // A statement against the evidence. None of these fails the audit.
  confirmed,
  consistent,
  refuted,
  undecided,
  unjudged,
};

std::string name_of(Verdict verdict);

struct Step {
  std::string label, text;
};

/// What an entry's script computes.
struct Recipe {
  std::string method;  ///< a function of referee.py
  Couplings<Rational> j;
};

/// One published number or claim, and everything that bears on it.
struct Entry {
  std::string id{};
  std::string published{};
  std::optional<std::string> computed{};
  Verdict verdict = Verdict::quoted;
  std::string basis = "quoted";  ///< or proven, reconstructed, derived, arithmetic or estimated
  std::vector<std::string> equations{};
  std::vector<Step> trail{};
  std::string finding{};  ///< for a statement: how far it holds, or how badly it fails and where
  std::optional<Recipe> recipe{};
};

/// An entry not yet computed, so that one can be audited without the rest.
struct Task {
  std::string id;
  std::function<Entry()> run;
};

/// One unit in the last place of a printed number.
Rational last_place(const std::string& printed);

/// Compares `printed` with a positive true value known to lie in [low, high). With `must_truncate`,
/// agreeing only after rounding is a mismatch.
Verdict judge(const std::string& printed, const Rational& low, const Rational& high,
              bool must_truncate);

/// Computed minus published, in units of the last printed digit.
std::optional<double> difference(const Entry& entry);

/// A cell of Table 1 without its footnote mark.
std::string without_footnote(const std::string& cell);

/// Couplings with Jz = 1, from Jx/Jz and Jy/Jx as printed.
Couplings<Rational> couplings_from(const std::string& jx, const std::string& ratio);
Couplings<double> rough(const Couplings<Rational>& j);
Step couplings_step(const Couplings<Rational>& j);

/// The couplings of column 1 to 4 of Table 2.
Couplings<Rational> table2_couplings(int column);

}  // namespace isingtc::audit
