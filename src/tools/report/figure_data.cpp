#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/published.hpp"
#include "isingtc/paper/solve.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

using paper::checked_temperature, paper::Equation;
using Numbers = std::vector<double>;

/// gnuplot takes two empty lines as the end of a data set.
constexpr auto next_set = "\n\n";

std::string line(const Numbers& numbers) {
  return fmt::format("{:.6g}\n", fmt::join(numbers, " "));
}

/// One line for each of `count` points from `low` to `high`, evenly spaced in the logarithm.
template <class Row>
std::string log_spaced_lines(double low, double high, int count, const Row& row) {
  std::vector<std::string> lines(count);
  numeric::parallel_for(count, [&](std::size_t i) {
    lines[i] = line(row(high * std::pow(low / high, 1 - static_cast<double>(i) / (count - 1))));
  });
  return fmt::format("{}", fmt::join(lines, ""));
}

double true_tc(const Couplings<double>& j) {
  return bulk::Surface::committed().temperature(j).value;
}

double percent_error(double tc, const Couplings<double>& j) {
  return 100 * (tc / true_tc(j) - 1);
}

std::string table1_data() {
  const auto printed = audit::without_readers_rows(paper::published().table1);
  double weakest = 1;
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    weakest = std::min(weakest, std::stod(row->front()));
  }
  const std::string columns =
      fmt::format("# Jx/Jz kTc/Jz_at_Jy/Jx={}\n", fmt::join(paper::table1_ratios, " at_"));
  std::string text = "# Computed by equation (1).\n" + columns;
  text += log_spaced_lines(weakest, 1, 50, [](double jx) {
    Numbers row{jx};
    for (const char* ratio : paper::table1_ratios) {
      row.push_back(checked_temperature({jx, jx * std::stod(ratio), 1}));
    }
    return row;
  });
  text += next_set + ("# Published.\n" + columns);
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    Numbers numbers;
    for (const int column : {0, 1, 3, 4, 5, 6}) {
      numbers.push_back(numeric::plain_double(row->at(column)).value_or(NAN));
    }
    text += line(numbers);
  }
  return text;
}

std::string difference_data(const Entries& entries) {
  std::string text =
      "# The groups are 1: Table 1, 2: Table 2, 3: marked with a section sign, 4: the row IMFA.\n"
      "# entry computed_minus_published_in_last_digits group\n";
  double number = 0;
  for (const audit::Entry& entry : entries) {
    const auto difference = audit::difference(entry);
    if (entry.kind > audit::Kind::table2 || !difference) continue;
    const double table = entry.kind == audit::Kind::table1 ? 1 : 2;
    text +=
        line({++number, *difference, table + (entry.basis == audit::Basis::reconstructed ? 2 : 0)});
  }
  return text;
}

/// kTc by a method of Table 2, or NaN if it has no equation.
double temperature_by(const std::string& method, const Couplings<double>& j) {
  if (method == audit::mean_field_label) return paper::mean_field_temperature(j);
  const paper::EquationRow* row = audit::equation_labelled(method);
  if (row == nullptr) return NAN;
  if (row->equation == Equation::scaling) return checked_temperature(j);
  return numeric::to_double(paper::proven_temperature(row->equation, {j.x, j.y, 1}, 9).approximate);
}

/// For Jy = 0 and then Jy = Jx: the curves, and then the published points, under their titles. Each
/// row of Table 2 but Exact is a column.
std::string method_data() {
  paper::Table methods = paper::published().table2;
  methods.erase(methods.begin());
  std::erase_if(methods, [](const auto& row) { return row.front() == audit::exact_label; });
  std::string titles = "Jx";
  for (const auto& row : methods) {
    titles += fmt::format(" \"{}\"", row.front() == "Table 1" ? "paper" : row.front());
  }
  std::string text = "# Per cent by which each method's Tc is too high, with Jz = 1.\n";
  for (const int ratio : {0, 1}) {
    text += fmt::format("# Computed, for Jy/Jx = {}.\n", ratio);
    text += titles + '\n' + log_spaced_lines(0.005, 1, 40, [&](double jx) {
              const Couplings<double> j{jx, jx * ratio, 1};
              Numbers numbers{jx};
              for (const auto& row : methods) {
                numbers.push_back(percent_error(temperature_by(row.front(), j), j));
              }
              return numbers;
            });
    text += next_set + fmt::format("# Published, for Jy/Jx = {}.\n", ratio) + titles + '\n';
    for (const int column : {1 + ratio, 3 + ratio}) {
      const auto j = audit::as_doubles(audit::table2_couplings(column));
      Numbers numbers{j.x};
      for (const auto& row : methods) {
        numbers.push_back(percent_error(numeric::plain_double(row.at(column)).value_or(NAN), j));
      }
      text += line(numbers);
    }
    text += next_set;
  }
  return text;
}

