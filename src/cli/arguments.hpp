#pragma once

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

enum class Command { tc, coupling, compare, batch, bar, audit };
enum class Format { text, json, csv };
enum ExitStatus { success = 0, failure = 1, bad_input = 2 };

/// The command line, checked for form. Numbers stay text, so that they are read exactly.
struct Arguments {
  Command command{};
  Format format = Format::text;
  Options options;
  std::string x, y, z;  ///< the three couplings, J or K
  std::string tc;
  std::string ratio = assumed_ratio;
  bool holds_jx = false;  ///< `coupling` is asked about planes
  std::string selection;
  bool script = false;
  std::string file = "-";
  std::optional<char> decimal_mark;
  std::optional<std::string> columns;
  std::string encoding;
  Problem solve = Problem::temperature;
  int size = 0;
};

/// Nothing if help or the version was asked for, and printed. Throws InvalidInput for bad usage.
std::optional<Arguments> parse_arguments(int argc, const char* const* argv);

}  // namespace isingtc::cli
