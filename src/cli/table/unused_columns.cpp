#include "cli/table/unused_columns.hpp"

#include "cli/table/words.hpp"

namespace isingtc::cli {
namespace {

/// As Jx_fit, e(Jx) and J_x_low do for jx.
bool mentions(std::string_view heading, std::string_view name) {
  const std::string plain = without_fonts(std::string(heading));
  const Words words = words_of(plain);
  for (std::size_t i = 0; i < words.size(); ++i) {
    std::string key = key_of(words[i]);
    const bool has_subscript = i + 1 < words.size() && words[i + 1].size() == 1;
    if (key.ends_with(name)) return true;
    if (has_subscript) key += key_of(words[i + 1]);
    if (key.starts_with(name) || key.ends_with(name)) return true;
  }
  return false;
}

/// A quotient such as Jx/Jz or Tc/Jz is about neither, and tc_decimal is our own output.
bool is_about(const Columns& columns, std::size_t column, const Source& source) {
  const Heading& heading = columns.headings[column];
  const std::string_view text = heading.text;
  const std::string& name = columns.headings[source.value].name;
  if (source.role.kind == Role::Kind::energy && heading.is_error_of("j")) return true;
  const auto names_another = [&](const Source& other) {
    return other.value != source.value && mentions(text, columns.headings[other.value].name);
  };
  return mentions(text.substr(0, text.find('/')), name) && !text.ends_with("_decimal") &&
         std::ranges::none_of(columns.sources, names_another);
}

bool holds_text(std::size_t column, const std::vector<Row>& rows) {
  const auto has = [&](const auto& test) {
    return std::ranges::any_of(
        rows, [&](const Row& row) { return row.problem.empty() && test(row.cells[column]); });
  };
  return !has(holds_a_number) && has([](const std::string& cell) { return !is_absent(cell); });
}

}  // namespace

UnusedColumns::UnusedColumns(const Header& header, const Settings& settings,
                             const std::vector<Row>& first_rows)
    : columns_(header.columns), has_chosen_(std::ranges::any_of(header.roles, [](const Role& role) {
        return !role.chosen.empty() || !role.chosen_error.empty();
      })) {
  for (std::size_t column = 0; column < columns_.width(); ++column) {
    if (!columns_.is_used(column) && !settings.has(column)) without_numbers_.push_back(column);
  }
  if (!has_chosen_) list_possible_errors(first_rows);
}

void UnusedColumns::list_possible_errors(const std::vector<Row>& first_rows) {
  const auto may_hold_errors = [&](std::size_t column) {
    return std::ranges::binary_search(without_numbers_, column) && !holds_text(column, first_rows);
  };
  const auto lacks_errors = [](const Source& source) {
    return source.role.required && !source.error;
  };
  const bool follows_each = std::ranges::count_if(columns_.sources, lacks_errors) > 1 &&
                            std::ranges::all_of(columns_.sources, [&](const Source& source) {
                              return !lacks_errors(source) || may_hold_errors(source.value + 1);
                            });
  for (const Source& source : columns_.sources) {
    if (source.error) continue;
    for (const std::size_t column : without_numbers_) {
      const Heading& heading = columns_.headings[column];
      const bool says_nothing_else =
          heading.name.empty() || heading.name.starts_with("unnamed:") || heading.is_bare_error();
      const bool follows = column == source.value + 1 && (follows_each || says_nothing_else);
      if ((follows || is_about(columns_, column, source)) && may_hold_errors(column)) {
        possible_errors_.emplace(column, source.role_index);
      }
    }
  }
}

std::vector<std::size_t> UnusedColumns::find_numbers(const std::vector<Row>& rows) {
  std::vector<std::size_t> found;
  std::erase_if(without_numbers_, [&](std::size_t column) {
    const bool has_number = std::ranges::any_of(rows, [&](const Row& row) {
      return row.problem.empty() && holds_a_number(row.cells[column]);
    });
    if (has_number) found.push_back(column);
    return has_number;
  });
  for (const std::size_t column : found) {
    ask_about_geometry(column);
    if (possible_errors_.contains(column)) ask_about_errors(column);
  }
  return found;
}

/// Without a column jx or ratio, every row is solved as chains, with the ratio of --ratio.
void UnusedColumns::ask_about_geometry(std::size_t column) const {
  const bool has_only_tc_and_jz = columns_.sources.size() == 2;
  if (has_chosen_ || !has_only_tc_and_jz) return;
  const std::string& text = columns_.headings[column].text;
  if (mentions(text, "jz") || mentions(text, "jx") == mentions(text, "jy")) return;
  fail("{} would be ignored: pass --columns jx={} for planes with this coupling, or {} for chains",
       columns_.place_of(column), column + 1, columns_.flag());
}

void UnusedColumns::ask_about_errors(std::size_t column) const {
  Columns with_errors = columns_;
  std::string name;
  for (Source& source : with_errors.sources) {
    for (const auto& [candidate, role_index] : possible_errors_) {
      if (role_index != source.role_index) continue;
      if (!source.error || candidate == column) source.error = candidate;
      if (candidate == column) name = source.role.name;
    }
  }
  fail("{} may hold the standard errors of {}: pass {} if so, or {} to leave it out",
       columns_.place_of(column), name, with_errors.flag(), columns_.flag());
}

}  // namespace isingtc::cli
