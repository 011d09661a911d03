// What each unit and convention stands for. The browser can use this file.

#pragma once

#include "isingtc/isingtc.hpp"

namespace isingtc::api {

// k, e, h and c are exact in the SI. The rydberg is CODATA's of 2022, and good to 12 digits. Each
// double here stands for the decimal that is written, which exact arithmetic reads back from it.
inline constexpr double boltzmann = 1.380649e-23;
inline constexpr double electronvolt = 1.602176634e-19;
inline constexpr double planck = 6.62607015e-34;

struct UnitRow {
  Unit id;
  std::string_view name;
  std::string_view summary;
  double joules;  ///< in a unit, of which this one is a `multiple`
  double multiple;
};

inline constexpr std::array<UnitRow, 12> unit_table{{
    {Unit::none, "none", "kTc is in the unit of the couplings", boltzmann, 1},
    {Unit::kelvin, "K", "J/k, in kelvin", boltzmann, 1},
    {Unit::mev, "meV", "as TB2J writes", electronvolt, 1e-3},
    {Unit::inverse_cm, "cm-1", "wavenumbers", planck, 29979245800},
    {Unit::ev, "eV", "electronvolts", electronvolt, 1},
    {Unit::mry, "mRy", "as UppASD writes", electronvolt, 13.605693122990e-3},
    {Unit::ry, "Ry", "rydbergs", electronvolt, 13.605693122990},
    {Unit::joule, "J", "joules, as VAMPIRE writes", 1, 1},
    {Unit::millikelvin, "mK", "J/k, in millikelvin", boltzmann, 1e-3},
    {Unit::uev, "ueV", "microelectronvolts", electronvolt, 1e-6},
    {Unit::thz, "THz", "J/h, in terahertz", planck, 1e12},
    {Unit::ghz, "GHz", "J/h, in gigahertz", planck, 1e9},
}};

struct ConventionRow {
  Convention id;
  std::string_view name;
  int count;  ///< of each bond in the sum
  bool has_doublet;
};

inline constexpr std::array<ConventionRow, 4> convention_table{{
    {Convention::sigma, "sigma", 1, false},
    {Convention::jss, "JSS", 1, true},
    {Convention::two_jss, "2JSS", 2, true},
    {Convention::two_sigma, "2sigma", 2, false},
}};

constexpr double kelvin_in(const UnitRow& unit) {
  return unit.joules / boltzmann * unit.multiple;
}

/// The paper's J for a coupling of 1, between doublets Sz = +-`spin`. It is exact.
constexpr double bond_factor(const ConventionRow& convention, double spin) {
  return convention.count * (convention.has_doublet ? spin * spin : 1);
}

}  // namespace isingtc::api
