#include "cli/table/declarations.hpp"

#include "cli/table/yaml.hpp"

namespace isingtc::cli {
namespace {

bool declares_columns(const std::string& line) {
  constexpr std::size_t latest_name = std::string_view("# - {").size();
  return opens_ecsv(line) || (is_ecsv_item(line) && line.find("name:") <= latest_name);
}

/// Sorts the lines above an ECSV header.
class Declarations {
 public:
  void add(const std::string& line) {
    const std::string text(without_mark(line));
    constexpr std::size_t margin = std::string_view("# ").size();
    const bool opens_section =
        line.find(text) <= margin && text.find(':') != text.npos && text[0] != '-';
    if (opens_section) section_ = text.starts_with("meta") ? Section::meta : Section::columns;
    if (text.find("__serialized_columns__") != text.npos) section_ = Section::repeats;
    if (line.starts_with("# meta:") && list_indent_ == line.npos) is_meta_first = true;

    if (section_ == Section::meta || line.starts_with("##")) {
      remarks.push_back(line);
    } else if (section_ == Section::columns) {
      add_to_entry(line, text, opens_section);
    }
  }

  std::vector<Cells> entries{Cells()};  ///< each the lines of one column, or of a key beside them
  Cells remarks;
  bool is_meta_first = false;

 private:
  /// Astropy says again, among the table's meta, what it has declared of some columns.
  enum class Section { columns, meta, repeats };

  void add_to_entry(const std::string& line, const std::string& text, bool opens_section) {
    const std::size_t dash = line.find('-');
    if (text.starts_with("- ") || text == "-") list_indent_ = std::min(list_indent_, dash);
    const bool opens_item = text.starts_with('-') && dash == list_indent_;
    if (opens_section || opens_item) entries.emplace_back();
    entries.back().push_back(line);
  }

  Section section_ = Section::columns;
  std::size_t list_indent_ = std::string::npos;  ///< a deeper list is inside an entry
};

Column& declared_column(const std::string& entry, const Cells& units,
                        std::vector<Column>& columns) {
  const Cells names = values_of("name", entry);
  const bool is_matched = names.size() == 1 && units[0] != unseen_value &&
                          std::ranges::count(columns, names[0], &Column::heading) == 1;
  if (!is_matched) fail("this declared unit cannot be matched to a column: {}", entry);
  return *std::ranges::find(columns, names[0], &Column::heading);
}

bool is_plainly_named(const std::string& entry, const std::string& name) {
  const bool is_on_first_line = entry.find("name: " + name) < entry.find('\n');
  return is_on_first_line && name.find_first_of(",}") == name.npos;
}

void declare_unit(Column& column, const std::string& unit, bool is_shown) {
  column.add_unit(unit, is_shown ? unit : "");
  // Astropy minds the case of a symbol: to it, k is not K but a wavenumber.
  constexpr std::size_t longest_unit_symbol = 3;
  const bool only_looks_like_ours =
      unit.size() <= longest_unit_symbol && find_unit(unit) && unit != unit_in(unit);
  if (only_looks_like_ours) {
    column.conflict = "it is declared in " + unit + ", not in " + unit_in(unit);
  }
}

}  // namespace

bool opens_ecsv(std::string_view line) {
  return line.starts_with("# %ECSV");
}

bool is_ecsv_item(std::string_view line) {
  return line.starts_with("# - ");
}

Cells add_declared_units(const Cells& above, std::vector<Column>& columns) {
  if (std::ranges::none_of(above, declares_columns)) return above;
  Declarations declarations;
  for (const std::string& line : above) declarations.add(line);
  for (const Cells& lines : declarations.entries) {
    const std::string whole = joined_yaml(lines);
    // A column's meta is the user's own, and may have a name or a unit too.
    const std::string entry = yaml_without("meta", lines);
    const Cells units = values_of("unit", entry);
    if (units.empty()) {
      declarations.remarks.push_back(whole);
      continue;
    }
    Column& column = declared_column(entry, units, columns);
    // Scripts count on the output's headings, which have only ever shown the plainest declarations.
    const bool is_shown = is_plainly_named(whole, column.heading) && !declarations.is_meta_first;
    for (const std::string& unit : units) declare_unit(column, unit, is_shown);
  }
  return declarations.remarks;
}

}  // namespace isingtc::cli