std::string convergence_data(const std::vector<BarRow>& bars) {
  std::string text = "# A set for each Jx and Jy, with Jz = 1.\n";
  for (const std::string_view jx : convergence_jx) {
    for (const BarRow& row : bars) {
      if (row.jx != jx || !row.is_in_figure() || row.sizes_5_6.empty()) continue;
      const auto j = audit::as_doubles(audit::couplings_from(row.jx, row.ratio));
      text += "# larger_size per_cent_too_high Jx Jy\n";
      double larger_size = 3;
      for (const double tc : {checked_temperature(j), std::stod(row.sizes_3_4),
                              std::stod(row.sizes_4_5), std::stod(row.sizes_5_6)}) {
        text += line({larger_size, percent_error(tc, j), j.x, j.y});
        ++larger_size;
      }
      text += next_set;
    }
  }
  return text;
}

std::string error_map_data() {
  constexpr int steps = 30;
  std::string text = "# log10(Jx/Jz) log10(Jy/Jx) per_cent_by_which_equation_(1)_is_too_high\n";
  for (int step = 0; step <= steps; ++step) {
    const double ratio = std::pow(10, -3.0 * step / steps);
    text += log_spaced_lines(0.001, 1, steps + 1, [ratio](double jx) {
      return Numbers{std::log10(jx), std::log10(ratio),
                     claims::paper_error({jx, jx * ratio, 1}).percent.value};
    });
    text += '\n';
  }
  return text;
}

std::string error_cut_data() {
  const std::string columns = "# Jy/Jx per_cent_by_which_equation_(1)_is_too_high Jx/Jz\n";
  std::string text;
  for (const double jx : {1.0, 0.5, 0.2, 0.05, 0.002}) {
    text += "# Against the surface.\n" + columns;
    text += log_spaced_lines(1e-5, 1, 60, [jx](double ratio) {
      return Numbers{ratio, claims::paper_error({jx, jx * ratio, 1}).percent.value, jx};
    });
    text += next_set + ("# Against single measurements.\n" + columns);
    for (const bulk::Point& point : bulk::committed_points()) {
      if (point.j.x != jx) continue;
      const double estimate = checked_temperature(point.j);
      text += line({point.j.y / jx, 100 * (estimate / point.measured.tc - 1), jx});
    }
    text += next_set;
  }
  return text;
}

/// For the top of Table 1, each estimate's place and the growth rate of the walks there.
std::string proven_data(const Entries& entries) {
  constexpr double least_shown_jx = 0.1;
  const auto& facts = audit::entry_named(entries, "claim:upper-bound-proven").facts;
  std::string text = "# Jx/Jz Jy/Jx bound_on_the_growth_rate\n";
  for (const auto& [jx, ratio] : audit::published_estimates(paper::published().table1)) {
    const auto growth = facts.find(fmt::format("growth:table1:{}:{}", jx, ratio));
    if (growth == facts.end() || std::stod(jx) < least_shown_jx) continue;
    text += fmt::format("{} {} {}\n", jx, ratio, growth->second);
  }
  return text;
}

std::string coupling_error_data() {
  const std::string chains = log_spaced_lines(1e-4, 1, 13, [](double jx) {
    return Numbers{jx, percent_too_low(Equation::linear_chain, jx, 1),
                   percent_too_low(Equation::extended_linear_chain, jx, 1),
                   percent_too_low(Equation::scaling, jx, 1)};
  });
  // The points crowd towards the end, where the curve is steep.
  const double end = least_inferred_planes();
  const std::string planes = log_spaced_lines(end / 8, 1 - end, 16, [end](double excess) {
    return Numbers{end + excess, percent_too_low_between_planes(end + excess)};
  });
  return "# Between chains, with Jy = Jx: per cent by which each equation's Jx is too low.\n"
         "# true_Jx/Jz equation_(16) ELCA equation_(1)\n" +
         chains + next_set +
         "# Between planes, with Jx = Jz: the same for Jy.\n# true_Jy/Jz equation_(1)\n" +
         line({end, 100}) + planes;
}

}  // namespace

void add_figure_data(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  files["data/table1.dat"] = table1_data();
  files["data/differences.dat"] = difference_data(entries);
  files["data/methods.dat"] = method_data();
  files["data/convergence.dat"] = convergence_data(bars);
  files["data/error_map.dat"] = error_map_data();
  files["data/error_cuts.dat"] = error_cut_data();
  files["data/proven.dat"] = proven_data(entries);
  files["data/coupling_error.dat"] = coupling_error_data();
}

}  // namespace isingtc::tools
