#include "cli/batch.hpp"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

#include <fmt/format.h>

#include "cli/batch_output.hpp"
#include "cli/table/reading.hpp"
#include "cli/table/row_numbers.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

/// Rows are held a block at a time, which keeps the memory flat.
constexpr std::size_t block_rows = 512;
constexpr std::size_t block_bytes = std::size_t{4} << 20;

struct Job {
  Row row;
  ExitStatus status = bad_input;
  std::string answer{};
  std::vector<std::string> warnings{};
};

Roles roles_for(const Arguments& args) {
  using enum Role::Kind;
  Roles roles{{"jx"}, {"jy"}, {"jz"}};
  if (args.solve == Problem::coupling) {
    roles = {{"tc", temperature, true, "tn"},
             {"jz"},
             {"jx", energy, false},
             {"ratio", ratio, false, "jy/jx"}};
  }
  if (args.columns) choose_columns(roles, *args.columns);
  return roles;
}

Options with_unit(Options options, Unit unit) {
  options.unit = unit;
  return options;
}

void complain_if_any(const std::string& message) {
  if (!message.empty()) output::complain(message);
}

/// The headings, with the units that the file gives elsewhere.
Cells labels_of(const Layout& layout) {
  Cells labels;
  for (const Column& column : layout.header.columns)
    labels.push_back(column.heading + column.added);
  // Scripts count on the other labels, even where they have a unit twice.
  for (const std::size_t cell : layout.header.read) {
    const Column& column = layout.header.columns[cell];
    if (column.heading.ends_with(column.added) && !are_all_positions(layout.roles))
      labels[cell] = column.heading;
  }
  return labels;
}

class Batch {
 public:
  Batch(std::istream& input, const Arguments& args)
      : args_(args),
        table_(input, roles_for(args), args.encoding),
        account_(account_of(table_.layout, args.options.unit)),
        options_(with_unit(args.options, account_.unit)),
        reading_(table_.layout, account_.energy),
        numbers_(table_.layout, args.decimal_mark),
        output_(labels_of(table_.layout), args.solve, options_, args.format) {}

  ExitStatus run() {
    output::write(output_.opening());
    std::string unreadable;
    for (bool more = true; more;) {
      std::vector<Job> jobs;
      try {
        more = read_block(jobs);
      } catch (const InvalidInput& error) {
        unreadable = error.what();
        more = false;
      }
      report_reading(jobs);
      process(jobs);
    }
    output::write(output_.closing());
    report_comments();
    warn_of_remarked_units();
    if (bad_rows_ > 0)
      output::complain(fmt::format("{} of {} rows were left out", bad_rows_, rows_));
    if (unreadable.empty()) return status_;
    output::complain(unreadable + "; the rest of the file was not read");
    return bad_input;
  }

 private:
  void report_comments() {
    const std::size_t count = table_.comments;
    const std::size_t like_rows = table_.comments_like_rows;
    constexpr std::string_view remedy = "put a first cell that starts with # in quotes";
    if (rows_ == 0 && like_rows > 0) {
      output::complain(fmt::format("every row was taken for a comment; {}", remedy));
      status_ = bad_input;
    } else if (count > 0) {
      std::string message =
          fmt::format("{} comment {} skipped", count, count == 1 ? "line was" : "lines were");
      if (like_rows > 0) message += fmt::format("; {} could be read if you {}", like_rows, remedy);
      output::complain(message);
    }
  }

  void warn_of_remarked_units() const {
    const bool has_unit = options_.unit != Unit::none;
    for (const std::string& unit : table_.layout.remarked_units) {
      const bool is_of_tc = has_unit && args_.solve == Problem::coupling && unit == "K";
      if (unit == name_of(options_.unit) || is_of_tc) continue;
      output::complain(fmt::format(
          "a title or comment speaks of {}, but the couplings were read {}", unit,
          has_unit ? fmt::format("in {}", name_of(options_.unit)) : "with no unit; see --unit"));
    }
  }

  bool read_block(std::vector<Job>& jobs) {
    for (std::size_t bytes = 0; jobs.size() < block_rows && bytes < block_bytes;) {
      auto row = table_.next();
      if (!row) return false;
      for (const std::string& cell : row->cells) bytes += sizeof(std::string) + cell.size();
      if (row->problem.empty()) {
        numbers_.prepare(*row);
        reading_.survey(*row);
      }
      jobs.push_back({std::move(*row)});
    }
    return true;
  }

  /// Before each block is solved, so that a long run that was misread can be stopped.
  void report_reading(const std::vector<Job>& jobs) {
    if (rows_ == 0) {
      complain_if_any(reading_.take_summary(first_good_row(jobs)));
      std::ranges::for_each(account_.warnings, output::complain);
    } else {
      complain_if_any(reading_.take_addition());
    }
    const std::string doubt = numbers_.warning();
    if (!doubt.empty() && is_news(doubt)) output::complain(doubt);
  }

