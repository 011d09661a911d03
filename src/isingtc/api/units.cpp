#include "isingtc/api/units.hpp"

#include "isingtc/api/table.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace {

using numeric::parse_decimal, numeric::Rational;

struct UnitRow {
  Unit id;
  std::string_view name;
  std::string_view summary;
  Rational kelvin;
};

const std::vector<UnitRow>& unit_table() {
  static const auto table = [] {
    // k, e, h and c are exact in the SI.
    const Rational joule = 1 / parse_decimal("1.380649e-23");
    const Rational ev = joule * parse_decimal("1.602176634e-19");
    const Rational hc = joule * parse_decimal("6.62607015e-34") * parse_decimal("29979245800");
    return std::vector<UnitRow>{{Unit::none, "none", "kTc is in the unit of the couplings", 1},
                                {Unit::kelvin, "K", "J/k, in kelvin", 1},
                                {Unit::mev, "meV", "millielectronvolts", ev / 1000},
                                {Unit::inverse_cm, "cm-1", "wavenumbers", hc}};
  }();
  return table;
}

struct ConventionRow {
  Convention id;
  std::string_view name;
  std::string_view hamiltonian;
  int divisor;
};

constexpr std::array<ConventionRow, 3> convention_table{{
    {Convention::sigma, "sigma", "H = -sum J s s', s = +-1, each bond once", 1},
    {Convention::jss, "JSS", "H = -sum J Sz Sz', Sz = +-1/2, each bond once", 4},
    {Convention::two_jss, "2JSS", "H = -2 sum J Sz Sz', Sz = +-1/2, each bond once", 2},
}};

}  // namespace

std::string_view name_of(Unit unit) {
  return api::row_with_id(unit_table(), unit).name;
}

Unit unit_named(std::string_view name) {
  return api::id_named(unit_table(), "unit", name);
}

Convention convention_named(std::string_view name) {
  return api::id_named(convention_table, "convention", name);
}

std::vector<Choice> unit_choices() {
  std::vector<Choice> choices;
  for (const UnitRow& row : unit_table()) {
    choices.push_back({std::string(row.name), std::string(row.summary)});
  }
  return choices;
}

std::vector<Choice> convention_choices() {
  std::vector<Choice> choices;
  for (const ConventionRow& row : convention_table) {
    choices.push_back({std::string(row.name), api::hamiltonian_of({.convention = row.id})});
  }
  return choices;
}

Rational api::to_paper_coupling(const Options& options) {
  return row_with_id(unit_table(), options.unit).kelvin /
         row_with_id(convention_table, options.convention).divisor;
}

std::string api::hamiltonian_of(const Options& options) {
  return std::string(row_with_id(convention_table, options.convention).hamiltonian);
}

}  // namespace isingtc
