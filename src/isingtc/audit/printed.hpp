// Numbers as the paper prints them.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/numeric/decimal.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

using numeric::Rational;

/// The cell that has a value computed as the reader's own.
inline constexpr const char* nothing_published = "?";

/// The rows of Table 2 that are treated apart.
inline constexpr const char* mean_field_label = "MFA";
inline constexpr const char* quoted_method_label = "ILCA";
inline constexpr const char* exact_label = "Exact";

inline constexpr int table2_columns = 4;

/// One unit in the last place of a printed number.
Rational last_place(const std::string& printed);

/// Compares `printed` with a positive true value known to lie in [low, high). With `must_truncate`,
/// agreeing only after rounding is a mismatch.
Verdict judge(const std::string& printed, const Rational& low, const Rational& high,
              bool must_truncate);

/// A cell of Table 1 without its footnote mark.
std::string without_footnote(const std::string& cell);

/// A heading as it stands in an id: in lower case, without spaces or brackets.
std::string as_id(const std::string& heading);

/// Whether this cell of Table 1 is marked §.
bool is_from_clusters(const std::string& cell);

/// Whether a cell in the last column of Table 1 is computed from bars of sizes 1 to 4.
bool is_extrapolated(const std::string& cell);

bool is_published(const std::string& cell);

/// Table 1 or 2, less the rows in which nothing is published.
paper::Table without_readers_rows(paper::Table table);

/// Jx/Jz and Jy/Jx, as printed.
struct Estimated {
  std::string jx, ratio;
};

/// Where Table 1 has a published root of equation (1), row by row.
std::vector<Estimated> published_estimates(const paper::Table& table1);

/// The row of a printed table that starts with `name`.
const std::vector<std::string>& row_named(const paper::Table& table, std::string_view name);

/// Couplings with Jz = 1, from Jx/Jz and Jy/Jx as printed.
Couplings<Rational> couplings_from(const std::string& jx, const std::string& ratio);
Couplings<double> as_doubles(const Couplings<Rational>& j);
Couplings<Rational> exact_couplings(const Recipe& recipe);
Step couplings_step(const Couplings<Rational>& j);

/// The couplings of column 1 to 4 of Table 2.
Couplings<Rational> table2_couplings(int column);

/// Whether no equation of ours gives this entry of Table 2.
bool is_quoted_in_table2(const std::string& method, int column);

/// The one that a cell such as "equation (14)" names; null if it names none that is solved.
const paper::EquationRow* equation_cited_in(const std::string& cell);

/// The equation behind a row of Table 2, named as it is printed; null if it has none.
const paper::EquationRow* equation_labelled(const std::string& method);

}  // namespace isingtc::audit
