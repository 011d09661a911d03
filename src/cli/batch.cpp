#include "cli/batch.hpp"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

#include <fmt/format.h>

#include "cli/batch_output.hpp"
#include "cli/table/numbers.hpp"
#include "cli/table/table.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

struct Outcome {
  ExitStatus status = bad_input;
  std::string text{};  ///< the row of the output
  std::vector<std::string> warnings{};
};

TableRequest request_of(const Arguments& args) {
  Roles roles = roles_of(args.solve);
  if (args.columns) choose_columns(roles, *args.columns);
  return {roles, args.options, args.encoding, args.decimal_mark};
}

Options with_unit(Options options, Unit unit) {
  options.unit = unit;
  return options;
}

Cells texts_of(const std::vector<Heading>& headings) {
  Cells texts;
  for (const Heading& heading : headings) texts.push_back(heading.text);
  return texts;
}

/// As Jxx and Jzz are, in the models that have an exchange for each component of the spins.
bool are_named_like_spin_components(const Columns& columns) {
  return std::ranges::any_of(columns.sources, [&](const Source& source) {
    return is_among(columns.headings[source.value].name, "jxx jyy jzz jxy");
  });
}

class Batch {
 public:
  Batch(std::istream& input, const Arguments& args)
      : args_(args),
        table_(input, request_of(args)),
        columns_(table_.header().columns),
        options_(with_unit(args.options, table_.header().units.known())),
        output_(texts_of(columns_.headings), args.solve, options_, args.format) {}

  ExitStatus run() {
    Block block = table_.next_block();
    // The text format says so at its end.
    if (args_.format != Format::text && are_named_like_spin_components(columns_)) {
      output::complain(fmt::format("the model is {}", model_description));
    }
    output::write(output_.opening());
    process(block);
    while (!block.is_last) {
      block = later_block();
      process(block);
    }
    output::write(output_.closing());
    if (bad_rows_ > 0) {
      output::complain(fmt::format("{} of {} rows were left out", bad_rows_, rows_));
    }
    if (block.stop.empty()) return status_;
    output::complain(block.stop + "; the rest of the file was not read");
    return bad_input;
  }

 private:
  /// The output has begun by now, and so has to be closed whatever is refused.
  Block later_block() {
    try {
      return table_.next_block();
    } catch (const InvalidInput& refusal) {
      return {.rows = {}, .notes = {}, .is_last = true, .stop = refusal.what()};
    }
  }

  /// The notes come first, so that a long run that was misread can be stopped.
  void process(Block& block) {
    std::ranges::for_each(block.notes, output::complain);
    std::vector<Outcome> outcomes(block.rows.size());
    const auto compute_row = [&](std::size_t i) { outcomes[i] = compute(block.rows[i]); };
    const auto write_rows = [&](std::size_t first, std::size_t last) {
      std::string text;
      for (std::size_t i = first; i < last; ++i) text += finish(block.rows[i], outcomes[i]);
      output::write(text);
      output::show_progress(fmt::format("{} rows done", rows_));
    };
    for_each_case(outcomes.size(), options_, compute_row, write_rows);
  }

  Outcome compute(Row& row) const {
    if (!row.problem.empty()) return {bad_input};
    try {
      return solve(row);
    } catch (const InvalidInput& error) {
      refuse_numbers(row, columns_, error.what());
      return {bad_input};
    } catch (const ComputationFailed& error) {
      refuse_numbers(row, columns_, error.what());
      return {failure};
    }
  }

  /// The numbers follow the order of `roles_of`.
  [[nodiscard]] Outcome solve(const Row& row) const {
    const auto written = [&](const auto& result) {
      return Outcome{success, output_.row(row, result), result.basis.warnings};
    };
    const auto given = [&](std::size_t role) { return row.numbers[role].value_or(""); };
    if (args_.solve == Problem::temperature) {
      return written(critical_temperature(given(0), given(1), given(2), options_));
    }
    const std::optional<Number>& jx = row.numbers[2];
    const std::optional<Number>& ratio = row.numbers[3];
    if (jx && ratio) throw InvalidInput("give jx for planes or the ratio for chains, not both");
    if (jx) return written(interplane_coupling(given(0), *jx, given(1), options_));
    return written(interchain_coupling(given(0), given(1), ratio.value_or(args_.ratio), options_));
  }

  std::string finish(const Row& row, const Outcome& outcome) {
    ++rows_;
    status_ = std::max(status_, outcome.status);
    if (outcome.status != success) {
      ++bad_rows_;
      output::complain(row.problem);
      return "";
    }
    for (const std::string& warning : outcome.warnings) {
      const bool is_new = warned_.insert(warning).second;
      if (is_new) output::complain(fmt::format("line {}: {}", row.line, warning));
    }
    return (rows_ - bad_rows_ > 1 ? output_.separator() : "") + outcome.text;
  }

  const Arguments& args_;
  Table table_;
  const Columns& columns_;
  Options options_;
  BatchOutput output_;
  std::set<std::string> warned_;
  std::size_t rows_ = 0;
  std::size_t bad_rows_ = 0;
  ExitStatus status_ = success;
};

}  // namespace

ExitStatus run_batch(const Arguments& args) {
  check(args.options);
  // A malformed one would otherwise be blamed on every row.
  if (args.ratio != assumed_ratio) has_error(args.ratio, "--ratio");
  const std::string& path = args.file;
  if (path == "-") return Batch(std::cin, args).run();
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InvalidInput(fmt::format("cannot open {}: {}", path, std::strerror(errno)));
  if (std::filesystem::is_directory(path)) throw InvalidInput(path + " is a folder, not a file");
  return Batch(file, args).run();
}

}  // namespace isingtc::cli
