#include "cli/table/table.hpp"

#include "cli/table/numbers.hpp"
#include "cli/table/summary.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t block_rows = 512;
constexpr std::size_t block_bytes = std::size_t{4} << 20;

}  // namespace

Table::Table(std::istream& input, const TableRequest& request)
    : options_(request.options),
      text_(input, request.encoding),
      header_(read_header(text_, request.roles, request.options.unit)),
      rows_(text_, header_),
      mark_(header_, request.decimal_mark) {}

Block Table::next_block() {
  Block block = take_block();
  const bool is_first = !settings_;
  Settings& settings = is_first ? settings_.emplace(header_, options_, block.rows) : *settings_;
  if (!unused_) unused_.emplace(header_, settings, block.rows);

  const std::vector<std::size_t> unused = unused_->find_numbers(block.rows);
  mark_.learn_from(block.rows);
  for (Row& row : block.rows) {
    if (row.problem.empty()) settings.check(row);
    if (row.problem.empty()) read_numbers(row, header_, mark_);
  }

  if (is_first) {
    block.notes.push_back(summary_of(header_, block.rows, unused));
  } else if (!unused.empty()) {
    block.notes.push_back("with numbers further down, and " + unused_text(header_.columns, unused));
  }
  std::erase(block.notes, "");
  return block;
}

Block Table::take_block() {
  Block block;
  try {
    for (std::size_t bytes = 0; block.rows.size() < block_rows && bytes < block_bytes;) {
      std::optional<Row> row = rows_.next();
      block.is_last = !row;
      if (!row) break;
      for (const std::string& cell : row->cells) bytes += sizeof(std::string) + cell.size();
      if (row->is_totals) {
        block.notes.push_back(
            fmt::format("line {} is a row of totals, and is left out", row->line));
      } else {
        block.rows.push_back(std::move(*row));
      }
    }
  } catch (const InvalidInput& refusal) {
    block.is_last = true;
    block.stop = refusal.what();
  }
  return block;
}

}  // namespace isingtc::cli
