#pragma once

#include "cli/table/words.hpp"

namespace isingtc::cli {

/// The unit that `text` is, in brackets or not, or nothing. One of ours is spelled as by `name_of`.
std::string unit_in(std::string_view text);

inline bool is_unit(std::string_view text) {
  return !unit_in(text).empty();
}

/// Whether `text` is kB, in any spelling.
bool is_boltzmann(std::string_view text);

/// The runs of words that spell a unit or kB, from the last to the first.
Words unit_spans(std::string_view text);

}  // namespace isingtc::cli
