// No verdict that cannot fail: each statement has a planted change that must turn it.

#include <map>

#include "catch.hpp"
#include "isingtc/claims/evidence.hpp"
#include "isingtc/claims/whole_audit.hpp"

namespace isingtc::claims {
namespace {

using audit::Verdict, paper::Equation;
using Plant = std::function<void(Evidence&)>;
using Factor = std::function<double(const Couplings<double>&)>;

Plant scaled_root(Equation planted, const Factor& factor) {
  return [=](Evidence& evidence) {
    evidence.root = [=, real = evidence.root](Equation equation, const Couplings<double>& j) {
      return real(equation, j) * (equation == planted ? factor(j) : 1);
    };
  };
}

Plant scaled_root(Equation planted, double factor) {
  return scaled_root(planted, [=](const auto&) { return factor; });
}

Plant scaled_estimate(const Factor& factor) {
  return [=](Evidence& evidence) {
    evidence.estimate = [=, real = evidence.estimate](const auto& j) {
      return real(j) * factor(j);
    };
  };
}

/// The estimate becomes exactly so many per cent too high.
Plant error_of(const Factor& percent) {
  return [=](Evidence& evidence) {
    evidence.estimate = [=, truth = evidence.truth](const auto& j) {
      return truth(j).value * (1 + percent(j) / 100);
    };
  };
}

Plant wrong_term(std::function<paper::Equalities()> Evidence::* identity) {
  return [=](Evidence& evidence) {
    evidence.*identity = [real = evidence.*identity] {
      auto all = real();
      all.front().claimed = all.front().claimed * exp(numeric::Laurent::symbol(0));
      return all;
    };
  };
}

Plant matrix_at(const std::function<Couplings<double>(Couplings<double>)>& changed) {
  return [=](Evidence& evidence) {
    evidence.matrix = [=, real = evidence.matrix](const auto& k) { return real(changed(k)); };
  };
}

Plant ilca_printed_as(int column, const char* cell) {
  return [=](Evidence& evidence) { evidence.printed.table2[4][column] = cell; };
}

double bump_at_half(const Couplings<double>& j) {
  return j.x == 0.5 ? 1.02 : 1;
}

double rising_with_jy(const Couplings<double>& j) {
  return 1 + 3 * std::pow(j.y / j.x, 0.25);
}

struct Turn {
  Verdict from, to;
  Plant plant;
};

Turn refuted_by(const Plant& plant) {
  return {Verdict::confirmed, Verdict::refuted, plant};
}

Turn confirmed_by(const Plant& plant) {
  return {Verdict::refuted, Verdict::confirmed, plant};
}

Turn broken_by(const Plant& plant) {
  return {Verdict::confirmed, Verdict::mismatch, plant};
}

std::map<std::string, Turn> first_readings() {
  const Plant already_unsolvable = [](Evidence& evidence) {
    evidence.matrix = [real = evidence.matrix](const auto& k) {
      return numeric::Matrix<double>(real(k).array() + 1);
    };
  };
  return {
      {"blocks", broken_by(wrong_term(&Evidence::block_identity))},
      {"kaufman", broken_by(wrong_term(&Evidence::kaufman_identity))},
      {"doubling", broken_by(wrong_term(&Evidence::doubling_identity))},
      {"block-size", broken_by([](Evidence& e) { --e.block_order; })},
      {"leading-eigenvalues", refuted_by(matrix_at([](auto k) { return k / 1.001; }))},
      {"further-couplings", refuted_by(already_unsolvable)},
      {"imfa-improves", refuted_by(scaled_root(Equation::improved_mean_field, 1.3))},
      {"imfa-anisotropy", refuted_by(scaled_root(Equation::improved_mean_field,
                                                 [](const auto& j) { return j.x < 1 ? 0.4 : 1; }))},
      {"lca-improves", refuted_by(scaled_root(Equation::linear_chain, 1.1))},
      {"elca-improves", refuted_by(scaled_root(Equation::extended_linear_chain, 1.1))},
      {"de-bruijn", refuted_by(scaled_root(Equation::asymptotic, 1.001))},
      {"asymptotically-exact", refuted_by(scaled_root(Equation::onsager, 0.97))},
      {"ilca-isotropic", refuted_by(ilca_printed_as(2, "4.900"))},
      {"real-space", refuted_by([](Evidence& e) { e.printed.quoted_in_text[4][2] = "1.3400"; })},
      {"best-method", confirmed_by(ilca_printed_as(2, "4.900"))},
      {"uniform-convergence", refuted_by(ilca_printed_as(4, "0.660"))},
      {"plane-error", refuted_by(scaled_estimate(bump_at_half))},
      {"chain-error", refuted_by(scaled_estimate(bump_at_half))},
      {"between-limits", confirmed_by(error_of(rising_with_jy))},
      {"upper-bound", refuted_by(scaled_estimate([](const auto&) { return 0.999; }))},
      {"monotone", refuted_by(scaled_estimate(bump_at_half))},
      {"vanishing-error", refuted_by(scaled_root(Equation::scaling, 1.02))},
      {"upper-bound-proven",
       {Verdict::undecided, Verdict::refuted, scaled_estimate([](const auto&) { return 0.99; })}}};
}

std::map<std::string, Turn> second_readings() {
  const Plant plane_as_chains = [](Evidence& evidence) {
    evidence.root = [real = evidence.root](Equation equation, const auto& j) {
      return real(equation == Equation::onsager ? Equation::linear_chain : equation, j);
    };
  };
  return {{"asymptotically-exact", confirmed_by(plane_as_chains)},
          {"ilca-isotropic", refuted_by(ilca_printed_as(2, "4.700"))},
          {"best-method", refuted_by(ilca_printed_as(4, "0.653"))},
          {"between-limits", confirmed_by(error_of(rising_with_jy))},
          {"monotone", confirmed_by(error_of([](const auto& j) { return std::pow(j.x, 0.2); }))}};
}

audit::Entry with_planted(const std::string& id, const Plant& plant) {
  Evidence evidence;
  plant(evidence);
  return run(id, evidence).at(0);
}

}  // namespace

TEST_CASE("every statement has its verdict, and a planted change turns it", "[slow]") {
  const auto first = first_readings();
  const auto second = second_readings();
  std::size_t readings = 0;
  for (const audit::Entry& entry : run("claim")) {
    if (entry.kind == audit::Kind::quoted_value) continue;
    const std::string name = entry.id.substr(entry.id.find(':') + 1);
    CAPTURE(name);
    CHECK(name_of(entry.verdict) == name_of(first.at(name).from));
    CHECK(name_of(with_planted(entry.id, first.at(name).plant).verdict) ==
          name_of(first.at(name).to));
    ++readings;
    if (!entry.other_reading) continue;
    const auto turned = with_planted(entry.id, second.at(name).plant).other_reading;
    CHECK(entry.other_reading->verdict == second.at(name).from);
    CHECK((turned && turned->verdict == second.at(name).to));
    ++readings;
  }
  CHECK(readings == first.size() + second.size());
}

TEST_CASE("the limits do not rest on the fit", "[slow]") {
  const Plant without_fit = [](Evidence& evidence) { evidence.truth = nullptr; };
  for (const char* id : {"claim:vanishing-error", "claim:asymptotically-exact"}) {
    CHECK(with_planted(id, without_fit).verdict == Verdict::confirmed);
  }
  const audit::Entry bound = with_planted("claim:upper-bound-proven", without_fit);
  const int proven = std::stoi(bound.computed.value_or("0"));
  CHECK(proven >= 27 + 24);
  CHECK(proven == std::stoi(bound.facts.at("planes")) + std::stoi(bound.facts.at("lattices")));
  CHECK(proven == std::stoi(bound.trail.at(0).text) + std::stoi(bound.trail.at(1).text));
  const double isotropic = std::stod(bound.facts.at("isotropic"));
  CHECK((4.5116 < isotropic && isotropic <= 4.648));
}

TEST_CASE("the upper bound is proven as far as the estimates allow, and each trail says so") {
  Evidence evidence;
  evidence.printed.table1.resize(2);
  CHECK(run("claim:upper-bound-proven", evidence).at(0).verdict == Verdict::confirmed);
  scaled_estimate([](const auto& j) { return j.y == j.x ? 0.965 : 1; })(evidence);
  const audit::Entry count = run("claim:upper-bound-proven", evidence).at(0);
  CHECK((count.published == "5" && count.computed == "4" && count.verdict == Verdict::undecided));
  CHECK(count.trail.at(1).text == "3: table1:1.0:0.25, table1:1.0:0.5, table1:1.0:0.75");
  CHECK_THAT(run("table1:1.0:0.5").at(0).trail.back().text,
             containing("proven, by walks") && containing("a margin of 0.00"));
  CHECK_THAT(run("table1:0.1:0.5").at(0).trail.back().text,
             containing("not proven") && containing("only by 1.0"));
}

}  // namespace isingtc::claims
