// A table is read in one way, or not at all. Each stage knows only the one before it:
//
//   bytes --iconv--> text --libcsv--> records --> header --> rows
//
// Whatever would change an answer is used, or is refused with its remedy.

#pragma once

#include "cli/table/decimal_mark.hpp"
#include "cli/table/unused_columns.hpp"

namespace isingtc::cli {

/// What the command line says of a table.
struct TableRequest {
  Roles roles;
  Options options;
  std::string encoding;
  std::optional<char> decimal_mark;
};

/// Rows are held a block at a time, which keeps the memory flat.
struct Block {
  std::vector<Row> rows;  ///< each with its numbers, or with a problem
  Cells notes;            ///< on how they were read
  bool is_last = false;
  std::string stop;  ///< why the rest of the file was not read, if so
};

class Table {
 public:
  /// Throws InvalidInput if the table has no header, or none with just one reading.
  Table(std::istream& input, const TableRequest& request);

  [[nodiscard]] const Header& header() const { return header_; }

  /// Throws InvalidInput if these rows raise a question that only the user can answer.
  Block next_block();

 private:
  Block take_block();

  Options options_;
  Text text_;
  const Header header_;
  Rows rows_;
  DecimalMark mark_;
  // These two are made from the first block.
  std::optional<Settings> settings_;
  std::optional<UnusedColumns> unused_;
};

}  // namespace isingtc::cli
