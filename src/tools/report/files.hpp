#pragma once

#include <map>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "isingtc/audit/entry.hpp"
#include "tools/bar_table.hpp"

namespace isingtc::tools {

/// The report's files, by path within its folder. All are computed before any is written.
using Files = std::map<std::string, std::string>;
using Entries = std::vector<audit::Entry>;

/// A row for each estimate of Table 1. Roots that `bar_file` lacks are computed, as far as that
/// takes seconds, and are otherwise left empty.
std::vector<BarRow> bars_of_table1(const std::string& bar_file);

/// The audit and Tables 1 and 2 as text, CSV and JSON, and the tables that the site shows.
void add_tables(Files& files, const Entries& entries, const std::vector<BarRow>& bars);

/// What gnuplot draws. Lines that start with # head each file, and each set of rows in it.
void add_figure_data(Files& files, const Entries& entries, const std::vector<BarRow>& bars);
void add_scaling_data(Files& files);

/// What the article's diagrams and controls show.
void add_site_data(Files& files, const Entries& entries);

/// Lines of a key and its value.
struct Facts {
  template <class Value>
  void add(const std::string& key, const Value& value) {
    text += fmt::format("{}\t{}\n", key, value);
  }

  std::string text = "# key\tvalue\n";
};

/// The fit's terms and coefficients, for use without this program.
void add_surface_table(Files& files);

/// How well the fit does.
void add_surface_facts(Facts& facts);

/// By how much the Jx that an equation infers from the true Tc is too low, with Jy = ratio Jx.
double percent_too_low(paper::Equation equation, double jx, double ratio);

/// The same for the Jy that equation (1) infers between planes with Jx = Jz.
double percent_too_low_between_planes(double jy);

/// The true Jy between those planes below which equation (1) has no solution.
double least_inferred_planes();

void add_coupling_facts(Facts& facts);

/// The exponent nu, from the slopes of the bars' curves.
void add_exponent_facts(Facts& facts, const std::vector<BarRow>& rows);

void add_exercise_facts(Facts& facts);

/// The larger bars' sizes, roots and limits.
void add_bar_facts(Facts& facts, const std::vector<BarRow>& rows);

/// Every number that the prose may quote, by key.
void add_facts(Files& files, const Entries& entries, const std::vector<BarRow>& bars);

}  // namespace isingtc::tools