  /// With its numbers as they are read.
  [[nodiscard]] std::optional<Row> first_good_row(const std::vector<Job>& jobs) const {
    for (const Job& job : jobs) {
      if (!job.row.problem.empty() || !table_.layout.fits(job.row.cells)) continue;
      Row row = job.row;
      numbers_.read(row);
      if (row.problem.empty()) return row;
    }
    return std::nullopt;
  }

  void process(std::vector<Job>& jobs) {
    const auto write_rows = [&](std::size_t first, std::size_t last) {
      std::string text;
      for (std::size_t i = first; i < last; ++i) text += finish(jobs[i]);
      output::write(text);
      output::show_progress(fmt::format("{} rows done", rows_));
    };
    for_each_case(jobs.size(), options_, [&](std::size_t i) { compute(jobs[i]); }, write_rows);
  }

  void compute(Job& job) const {
    if (!job.row.problem.empty()) return;
    const RowNumbers numbers = numbers_.read(job.row);
    if (!job.row.problem.empty()) return;
    try {
      solve(with_ties(numbers), job);
      warn_of_assumed_geometry(numbers, job);
      job.status = success;
    } catch (const InvalidInput& error) {
      numbers_.refuse(job.row, numbers, error.what());
    } catch (const ComputationFailed& error) {
      numbers_.refuse(job.row, numbers, error.what());
      job.status = failure;
    }
  }

  /// `numbers` follows the order of `roles_for`.
  void solve(const RowNumbers& numbers, Job& job) const {
    const auto keep = [&](const auto& result) {
      job.answer = output_.row(job.row, result);
      job.warnings = result.basis.warnings;
    };
    const auto given = [&](std::size_t role) { return numbers[role].value_or(""); };
    if (args_.solve == Problem::temperature) {
      keep(critical_temperature(given(0), given(1), given(2), options_));
    } else if (!numbers[2]) {
      keep(interchain_coupling(given(0), given(1), numbers[3].value_or(args_.ratio), options_));
    } else if (!numbers[3]) {
      keep(interplane_coupling(given(0), given(2), given(1), options_));
    } else {
      throw InvalidInput("give jx for planes or the ratio for chains, not both");
    }
  }

  /// A column that serves for two couplings is one measurement, unless each has its own errors.
  [[nodiscard]] RowNumbers with_ties(RowNumbers numbers) const {
    for (const Use& tied : table_.layout.header.uses) {
      for (const Use& source : table_.layout.header.uses) {
        const bool follows = tied.error == source.error ? tied.role > source.role : !tied.error;
        if (follows && tied.value == source.value && numbers[tied.role] && numbers[source.role] &&
            tied.kind == Role::Kind::energy && source.kind == Role::Kind::energy) {
          numbers[tied.role] = source.name;
        }
      }
    }
    return numbers;
  }

  /// An empty cell leaves a choice open on purpose, but "NA" may stand for a number not yet known.
  void warn_of_assumed_geometry(const RowNumbers& numbers, Job& job) const {
    if (args_.solve != Problem::coupling || numbers[2] || numbers[3]) return;
    for (const Use& use : table_.layout.header.uses) {
      const std::string& cell = job.row.cells[use.value];
      if (numbers[use.role] || cell.empty()) continue;
      job.warnings.push_back(
          fmt::format("rows with '{}' in {} are solved as chains, with Jy/Jx = {}", cell,
                      table_.layout.header.place_of(use.value), args_.ratio));
    }
  }

  /// True only the first time.
  bool is_news(const std::string& warning) { return warned_.insert(warning).second; }

  std::string finish(const Job& job) {
    ++rows_;
    status_ = std::max(status_, job.status);
    if (job.status != success) {
      ++bad_rows_;
      output::complain(job.row.problem);
      return "";
    }
    for (const std::string& warning : job.warnings) {
      if (!is_news(warning)) continue;
      output::complain(fmt::format("line {}: {}", job.row.line, warning));
    }
    return (rows_ - bad_rows_ > 1 ? output_.separator() : "") + job.answer;
  }

  const Arguments& args_;
  TableReader table_;
  Account account_;
  Options options_;
  Reading reading_;
  NumberReader numbers_;
  BatchOutput output_;
  std::set<std::string> warned_;
  std::size_t rows_ = 0;
  std::size_t bad_rows_ = 0;
  ExitStatus status_ = success;
};

}  // namespace

ExitStatus run_batch(const Arguments& args) {
  check(args.options);
  has_error(args.ratio, "--ratio");  // so that a malformed one is not blamed on every row
  const std::string& path = args.file;
  if (path == "-") return Batch(std::cin, args).run();
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InvalidInput(fmt::format("cannot open {}: {}", path, std::strerror(errno)));
  if (std::filesystem::is_directory(path)) throw InvalidInput(path + " is a folder, not a file");
  return Batch(file, args).run();
}

}  // namespace isingtc::cli
