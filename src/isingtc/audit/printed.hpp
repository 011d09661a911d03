// Numbers as the paper prints them.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/numeric/decimal.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

using numeric::Rational;

/// One unit in the last place of a printed number.
Rational last_place(const std::string& printed);

/// Compares `printed` with a positive true value known to lie in [low, high). With `must_truncate`,
/// agreeing only after rounding is a mismatch.
Verdict judge(const std::string& printed, const Rational& low, const Rational& high,
              bool must_truncate);

/// A cell of Table 1 without its footnote mark.
std::string without_footnote(const std::string& cell);

/// A heading as it stands in an id: in lower case, without spaces or a closing bracket.
std::string as_id(const std::string& heading);

/// Whether this cell of Table 1 is marked §.
bool is_from_clusters(const std::string& cell);

/// The row of a printed table that starts with `name`.
const std::vector<std::string>& row_named(const paper::Table& table, std::string_view name);

/// Couplings with Jz = 1, from Jx/Jz and Jy/Jx as printed.
Couplings<Rational> couplings_from(const std::string& jx, const std::string& ratio);
Couplings<double> as_doubles(const Couplings<Rational>& j);
Couplings<Rational> exact_couplings(const Recipe& recipe);
Step couplings_step(const Couplings<Rational>& j);

/// The couplings of column 1 to 4 of Table 2.
Couplings<Rational> table2_couplings(int column);

/// The equation behind a row of Table 2, named as it is printed; null if it has none.
const paper::EquationRow* equation_labelled(const std::string& method);

}  // namespace isingtc::audit
