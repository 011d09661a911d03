#include "cli/batch.hpp"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

#include <fmt/format.h>

#include "cli/batch_output.hpp"
#include "cli/table/decimal_mark.hpp"
#include "isingtc/front_end.hpp"
#include "isingtc/numeric/decimal.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::cli {
namespace {

/// Rows are held a block at a time, which keeps the memory flat.
constexpr std::size_t block_rows = 512;
constexpr std::size_t block_bytes = std::size_t{4} << 20;

struct Job {
  Row row;
  ExitStatus status = success;
  std::string output{};
  std::vector<std::string> warnings{};
};

class Batch {
 public:
  Batch(std::istream& input, const Options& options, Format format, std::optional<char> mark)
      : table_(input),
        options_(options),
        mark_(mark, table_.delimiter()),
        output_(table_.header().headings(), options, format) {
    table_.header().check(options.unit);
  }

  ExitStatus run() {
    write(output_.opening());
    std::string unreadable;
    for (bool more = true; more;) {
      std::vector<Job> jobs;
      try {
        more = read_block(jobs);
      } catch (const InvalidInput& error) {
        unreadable = error.what();
        more = false;
      }
      process(jobs);
    }
    write(output_.closing());
    if (bad_rows_ > 0) complain(fmt::format("{} of {} rows were left out", bad_rows_, rows_));
    if (unreadable.empty()) return status_;
    complain(unreadable + "; the rest of the file was not read");
    return bad_input;
  }

 private:
  bool read_block(std::vector<Job>& jobs) {
    for (std::size_t bytes = 0; jobs.size() < block_rows && bytes < block_bytes;) {
      auto row = table_.next();
      if (!row) return false;
      for (const std::string& cell : row->cells) bytes += sizeof(std::string) + cell.size();
      if (row->problem.empty()) {
        for (const std::size_t column : table_.header().coupling_columns()) {
          row->cells[column] = trimmed(row->cells[column]);
          mark_.learn_from(row->cells[column]);
        }
      }
      jobs.push_back({std::move(*row)});
    }
    return true;
  }

  void process(std::vector<Job>& jobs) {
    // The slow methods use all cores for each row, and write each row as soon as it is done.
    const std::size_t step = uses_all_cores(options_) ? 1 : jobs.size();
    for (std::size_t first = 0; first < jobs.size(); first += step) {
      numeric::parallel_for(step, [&](std::size_t i) { compute(jobs[first + i]); });
      std::string text;
      for (std::size_t i = first; i < first + step; ++i) text += finish(jobs[i]);
      write(text);
      show_progress(fmt::format("{} rows done", rows_));
    }
  }

  void compute(Job& job) const {
    job.status = bad_input;
    if (!job.row.problem.empty()) return;
    const auto [x, y, z] = table_.header().coupling_columns();
    auto& cells = job.row.cells;
    std::string place;
    try {
      for (const std::size_t column : {x, y, z}) {
        place = fmt::format("column {} ({})", column + 1, table_.header().headings()[column]);
        if (cells[column].empty()) throw InvalidInput("the cell is empty");
        cells[column] = mark_.normalise(cells[column]);
        numeric::parse_decimal(cells[column], "the cell");
      }
      place = fmt::format("columns {}, {} and {}", x + 1, y + 1, z + 1);
      const auto result = critical_temperature(cells[x], cells[y], cells[z], options_);
      job = {job.row, success, output_.row(job.row, result), result.basis.warnings};
    } catch (const InvalidInput& error) {
      job.row.problem = place + ": " + error.what();
    } catch (const ComputationFailed& error) {
      job.row.problem = place + ": " + error.what();
      job.status = failure;
    }
  }

  std::string finish(const Job& job) {
    ++rows_;
    status_ = std::max(status_, job.status);
    if (job.status != success) {
      ++bad_rows_;
      complain(fmt::format("line {}, {}", job.row.line, job.row.problem));
      return "";
    }
    for (const std::string& warning : job.warnings) {
      if (warned_.insert(warning).second)
        complain(fmt::format("line {}: {}", job.row.line, warning));
    }
    return (rows_ - bad_rows_ > 1 ? output_.separator() : "") + job.output;
  }

  TableReader table_;
  const Options& options_;
  DecimalMark mark_;
  BatchOutput output_;
  std::set<std::string> warned_;
  std::size_t rows_ = 0;
  std::size_t bad_rows_ = 0;
  ExitStatus status_ = success;
};

}  // namespace

ExitStatus run_batch(const std::string& path, const Options& options, Format format,
                     std::optional<char> decimal_mark) {
  check(options);
  if (path == "-") return Batch(std::cin, options, format, decimal_mark).run();
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InvalidInput(fmt::format("cannot open {}: {}", path, std::strerror(errno)));
  if (std::filesystem::is_directory(path)) throw InvalidInput(path + " is a folder, not a file");
  return Batch(file, options, format, decimal_mark).run();
}

}  // namespace isingtc::cli
