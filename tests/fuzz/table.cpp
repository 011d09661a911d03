// Any bytes are a table or are refused. The first byte chooses the flags, and the rest is the file.

#include "cli/table/table.hpp"

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "cli/table/numbers.hpp"
#include "isingtc/api/units.hpp"
#include "output/csv_writer.hpp"

// The reader asks the calculator only for the Hamiltonian, and the rest of it is slow to compile.
isingtc::Basis isingtc::basis_of(const Options& options, Problem /*problem*/) {
  Basis basis;
  basis.hamiltonian = api::hamiltonian_of(options);
  return basis;
}

namespace {

using namespace isingtc;
using namespace isingtc::cli;

void expect(bool holds) {
  if (!holds) std::abort();
}

TableRequest request_of(unsigned flags) {
  TableRequest request;
  request.roles = roles_of((flags & 1) != 0 ? Problem::coupling : Problem::temperature);
  constexpr std::array lists{
      "", "", "", "1,2,3", "2,2,4,jz_err=3", "a,b,c", "jz=2", "1,2,3,jx_err=e"};
  const std::string_view list = lists.at(flags >> 1 & 7);
  if (!list.empty()) choose_columns(request.roles, list);
  if ((flags & 16) != 0) request.options.unit = Unit::mev;
  if (flags >> 5 == 6) request.decimal_mark = ',';
  if (flags >> 5 == 7) request.encoding = "gbk";
  return request;
}

/// No column in use keeps a fault, or another unit than the one that it is read in.
void check_units(const Header& header) {
  const Columns& columns = header.columns;
  for (const std::size_t column : columns.used) expect(columns.headings.at(column).fault.empty());
  for (const Source& source : columns.sources) {
    const std::string& stated = columns.headings.at(source.value).unit;
    const bool is_ratio = source.role.kind == Role::Kind::ratio;
    expect(is_ratio || stated.empty() || stated == header.units.of(source.role.kind));
  }
}

/// A good row has its numbers, and keeps its cells when it is written and read again.
void check_row(Row& row, const Columns& columns) {
  for (const Source& source : columns.sources) {
    expect(row.numbers.at(source.role_index) || !source.role.required);
  }
  std::string line = output::csv_line(row.cells);
  line.pop_back();
  expect(split(line, Delimiter::comma).cells.size() == row.cells.size());
  refuse_numbers(row, columns, "this parses each number");
}

/// An unused number is never passed over.
void check_notes(const Block& block, const Columns& columns) {
  const std::string notes = fmt::format("{}", fmt::join(block.notes, "\n"));
  for (const Row& row : block.rows) {
    for (std::size_t column = 0; column < columns.width() && row.problem.empty(); ++column) {
      const std::string& name = columns.headings[column].name;
      const bool may_be_setting = name == "doublet" || name.find("mask") != name.npos ||
                                  columns.headings[column].text.size() > name.size() ||
                                  name.find("unit") != name.npos;
      if (columns.is_used(column) || may_be_setting || !looks_numeric(row.cells[column])) continue;
      expect(notes.find(fmt::format(" {}", column + 1), notes.find("not used: ")) != notes.npos);
    }
  }
}

void read_table(unsigned flags, std::istream& input) {
  Table table(input, request_of(flags));
  const Columns& columns = table.header().columns;
  check_units(table.header());
  std::size_t line = 0;
  for (bool is_last = false; !is_last;) {
    Block block = table.next_block();
    is_last = block.is_last;
    if (line == 0) check_notes(block, columns);
    for (Row& row : block.rows) {
      expect(row.line > line && row.cells.size() == columns.width());
      line = row.line;
      if (row.problem.empty()) check_row(row, columns);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // Kept open, or iconv would load its module again for every input.
  [[maybe_unused]] static iconv_t converter = iconv_open("UTF-8", "GBK");
  if (size == 0) return 0;
  std::istringstream input(std::string(data + 1, data + size));
  try {
    read_table(data[0], input);
  } catch (const InvalidInput& refusal) {
    expect(*refusal.what() != '\0');
  }
  return 0;
}
