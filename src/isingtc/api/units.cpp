#include "isingtc/api/units.hpp"

#include <cctype>

#include <fmt/format.h>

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
  std::vector<std::string_view> spellings;  ///< as `bare_spelling` leaves them
  double rounded_kelvin = numeric::to_double(kelvin);
};

const std::vector<UnitRow>& unit_table() {
  static const auto table = [] {
    // k, e, h and c are exact in the SI. The rydberg is CODATA's of 2022, and good to 12 digits.
    const Rational joule = 1 / parse_decimal("1.380649e-23");
    const Rational ev = joule * parse_decimal("1.602176634e-19");
    const Rational hertz = joule * parse_decimal("6.62607015e-34");
    const Rational hc = hertz * parse_decimal("29979245800");
    const Rational rydberg = ev * parse_decimal("13.605693122990");
    return std::vector<UnitRow>{
        {Unit::none, "none", "kTc is in the unit of the couplings", 1, {"none"}},
        {Unit::kelvin, "K", "J/k, in kelvin", 1, {"k", "kelvin", "\u212a", "\u00b0k"}},
        {Unit::mev, "meV", "as TB2J writes", ev / 1000, {"mev", "millielectronvolt", "milliev"}},
        {Unit::inverse_cm,
         "cm-1",
         "wavenumbers",
         hc,
         {"cm-1", "cm\u22121", "cm\u20131", "cm\u207b\u00b9", "1/cm", "/cm", "invcm", "inversecm",
          "wavenumber", "1/centimeter"}},
        {Unit::ev, "eV", "electronvolts", ev, {"ev", "electronvolt"}},
        {Unit::mry, "mRy", "as UppASD writes", rydberg / 1000, {"mry", "mryd", "millirydberg"}},
        {Unit::ry, "Ry", "rydbergs", rydberg, {"ry", "ryd", "rydberg"}},
        {Unit::joule, "J", "joules, as VAMPIRE writes", joule, {"j", "joule", "j/link", "j/bond"}},
        {Unit::millikelvin, "mK", "J/k, in millikelvin", Rational(1, 1000), {"mk", "millikelvin"}},
        {Unit::uev,
         "ueV",
         "microelectronvolts",
         ev / 1'000'000,
         {"uev", "\u00b5ev", "\u03bcev", "muev", "\\muev", "microev", "microelectronvolt"}},
        {Unit::thz,
         "THz",
         "J/h, in terahertz",
         hertz * numeric::power_of_ten(12),
         {"thz", "terahertz"}},
        {Unit::ghz,
         "GHz",
         "J/h, in gigahertz",
         hertz * numeric::power_of_ten(9),
         {"ghz", "gigahertz"}}};
  }();
  return table;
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

struct ConventionRow {
  Convention id;
  std::string_view name;
  int count;  ///< of each bond in the sum
  bool has_doublet;
};

constexpr std::array<ConventionRow, 4> convention_table{{
    {Convention::sigma, "sigma", 1, false},
    {Convention::jss, "JSS", 1, true},
    {Convention::two_jss, "2JSS", 2, true},
    {Convention::two_sigma, "2sigma", 2, false},
}};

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

}  // namespace

std::string_view name_of(Unit unit) {
  return api::row_with_id(unit_table(), unit).name;
}

std::optional<Unit> find_unit(std::string_view name) {
  const std::string bare = bare_spelling(name);
  for (const UnitRow& row : unit_table()) {
    if (std::ranges::count(row.spellings, bare) > 0) return row.id;
  }
  return std::nullopt;
}

Unit unit_named(std::string_view name) {
  if (const auto unit = find_unit(name)) return *unit;
  api::refuse_name(unit_table(), "unit", name);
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
  choices.reserve(convention_table.size());
  for (const ConventionRow& row : convention_table) {
    choices.push_back({std::string(row.name), api::hamiltonian_of({.convention = row.id})});
  }
  return choices;
}

Rational api::to_paper_coupling(const Options& options) {
  const Rational spin = Rational(twice_the_spin(options)) / 2;
  return row_with_id(unit_table(), options.unit).kelvin * spin * spin *
         row_with_id(convention_table, options.convention).count;
}

double api::rounded_paper_coupling(const Options& options) {
  const double spin = twice_the_spin(options) / 2.0;
  return row_with_id(unit_table(), options.unit).rounded_kelvin *
         (spin * spin * row_with_id(convention_table, options.convention).count);
}

std::string api::hamiltonian_of(const Options& options) {
  const int twice = twice_the_spin(options);
  const ConventionRow& convention = row_with_id(convention_table, options.convention);
  return fmt::format("H = -{}sum J {} = +-{}{}, each bond once", convention.count == 2 ? "2 " : "",
                     convention.has_doublet ? "Sz Sz', Sz" : "s s', s",
                     twice % 2 == 0 ? twice / 2 : twice, twice % 2 == 0 ? "" : "/2");
}

}  // namespace isingtc
