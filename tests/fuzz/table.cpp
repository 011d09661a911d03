// Any bytes are a table or are refused. The first byte chooses the flags, and the rest is the file.

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "cli/table/reading.hpp"
#include "cli/table/row_numbers.hpp"
#include "isingtc/front_end.hpp"
#include "output/console.hpp"
#include "output/csv_writer.hpp"

void isingtc::output::complain(const std::string& /*message*/) {}

namespace {

using namespace isingtc;
using namespace isingtc::cli;

void expect(bool holds) {
  if (!holds) std::abort();
}

Roles roles_of(unsigned flags) {
  using enum Role::Kind;
  Roles roles{{"jx"}, {"jy"}, {"jz"}};
  if ((flags & 1) != 0) {
    roles = {
        {"tc", temperature, true, "tn"}, {"jz"}, {"jx", energy, false}, {"ratio", ratio, false}};
  }
  constexpr std::array lists{
      "", "", "", "1,2,3", "2,2,4,jz_err=3", "a,b,c", "jz=2", "1,2,3,jx_err=e"};
  if (const std::string_view list = lists.at(flags >> 1 & 7); !list.empty())
    choose_columns(roles, list);
  return roles;
}

/// No column in use keeps a conflict, or another unit than the one that it is read in.
void check_units(const Header& header, Unit unit) {
  for (const std::size_t cell : header.read) expect(header.columns.at(cell).conflict.empty());
  for (const Use& use : header.uses) {
    const std::string& stated = header.columns.at(use.value).unit;
    if (use.kind == Role::Kind::energy && find_unit(stated)) expect(find_unit(stated) == unit);
  }
}

/// A good row is text, and keeps its cells when it is written and read again.
void check_cells(const Row& row) {
  std::string line = output::csv_line(row.cells);
  line.pop_back();
  expect(row_cells(line, ',').size() == row.cells.size());
  static auto utf8 = Decoder::named("UTF-8", "UTF-16LE");
  if (utf8) utf8->take(line);
  expect(line.empty());
}

/// An unused number is never passed over.
void check_summary(Reading reading, const Header& header, const Row& row) {
  reading.survey(row);
  const std::string summary = reading.take_summary(row);
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (header.is_used(column) || !looks_numeric(row.cells[column])) continue;
    const std::size_t list = summary.find("; not used: ");
    expect(summary.find(fmt::format(" {}", column + 1), list) != std::string::npos);
  }
}

void read_table(unsigned flags, std::istream& input) {
  TableReader table(input, roles_of(flags), flags >> 5 == 7 ? "gbk" : "");
  const Account account = account_of(table.layout, (flags & 16) != 0 ? Unit::mev : Unit::none);
  check_units(table.layout.header, account.unit);
  const Reading reading(table.layout, account.energy);
  NumberReader reader(table.layout, flags >> 5 == 6 ? std::optional(',') : std::nullopt);
  for (std::size_t line = 0; auto row = table.next(); line = row->line) {
    expect(row->line > line && row->cells.size() == table.layout.header.columns.size());
    if (!row->problem.empty()) continue;
    check_cells(*row);
    reader.prepare(*row);
    const RowNumbers numbers = reader.read(*row);
    if (!row->problem.empty()) continue;
    for (const Use& use : table.layout.header.uses) expect(numbers.at(use.role) || !use.required);
    check_summary(reading, table.layout.header, *row);
    reader.refuse(*row, numbers, "this parses each number");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // Kept open, or iconv would load its modules again for every input.
  static const std::array converters{Decoder::named("WINDOWS-1252"), Decoder::named("GBK"),
                                     Decoder::named("UTF-16LE"), Decoder::named("UTF-32LE")};
  if (size == 0) return 0;
  std::istringstream input(std::string(data + 1, data + size));
  try {
    read_table(data[0], input);
  } catch (const InvalidInput& refusal) {
    expect(*refusal.what() != '\0');
  }
  return 0;
}
