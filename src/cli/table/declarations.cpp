// ECSV declares its columns in YAML, as in "# - {name: jx, unit: meV}". No parser is needed for
// that, since a unit that these few rules cannot place stops the run.

#include "cli/table/declarations.hpp"

namespace isingtc::cli {
namespace {

/// Stands for a value that does not follow its key on the same line.
constexpr std::string_view unseen_value = "?";

/// The last word before the colon at `colon`.
std::string_view key_before(std::string_view yaml, std::size_t colon) {
  const std::string_view before = yaml.substr(0, yaml.find_last_not_of(" \"':", colon) + 1);
  return before.substr(before.find_last_of(" \n{,\"'") + 1);
}

/// The values of `key` in a piece of YAML.
Cells values_of(std::string_view key, std::string_view yaml) {
  const bool is_in_braces = yaml.find('{') < yaml.find("name");
  const std::string_view ends = is_in_braces ? ":,}" : ":\n";
  Cells values;
  for (std::size_t colon = yaml.find(':'); colon != yaml.npos; colon = yaml.find(':')) {
    const bool is_wanted = key_before(yaml, colon) == key;
    yaml = trimmed(yaml.substr(colon + 1));
    const bool is_quoted = yaml.starts_with('\'') || yaml.starts_with('"');
    const std::size_t end = is_quoted ? yaml.find(yaml[0], 1) : yaml.find_first_of(ends);
    std::string value(yaml.substr(0, end));
    if (is_quoted) yaml.remove_prefix(value.size());  // a colon in there is no key's
    if (!is_wanted) continue;
    std::ranges::replace(value, '\n', ' ');
    values.emplace_back(value.empty() ? unseen_value : trimmed(value.substr(is_quoted ? 1 : 0)));
  }
  return values;
}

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

  Cells entries{""};  ///< each the YAML of one column, or of a key beside their list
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
    entries.back() += text + '\n';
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
  for (const std::string& entry : declarations.entries) {
    const Cells units = values_of("unit", entry);
    if (units.empty()) {
      declarations.remarks.push_back(entry);
      continue;
    }
    Column& column = declared_column(entry, units, columns);
    // Scripts count on the output's headings, which have only ever shown the plainest declarations.
    const bool is_shown = is_plainly_named(entry, column.heading) && !declarations.is_meta_first;
    for (const std::string& unit : units) declare_unit(column, unit, is_shown);
  }
  return declarations.remarks;
}

}  // namespace isingtc::cli
