// Where the entries that are no numbers of their own stand, for their trails.

#include "isingtc/audit/exact.hpp"
#include "tools/source/reading.hpp"

namespace isingtc::tools {
namespace {

/// A few words by which each statement, and each list of the appendix, is found.
constexpr std::pair<const char*, const char*> landmarks[]{
    {"appendix:n", "n_i="},
    {"appendix:ma", "m^a_i="},
    {"appendix:mb", "m^b_i="},
    {"appendix:weights", "\\+1,1)"},
    {"appendix:examples", "\\bi{V}^{(1)}_{11}"},
    {"claim:blocks", "quasi-diagonal form"},
    {"claim:leading-eigenvalues", "Perron"},
    {"claim:kaufman", "of Kaufman"},
    {"claim:further-couplings", "All attempts"},
    {"claim:block-size", "block diagonal"},
    {"claim:doubling", "by two times"},
    {"claim:imfa-improves", "somewhat corrected"},
    {"claim:imfa-anisotropy", "strongly anisotropic"},
    {"claim:lca-improves", "considerably improved"},
    {"claim:de-bruijn", "De Bruijn"},
    {"claim:asymptotically-exact", "Fisher (1967)"},
    {"claim:elca-improves", "perceptibly"},
    {"claim:ilca-isotropic", "better results"},
    {"claim:real-space", "overestimate"},
    {"claim:best-method", "more exactness"},
    {"claim:uniform-convergence", "uniform convergence"},
    {"claim:plane-error", "error decreases"},
    {"claim:chain-error", "error drops"},
    {"claim:between-limits", "smoothly moves"},
    {"claim:upper-bound", "upper bound"},
    {"claim:upper-bound-proven", "upper bound"},
    {"claim:monotone", "monotonically"},
    {"claim:vanishing-error", "tends to zero"}};

/// A display's number stands at its end, and the display starts after the last $$ before that.
void add_equations(std::vector<Printed>& places, const Tex& tex) {
  for (const Match& number : tex.find_all(R"((?:\\eq|\\eqno|&)\((A?\d+)\))")) {
    const std::size_t opening = tex.text().rfind("$$", number.start);
    if (opening == std::string::npos) continue;
    const int line = tex.line_at(opening + 2);
    const std::string& tag = number.groups[1];
    places.push_back({"equation:" + tag, "", line});
    if (audit::has_identity(tag)) places.push_back({"identity:" + tag, "", line});
  }
}

/// These entries judge a number that is printed in a table.
void add_quoted_values(std::vector<Printed>& places, const Tex& tex) {
  for (const Printed& printed : printed_in(tex)) {
    const std::string& id = printed.id;
    const std::size_t first = id.find(':');
    const std::size_t last = id.rfind(':');
    if (id.ends_with(":literature")) {
      places.push_back({"claim:literature" + id.substr(first, last - first), "", printed.line});
    } else if (id.starts_with("table2:exact:")) {
      places.push_back({"claim" + id.substr(first), "", printed.line});
    }
  }
}

}  // namespace

std::vector<Printed> places_in(const Tex& tex) {
  std::vector<Printed> places;
  for (const auto& [id, words] : landmarks) {
    const std::size_t place = tex.text().find(Tex(words).text());
    if (place != std::string::npos) places.push_back({id, "", tex.line_at(place)});
  }
  add_equations(places, tex);
  add_quoted_values(places, tex);
  return places;
}

}  // namespace isingtc::tools
