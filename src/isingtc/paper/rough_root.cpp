// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 1b6a2d88121c.

#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/mismatch.hpp"

namespace isingtc::paper {

static Bracket any_temperature(const Couplings<double>& /*j*/) {
  return {0.008, 8};  // exp(2/0.008) is still a double
}

static Bracket between_plane_and_chains(const Couplings<double>& j) {
  return {rough_temperature(Equation::onsager, {j.x / 2, 0, 1}),
          rough_temperature(Equation::linear_chain, j)};
}

double rough_temperature(Equation equation, const Couplings<double>& j) {
  const auto [low, high] = row_of(equation).bracket(j);
  const auto f = [&](double kt) { return mismatch(equation, j / kt); };
  return numeric::root_between(f, low, high, 1e-14, widenings);
}

const std::vector<EquationRow>& equations() {
  // clang-format off
  static const std::vector<EquationRow> rows{
    {.equation = Equation::scaling, .name = "crossing", .label = "Table 1",
     .tags = {"1", "2", "11", "13", "A1", "A2", "periodic"}, .bracket = between_plane_and_chains,
     .signature = "0.15881057291741778956", .digits_lost = 4},
    {.equation = Equation::chain_and_bar, .name = "chain_and_bar", .label = "",
     .tags = {"1", "2", "11", "13", "periodic"}, .bracket = between_plane_and_chains,
     .digits_lost = 4},
    {.equation = Equation::onsager, .name = "onsager", .label = "Exact",
     .tags = {"14"}, .bracket = any_temperature, .signature = "0.75040638986170316719"},
    {.equation = Equation::linear_chain, .name = "linear_chain", .label = "LCA",
     .tags = {"16"}, .bracket = any_temperature, .signature = "-0.91946481086422976685"},
    {.equation = Equation::asymptotic, .name = "asymptotic", .label = "",
     .tags = {"17"}, .bracket = any_temperature, .signature = "0.22086087497627726493"},
    {.equation = Equation::extended_linear_chain, .name = "extended_linear_chain", .label = "ELCA",
     .tags = {"ELCA"}, .bracket = any_temperature, .signature = "-0.12781817034444114768",
     .origin = "two cumulants about chains, derived with no free parameter"},
    {.equation = Equation::improved_mean_field, .name = "improved_mean_field", .label = "IMFA",
     .tags = {"IMFA"}, .bracket = any_temperature, .signature = "-2.1322147326881806031",
     .orders_lone_chains = true, .is_guessed = true,
     .origin = "tanh Kx + tanh Ky + tanh Kz = 3/5, guessed from this row and derived afterwards"}};
  // clang-format on
  return rows;
}

const EquationRow& row_of(Equation equation) {
  for (const EquationRow& row : equations()) {
    if (row.equation == equation) return row;
  }
  throw ComputationFailed("the table of equations lacks a row");
}

}  // namespace isingtc::paper
