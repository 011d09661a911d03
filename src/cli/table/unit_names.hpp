#pragma once

#include "cli/table/words.hpp"

namespace isingtc::cli {

/// The unit that `text` is, in brackets or not, or nothing. One of ours is spelled as by `name_of`.
std::string unit_in(std::string_view text);

inline bool is_unit(std::string_view text) {
  return !unit_in(text).empty();
}

/// Whether it is a unit of energy, known to the calculator or not.
bool is_energy_unit(std::string_view text);

/// Whether `text` is kB, in any spelling.
bool is_boltzmann(std::string_view text);

/// The runs of words that spell a unit or kB, from the last to the first.
Words unit_spans(std::string_view text);

/// Whether it multiplies or divides by a power of ten, as "x1000" and "eV/100" do.
bool has_scaling(std::string_view text);

/// Such as 1000, 0.001, 1e-3 and 10^-3.
bool is_power_of_ten(std::string_view number);

/// Whether it is written as 10^-3 or 10⁻³ is.
bool is_raised_ten(std::string_view number);

}  // namespace isingtc::cli
