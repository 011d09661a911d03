#include "cli/table/units.hpp"

#include <set>

#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

/// How far before a unit its number is looked for, in bytes.
constexpr std::size_t reach_of_a_unit = 60;

bool is_ours(std::string_view unit) {
  return unit != "MeV" && find_unit(unit).value_or(Unit::none) != Unit::none;
}

std::string known_units() {
  Cells names;
  for (const Choice& choice : unit_choices()) {
    if (is_ours(choice.name)) names.push_back(choice.name);
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

enum class Mention { unit, quantity, scaled_unit };

/// From the words before a unit: "in eV", "cutoff 500 eV", or "in units of 2.5 eV".
Mention mention_after(std::string_view before) {
  const std::string spaced = replaced(replaced(before, "\u00d7", " "), "(", " ( ");
  Words words = words_of(spaced, " \t$~{}*");
  const auto take_last = [&] {
    if (words.empty()) return std::string_view();
    const std::string_view last = words.back();
    words.pop_back();
    return last;
  };
  const std::string_view number = take_last();
  if (is_raised_ten(number)) return Mention::scaled_unit;
  if (!looks_numeric(number)) return Mention::unit;
  std::string_view lead = take_last();
  if (lead == "of") lead = take_last();
  const bool is_announced = is_among(key_of(lead), "in unit units unit: units:") ||
                            (lead == "(" && is_power_of_ten(number));
  return is_announced ? Mention::scaled_unit : Mention::quantity;
}

/// As in "couplings in K" and "J (K)". Any other K is more likely that of a temperature.
bool is_said_of_couplings(std::string_view before) {
  Words words = words_of(before);
  while (!words.empty() && is_among(words.back(), "in are given")) words.pop_back();
  return !words.empty() && is_among(key_of(words.back()), "j jx jy jz coupling couplings");
}

}  // namespace

Units::Units(const Columns& columns, Unit given, bool last_is_for_all)
    : has_temperature_(columns.sources.front().role.kind == Role::Kind::temperature) {
  std::set<std::string> stated;
  for (const Source& source : columns.sources) {
    if (source.role.kind != Role::Kind::energy) continue;
    stated.insert(columns.headings[source.value].unit);
  }
  const std::string& last = columns.headings.back().unit;
  if (last_is_for_all && !last.empty() && stated.contains(last)) stated.erase("");
  is_stated_ = !stated.contains("");
  // "Jx/J" may as well be a ratio to some coupling J, so joules are never assumed.
  if (stated.size() == 1 && !stated.contains("J")) energy_ = *stated.begin();
  if (given != Unit::none) energy_ = name_of(given);
  if (is_ours(energy_)) known_ = unit_named(energy_);
  check(columns);
}

std::string Units::of(Role::Kind kind) const {
  if (kind == Role::Kind::ratio) return "";
  return kind == Role::Kind::temperature && known_ != Unit::none ? "K" : energy_;
}

bool Units::admits(Role::Kind kind, std::string_view unit) const {
  // With no unit, kTc comes in that of the couplings, and a measured Tc is taken to be in it.
  if (energy_.empty() && kind != Role::Kind::ratio) return !has_temperature_ || unit == "K";
  return unit == of(kind);
}

void Units::check(const Columns& columns) const {
  // The couplings go first, since the unit of Tc follows from theirs.
  for (auto source = columns.sources.rbegin(); source != columns.sources.rend(); ++source) {
    check_column(columns, source->value, source->role.kind);
    if (!source->error) continue;
    // The bracket of "RMS (Jx)" holds no unit.
    const std::string bracket = key_of(columns.headings[*source->error].unit);
    const bool names_its_value =
        !bracket.empty() && bracket == columns.headings[source->value].name;
    if (!names_its_value) check_column(columns, *source->error, source->role.kind);
  }
}

void Units::check_column(const Columns& columns, std::size_t column, Role::Kind kind) const {
  const Heading& heading = columns.headings[column];
  const std::string place = columns.place_of(column);
  if (!heading.fault.empty()) fail("{}: {}", place, heading.fault);
  const std::string& unit = heading.unit;
  if (unit.empty()) return;
  if (kind == Role::Kind::ratio) {
    if (is_among(key_of(unit), "- 1 jy/jx dimensionless")) return;
    fail("{} has the unit '{}', but a ratio has none", place, unit);
  }
  // An unknown unit will do where all the numbers are in it, since the result then is too.
  const bool is_shared = unit == energy_ && std::ranges::all_of(columns.sources, [&](auto& source) {
                           return source.role.kind != Role::Kind::temperature ||
                                  columns.headings[source.value].unit == unit;
                         });
  if (kind == Role::Kind::energy && !is_ours(unit) && (!is_shared || unit == "MeV")) {
    fail("{} has the unit '{}', which is none of {}; convert it, or remove it if it is no unit",
         place, unit, known_units());
  }
  if (unit == of(kind)) return;
  if (energy_.empty())
    fail("{} has the unit '{}', which needs the same --unit for all", place, unit);
  fail("{} has the unit '{}', but is read in {}", place, unit, of(kind));
}

void Units::check_remark(std::string_view remark, std::size_t line) const {
  if (is_stated_ || (energy_.empty() && !has_temperature_)) return;
  remark = without_mark(remark);
  for (const std::string_view span : unit_spans(remark)) {
    const std::size_t at = span.data() - remark.data();
    const std::size_t reach = std::min(at, reach_of_a_unit);
    const std::string_view before = remark.substr(at - reach, reach);
    const std::string unit = unit_in(span);
    if (!is_energy_unit(span) || unit == "J" || span == "k") continue;

    const Mention mention = mention_after(before);
    const std::string_view around = remark.substr(at - reach, reach + reach_of_a_unit);
    const bool is_scaled = mention == Mention::scaled_unit || has_scaling(around);
    if (unit == "K" && !is_scaled && !is_said_of_couplings(before)) continue;
    if (mention == Mention::quantity || (!is_scaled && admits(Role::Kind::energy, unit))) continue;
    if (is_scaled) {
      fail(
          "line {} speaks of a multiple of {}, and batch applies no factor; convert the numbers, "
          "or give the couplings their unit in their headings",
          line, unit);
    }
    fail(
        "line {} speaks of {}, but the couplings would be read {}; pass their --unit, or give it "
        "in their headings",
        line, unit, energy_.empty() ? "in the unit of Tc" : "in " + energy_);
  }
}

}  // namespace isingtc::cli
