#include "isingtc/api/units.hpp"

#include <cctype>

#include <fmt/format.h>

#include "isingtc/api/table.hpp"
#include "isingtc/api/unit_factors.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace {

using api::convention_table, api::ConventionRow, api::unit_table, api::UnitRow;
using numeric::parse_decimal, numeric::Rational;

struct Spellings {
  Unit id;
  std::vector<std::string_view> names;  ///< as `bare_spelling` leaves them
};

const std::vector<Spellings>& spellings() {
  static const std::vector<Spellings> table{
      {Unit::none, {"none"}},
      {Unit::kelvin, {"k", "kelvin", "\u212a", "\u00b0k"}},
      {Unit::mev, {"mev", "millielectronvolt", "milliev"}},
      {Unit::inverse_cm,
       {"cm-1", "cm\u22121", "cm\u20131", "cm\u207b\u00b9", "1/cm", "/cm", "invcm", "inversecm",
        "wavenumber", "1/centimeter"}},
      {Unit::ev, {"ev", "electronvolt"}},
      {Unit::mry, {"mry", "mryd", "millirydberg"}},
      {Unit::ry, {"ry", "ryd", "rydberg"}},
      {Unit::joule, {"j", "joule", "j/link", "j/bond"}},
      {Unit::millikelvin, {"mk", "millikelvin"}},
      {Unit::uev,
       {"uev", "\u00b5ev", "\u03bcev", "muev", "\\muev", "microev", "microelectronvolt"}},
      {Unit::thz, {"thz", "terahertz"}},
      {Unit::ghz, {"ghz", "gigahertz"}}};
  return table;
}

const Rational& exact_kelvin_in(const UnitRow& unit) {
  static const auto table = [] {
    const auto written = [](double number) { return parse_decimal(fmt::format("{}", number)); };
    std::vector<Rational> kelvins;
    kelvins.reserve(unit_table.size());
    for (const UnitRow& row : unit_table) {
      kelvins.push_back(written(row.joules) * written(row.multiple) / written(api::boltzmann));
    }
    return kelvins;
  }();
  return table[&unit - unit_table.data()];
}

/// In lower case, without the marks that raise an exponent, and in the singular.
std::string bare_spelling(std::string_view name) {
  std::string bare;
  for (const unsigned char letter : name) {
    if (std::string_view(" _^*{}()$").find(static_cast<char>(letter)) == name.npos) {
      bare += static_cast<char>(std::tolower(letter));
    }
  }
  if (bare.size() > 5 && bare.ends_with('s')) bare.pop_back();
  return bare;
}

/// 2S, or 2 where the spins are +-1.
int twice_the_spin(const Options& options) {
  const ConventionRow& convention = api::row_with_id(convention_table, options.convention);
  if (!options.doublet) return convention.has_doublet ? 1 : 2;
  if (!convention.has_doublet) {
    throw InvalidInput(
        fmt::format("a doublet goes with the conventions JSS and 2JSS; in {} the spins are +-1 "
                    "whatever their S",
                    convention.name));
  }
  std::string_view text = options.doublet->text();
  const bool in_halves = text.ends_with("/2");
  if (in_halves) text.remove_suffix(2);
  const bool is_decimal = text.find('/') == text.npos;
  const Rational twice = is_decimal ? parse_decimal(text, "the doublet") * (in_halves ? 1 : 2) : 0;
  if (denominator(twice) != 1 || twice < 1 || twice > 200) {
    throw InvalidInput(
        fmt::format("the doublet is one of 1/2, 1, 3/2 and so on up to 100, not '{}'",
                    options.doublet->text()));
  }
  return numerator(twice).convert_to<int>();
}

double bond_factor_of(const Options& options) {
  return api::bond_factor(api::row_with_id(convention_table, options.convention),
                          twice_the_spin(options) / 2.0);
}

}  // namespace

std::string_view name_of(Unit unit) {
  return api::row_with_id(unit_table, unit).name;
}

std::optional<Unit> find_unit(std::string_view name) {
  const std::string bare = bare_spelling(name);
  for (const Spellings& row : spellings()) {
    if (std::ranges::count(row.names, bare) > 0) return row.id;
  }
  return std::nullopt;
}

Unit unit_named(std::string_view name) {
  if (const auto unit = find_unit(name)) return *unit;
  api::refuse_name(unit_table, "unit", name);
}

Convention convention_named(std::string_view name) {
  return api::id_named(convention_table, "convention", name);
}

std::vector<Choice> unit_choices() {
  std::vector<Choice> choices;
  choices.reserve(unit_table.size());
  for (const UnitRow& row : unit_table) {
    choices.push_back({std::string(row.name), std::string(row.summary)});
  }
  return choices;
}

std::vector<Choice> convention_choices() {
  std::vector<Choice> choices;
  choices.reserve(convention_table.size());
  for (const ConventionRow& row : convention_table) {
    choices.push_back({std::string(row.name), api::hamiltonian_of({.convention = row.id})});
  }
  return choices;
}

Rational api::to_paper_coupling(const Options& options) {
  return exact_kelvin_in(row_with_id(unit_table, options.unit)) * Rational(bond_factor_of(options));
}

double api::rounded_paper_coupling(const Options& options) {
  return kelvin_in(row_with_id(unit_table, options.unit)) * bond_factor_of(options);
}

std::string api::hamiltonian_of(const Options& options) {
  const int twice = twice_the_spin(options);
  const ConventionRow& convention = row_with_id(convention_table, options.convention);
  return fmt::format("H = -{}sum J {} = +-{}{}, each bond once", convention.count == 2 ? "2 " : "",
                     convention.has_doublet ? "Sz Sz', Sz" : "s s', s",
                     twice % 2 == 0 ? twice / 2 : twice, twice % 2 == 0 ? "" : "/2");
}

}  // namespace isingtc
