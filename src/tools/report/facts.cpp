#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/audit/paper_error.hpp"
#include "isingtc/audit/report.hpp"
#include "isingtc/bars/layer.hpp"
#include "isingtc/isingtc.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

class Facts {
 public:
  template <class Value>
  void add(const std::string& key, const Value& value) {
    text += fmt::format("{}\t{}\n", key, value);
  }

  std::string text;
};

/// The group of an entry, except that the claims are split into statements and quoted values.
std::string counted_as(const audit::Entry& entry) {
  if (audit::is_quoted_value(entry)) return entry.id.substr(6, entry.id.rfind(':') - 6);
  return audit::group_of(entry) == "claim" ? "statement" : audit::group_of(entry);
}

/// The first word of each step that the prose quotes.
void add_trail(Facts& facts, const audit::Entry& entry) {
  const std::map<std::string, std::string> keys{
      {"without the cut", "uncut:"},         {"least margin", "margin:"},
      {"least, without the fit", "direct:"}, {"quoted minus true", "excess:"},
      {"within Table 1", "table-verdict:"},  {"cases", "holding:"}};
  for (const auto& [label, text] : entry.trail) {
    const std::string word = text.substr(0, text.find_first_of(" %"));
    if (keys.contains(label)) facts.add(keys.at(label) + entry.id, word);
    if (label == "least margin" && word.starts_with('-')) {
      facts.add("failure:" + entry.id, word.substr(1, word.find('(') - 1));
    }
  }
}

void add_audit(Facts& facts, const Entries& entries) {
  std::map<std::string, int> counts{{"count:mismatch", 0}};
  for (const audit::Entry& entry : entries) {
    const std::string verdict = audit::name_of(entry.verdict);
    if (entry.computed) facts.add(entry.id, *entry.computed);
    facts.add("published:" + entry.id, entry.published);
    facts.add("verdict:" + entry.id, verdict);
    add_trail(facts, entry);
    for (const std::string& prefix : {"count:" + counted_as(entry) + ":", std::string("count:")}) {
      counts.try_emplace(prefix + "refuted", 0);
      if (entry.recipe) ++counts[prefix + "scripts"];
      ++counts[prefix + "all"];
      ++counts[prefix + verdict];
      if (audit::is_reproduced(entry)) ++counts[prefix + "reproduced"];
    }
  }
  for (const auto& [key, count] : counts) facts.add(key, count);
}

void add_bars(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    facts.add(fmt::format("bars34:{}:{}", row.jx, row.ratio), row.sizes_3_4);
    facts.add(fmt::format("bars45:{}:{}", row.jx, row.ratio), row.sizes_4_5);
  }
  facts.add("bars45:planes", critical_temperature(1, 0.01, 1, {.method = Method::bars}).tc.decimal);
  const bars::Layer& layer = bars::Layer::of_size(5);
  facts.add("bars:orbits", layer.orbits.size());
  facts.add("bars:near", layer.near.representatives().size());
  facts.add("bars:far", layer.far.representatives().size());
  facts.add("bars:gibibytes-6", bars::Layer::bytes_needed(6) / (1 << 30));
}

void add_surface(Facts& facts) {
  const auto& surface = bulk::Surface::committed();
  int fitted = 0;
  int tested = 0;
  double squares = 0;
  double chi_squared = 0;
  double worst = 0;
  for (const bulk::Point& point : bulk::committed_points()) {
    ++(point.fitted ? fitted : tested);
    if (point.fitted) continue;
    const auto fit = surface.temperature(point.j);
    const double miss = fit.value - point.measured.tc;
    squares += std::pow(100 * miss / fit.value, 2);
    chi_squared += std::pow(miss / std::hypot(fit.uncertainty, point.measured.uncertainty()), 2);
    worst = std::max(worst, 100 * std::abs(miss) / fit.value);
  }
  facts.add("surface:fitted", fitted);
  facts.add("surface:terms", surface.coefficients().size());
  facts.add("surface:freedom", fitted - surface.coefficients().size());
  facts.add("surface:chi-squared", surface.chi_squared());
  facts.add("surface:tested", tested);
  facts.add("surface:tested-rms", std::sqrt(squares / tested));
  facts.add("surface:tested-worst", worst);
  facts.add("surface:tested-chi-squared", chi_squared);

  double largest = 0;
  for (int i = 0; i <= 80; ++i) {
    for (int r = 0; r <= 120; ++r) {
      const double jx = std::pow(10, -i / 20.0);
      const auto fit = surface.temperature({jx, jx * std::pow(10, -r / 20.0), 1});
      largest = std::max(largest, 100 * fit.uncertainty / fit.value);
    }
  }
  facts.add("surface:largest-uncertainty", largest);
  facts.add("surface:isotropic", audit::with_error(surface.temperature({1, 1, 1})));

  facts.add("surface:planes", audit::with_error(surface.temperature({1, 0.01, 1})));

  constexpr double weak = 1e-12;
  const auto chains = surface.temperature({weak, weak, 1});
  const double field = std::exp(-2 / chains.value) * chains.value / weak;
  const double field_error = field * (2 / chains.value + 1) * chains.uncertainty / chains.value;
  facts.add("surface:critical-field", audit::with_error({field, field_error}));

  for (const double jx : {1.0, 0.8, 0.01}) {
    for (const double ratio : {0.0, 0.01, 0.02, 0.25, 1.0}) {
      facts.add(fmt::format("error:{}:{}", jx, ratio),
                audit::paper_error({jx, jx * ratio, 1}).percent.value);
    }
  }
}

}  // namespace

void add_facts(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  Facts facts;
  add_audit(facts, entries);
  add_bars(facts, bars);
  add_surface(facts);
  files["data/facts.tsv"] = facts.text;
}

}  // namespace isingtc::tools
