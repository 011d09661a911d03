// Tangled from paper.org, "Appendix H. The program".
// Edit it there. Checksum 4ebc83b9c3f3.

#include "isingtc/paper/displays.hpp"

#include <stdexcept>

#include "isingtc/paper/mismatch.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::paper {

template <class Term>
double finite_sum(int from, int to, const Term& term) {
  double total = 0;
  for (int index = from; index <= to; ++index) total += term(index);
  return total;
}

template <class List>
auto nth(const List& list, int index) {
  return list.at(index - 1);
}

inline double element_of(const Matrix<double>& matrix, int row, int column) {
  const bool is_inside = row >= 1 && row <= matrix.rows() && column >= 1 && column <= matrix.cols();
  if (!is_inside) throw std::out_of_range("there is no such element");
  return matrix(row - 1, column - 1);
}

inline bool has_spins(int (*spin)(int, int), int state, const std::array<double, 4>& spins) {
  for (int site = 1; site <= 4; ++site) {
    if (spin(state, site) != nth(spins, site)) return false;
  }
  return true;
}

// clang-format off
std::vector<Sides> Sample::displayed(const std::string& tag) const {
  if (tag == "1") return {{(double(2) * double(kappa()(double(2)))), (double(3) * double(kappa()(double(3)))), -scaling_mismatch(2, 3, kappa())}};
  if (tag == "2") return {{double(inverse_correlation_length<double>({first_eigenvalue(k), second_eigenvalue(k)})), log((double(first_eigenvalue(k)) / double(second_eigenvalue(k)))), 0}};
  if (tag == "3") return {{double(hamiltonian(j, ring)), (-finite_sum(1.0, double(ring.size()), [&]([[maybe_unused]] double index_i) { return ((double(j.x) * ((double(spin_in(index_i, 1.0)) * double(spin_in(index_i, 2.0))) + (double(spin_in(index_i, 3.0)) * double(spin_in(index_i, 4.0))))) + (double(j.y) * ((double(spin_in(index_i, 1.0)) * double(spin_in(index_i, 4.0))) + (double(spin_in(index_i, 2.0)) * double(spin_in(index_i, 3.0))))) + (double(j.z) * finite_sum(1.0, 4.0, [&]([[maybe_unused]] double index_a) { return (double(spin_in(index_i, index_a)) * double(spin_in((index_i + 1.0), index_a))); }))); })), 0}};
  if (tag == "4") return {{double(transfer_matrix(k)(ring[0], ring[1])), exp((((1.0 / 2.0) * double(k.x) * ((double(spin_in(1, 1.0)) * double(spin_in(1, 2.0))) + (double(spin_in(1, 3.0)) * double(spin_in(1, 4.0))) + (double(spin_in(2, 1.0)) * double(spin_in(2, 2.0))) + (double(spin_in(2, 3.0)) * double(spin_in(2, 4.0))))) + ((1.0 / 2.0) * double(k.y) * ((double(spin_in(1, 1.0)) * double(spin_in(1, 4.0))) + (double(spin_in(1, 2.0)) * double(spin_in(1, 3.0))) + (double(spin_in(2, 1.0)) * double(spin_in(2, 4.0))) + (double(spin_in(2, 2.0)) * double(spin_in(2, 3.0))))) + (double(k.z) * finite_sum(1.0, 4.0, [&]([[maybe_unused]] double index_a) { return (double(spin_in(1, index_a)) * double(spin_in(2, index_a))); })))), 0}};
  if (tag == "5") return {{double(element_of(symmetry_basis<double>(0), ring[0] + 1, 1.0)), ((double(ring[0] + 1 == 1.0) + double(ring[0] + 1 == 16.0)) / sqrt(2.0)), 0}, {double(element_of(symmetry_basis<double>(0), ring[0] + 1, 2.0)), ((double(ring[0] + 1 == 2.0) + double(ring[0] + 1 == 3.0) + double(ring[0] + 1 == 5.0) + double(ring[0] + 1 == 8.0) + double(ring[0] + 1 == 9.0) + double(ring[0] + 1 == 12.0) + double(ring[0] + 1 == 14.0) + double(ring[0] + 1 == 15.0)) / (2.0 * sqrt(2.0))), 0}, {double(element_of(symmetry_basis<double>(0), ring[0] + 1, 3.0)), ((double(ring[0] + 1 == 4.0) + double(ring[0] + 1 == 13.0)) / sqrt(2.0)), 0}, {double(element_of(symmetry_basis<double>(0), ring[0] + 1, 4.0)), ((double(ring[0] + 1 == 6.0) + double(ring[0] + 1 == 11.0)) / sqrt(2.0)), 0}, {double(element_of(symmetry_basis<double>(0), ring[0] + 1, 5.0)), ((double(ring[0] + 1 == 7.0) + double(ring[0] + 1 == 10.0)) / sqrt(2.0)), 0}};
  if (tag == "6") return {{double(ring[0] + 1 == 1.0), double(has_spins(basis_spin, ring[0], {1.0, 1.0, 1.0, 1.0})), 0}, {double(ring[0] + 1 == 2.0), double(has_spins(basis_spin, ring[0], {1.0, 1.0, 1.0, (-1.0)})), 0}, {double(ring[0] + 1 == 16.0), double(has_spins(basis_spin, ring[0], {(-1.0), (-1.0), (-1.0), (-1.0)})), 0}};
  if (tag == "7") return {{(pow(double(lambda), 5.0) - (double(block_trace(k)) * pow(double(lambda), 4.0)) + (double(block_minor_sum(k)) * pow(double(lambda), 3.0)) - (double(middle_eigenvalue(k)) * double(block_minor_sum(k)) * pow(double(lambda), 2.0)) + (pow(double(middle_eigenvalue(k)), 3.0) * double(block_trace(k)) * double(lambda)) - pow(double(middle_eigenvalue(k)), 5.0)), 0.0, secular_polynomial(k, lambda)}};
  if (tag == "8") return {{double(block_trace(k)), ((2.0 * (1.0 + (4.0 * cosh(2.0 * double(k.x)) * cosh(2.0 * double(k.y)))) * cosh(4.0 * double(k.z))) + 6.0), 0}};
  if (tag == "9") return {{double(block_minor_sum(k)), ((32.0 * cosh(2.0 * double(k.x)) * cosh(2.0 * double(k.y)) * ((cosh(4.0 * double(k.z)) * pow(cosh(2.0 * double(k.z)), 2.0)) - 1.0)) + (8.0 * (1.0 + cosh(4.0 * double(k.x)) + cosh(4.0 * double(k.y))) * pow(sinh(4.0 * double(k.z)), 2.0))), 0}};
  if (tag == "10") return {{double(middle_eigenvalue(k)), (4.0 * pow(sinh(2.0 * double(k.z)), 2.0)), 0}};
  if (tag == "11") return {{double(first_eigenvalue(k)), (((1.0 / 2.0) * double(outer_pair_sum(k))) + sqrt((((1.0 / 4.0) * pow(double(outer_pair_sum(k)), 2.0)) - pow(double(middle_eigenvalue(k)), 2.0)))), 0}};
  if (tag == "12") return {{double(outer_pair_sum(k)), (((1.0 / 2.0) * (double(block_trace(k)) - double(middle_eigenvalue(k)))) + sqrt((((1.0 / 4.0) * pow((double(block_trace(k)) + double(middle_eigenvalue(k))), 2.0)) + pow(double(middle_eigenvalue(k)), 2.0) - double(block_minor_sum(k))))), 0}};
  if (tag == "13") return {{double(second_eigenvalue(k)), (((1.0 + exp((2.0 * (double(k.x) + double(k.y))))) * sinh(4.0 * double(k.z))) + sqrt(((pow((1.0 - exp((2.0 * (double(k.x) + double(k.y))))), 2.0) * pow(sinh(4.0 * double(k.z)), 2.0)) + (16.0 * exp((2.0 * (double(k.x) + double(k.y)))) * pow(sinh(2.0 * double(k.z)), 2.0))))), 0}};
  if (tag == "14") return {{(sinh(((2.0 * double(j.x)) / double(temperature))) * sinh(((2.0 * double(j.z)) / double(temperature)))), 1.0, -onsager_mismatch(k)}};
  if (tag == "15") return {{double(temperature), (2.0 * (double(j.x) + double(j.y) + double(j.z))), temperature - mean_field_temperature(j)}};
  if (tag == "16") return {{(double(temperature) / double(j.z)), (2.0 * ((double(j.x) + double(j.y)) / double(j.z)) * exp(((2.0 * double(j.z)) / double(temperature)))), linear_chain_mismatch(k) / k.z}};
  if (tag == "17") return {{(double(temperature) / double(j.z)), (2.0 / (log(pow(((double(j.x) + double(j.y)) / double(j.z)), (-1.0))) - log(log(pow(((double(j.x) + double(j.y)) / double(j.z)), (-1.0)))) + double(0))), 1 / k.z - asymptotic_temperature((j.x + j.y) / j.z)}};
  if (tag == "A1") return {{double(element_of(even_block(k), orbit_i, orbit_j)), (2.0 * sqrt((double(nth(derived_appendix().n, double(orbit_j))) / double(nth(derived_appendix().n, double(orbit_i))))) * finite_sum(1.0, 5.0, [&]([[maybe_unused]] double index_s) { return (std::abs(double(nth(nth(nth(derived_appendix().g, double(orbit_i)), double(orbit_j)), index_s))) * cosh(((2.0 * index_s) - 1.0) * double(k.z)) * exp((((1.0 / 2.0) * (double(nth(derived_appendix().ma, double(orbit_i))) + double(nth(derived_appendix().ma, double(orbit_j)))) * double(k.x)) + ((1.0 / 2.0) * (double(nth(derived_appendix().mb, double(orbit_i))) + double(nth(derived_appendix().mb, double(orbit_j)))) * double(k.y))))); })), 0}};
  if (tag == "A2") return {{double(element_of(odd_block(k), orbit_i, orbit_j)), (2.0 * sqrt((double(nth(derived_appendix().n, double(orbit_j))) / double(nth(derived_appendix().n, double(orbit_i))))) * finite_sum(1.0, 5.0, [&]([[maybe_unused]] double index_s) { return (double(nth(nth(nth(derived_appendix().g, double(orbit_i)), double(orbit_j)), index_s)) * sinh(((2.0 * index_s) - 1.0) * double(k.z)) * exp((((1.0 / 2.0) * (double(nth(derived_appendix().ma, double(orbit_i))) + double(nth(derived_appendix().ma, double(orbit_j)))) * double(k.x)) + ((1.0 / 2.0) * (double(nth(derived_appendix().mb, double(orbit_i))) + double(nth(derived_appendix().mb, double(orbit_j)))) * double(k.y))))); })), 0}};
  if (tag == "periodic") return {{double(periodic_two_by_two(k).first), double(first_eigenvalue<double>({(2.0 * double(k.x)), (2.0 * double(k.y)), double(k.z)})), 0}, {double(periodic_two_by_two(k).second), double(second_eigenvalue<double>({(2.0 * double(k.x)), (2.0 * double(k.y)), double(k.z)})), 0}};
  if (tag == "spectrum") return {{double(nth(all_eigenvalues(k), 2 - sign_p) + nth(all_eigenvalues(k), 3 - sign_p)), (((1.0 / 2.0) * (double(block_trace(k)) - double(middle_eigenvalue(k)))) + (double(sign_p) * sqrt((((1.0 / 4.0) * pow((double(block_trace(k)) + double(middle_eigenvalue(k))), 2.0)) + pow(double(middle_eigenvalue(k)), 2.0) - double(block_minor_sum(k)))))), 0}, {double(nth(all_eigenvalues(k), 2 - sign_p + (1 - sign_q) / 2)), (((1.0 / 2.0) * double(nth(all_eigenvalues(k), 2 - sign_p) + nth(all_eigenvalues(k), 3 - sign_p))) + (double(sign_q) * sqrt((((1.0 / 4.0) * pow(double(nth(all_eigenvalues(k), 2 - sign_p) + nth(all_eigenvalues(k), 3 - sign_p)), 2.0)) - pow(double(middle_eigenvalue(k)), 2.0))))), 0}, {double(nth(all_eigenvalues(k), 12 - 2 * sign_p_prime - sign_p + (1 - sign_q) / 2)), (((1.0 + exp((2.0 * ((double(sign_p) * double(k.x)) + (double(sign_p_prime) * double(k.y)))))) * sinh(4.0 * double(k.z))) + (double(sign_q) * sqrt(((pow((1.0 - exp((2.0 * ((double(sign_p) * double(k.x)) + (double(sign_p_prime) * double(k.y)))))), 2.0) * pow(sinh(4.0 * double(k.z)), 2.0)) + (16.0 * exp((2.0 * ((double(sign_p) * double(k.x)) + (double(sign_p_prime) * double(k.y))))) * pow(sinh(2.0 * double(k.z)), 2.0)))))), 0}};
  if (tag == "ELCA") return {{exp((-(2.0 * double(k.z)))), ((2.0 * (double(k.x) + double(k.y))) - (((pow(double(k.x), 2.0) + pow(double(k.y), 2.0)) / (8.0 * (double(k.x) + double(k.y)))) * (5.0 + (2.0 * pow(exp((-(2.0 * double(k.z)))), 2.0)) + pow(exp((-(2.0 * double(k.z)))), 4.0)))), exp(-2 * k.z) * extended_linear_chain_mismatch(k)}};
  if (tag == "IMFA") return {{(tanh(double(k.x)) + tanh(double(k.y)) + tanh(double(k.z))), (3.0 / 5.0), -improved_mean_field_mismatch(k) / 5}};
  if (tag == "Aitken") return {{double(aitken_limit(roots[0], roots[1], roots[2])), (double(nth(roots, 3.0)) - (pow((double(nth(roots, 3.0)) - double(nth(roots, 2.0))), 2.0) / (double(nth(roots, 3.0)) - (2.0 * double(nth(roots, 2.0))) + double(nth(roots, 1.0))))), 0}};
  return {};
}

const std::vector<IndexRow>& equation_index() {
  // Plain literals compile sooner than as many strings.
  struct Literals {
    const char *tag, *function, *section, *check;
    std::initializer_list<const char*> uses, helpers;
  };
  const auto strings = [](std::initializer_list<Literals> rows) {
    std::vector<IndexRow> index;
    for (const auto& [tag, function, section, check, uses, helpers] : rows) {
      index.push_back({tag, function, section, check, {uses.begin(), uses.end()},
                       {helpers.begin(), helpers.end()}});
    }
    return index;
  };
  static const std::vector<IndexRow> index = strings({
    {"1", "scaling_mismatch", "The crossing", "wide cylinders cross at Onsager's temperature", {}, {}},
    {"2", "inverse_correlation_length", "The correlation length of a bar", "each bond of a single chain passes on tanh K of a correlation", {}, {}},
    {"3", "hamiltonian", "From the Hamiltonian to a matrix", "the trace of U cubed is the partition function of three layers", {"6"}, {"layer_term"}},
    {"4", "transfer_matrix", "From the Hamiltonian to a matrix", "the trace of U cubed is the partition function of three layers", {"6"}, {"layer_term"}},
    {"5", "symmetry_basis", "How symmetry splits the matrix", "symmetry splits U into blocks of 5, 2, 2, 2, 2, 1, 1 and 1", {}, {"apply_operations"}},
    {"6", "basis_spin", "From the Hamiltonian to a matrix", "the trace of U cubed is the partition function of three layers", {}, {}},
    {"7", "secular_polynomial", "A quintic that can be solved", "the quintic is the characteristic polynomial of the block of five", {"8", "9", "10"}, {"square"}},
    {"8", "block_trace", "A quintic that can be solved", "the quintic is the characteristic polynomial of the block of five", {}, {}},
    {"9", "block_minor_sum", "A quintic that can be solved", "the quintic is the characteristic polynomial of the block of five", {}, {"square"}},
    {"10", "middle_eigenvalue", "A quintic that can be solved", "the quintic is the characteristic polynomial of the block of five", {}, {"square"}},
    {"11", "first_eigenvalue", "A quintic that can be solved", "the closed forms are the two leading eigenvalues of U", {"8", "9", "10", "12"}, {"square"}},
    {"12", "outer_pair_sum", "A quintic that can be solved", "the closed forms are the two leading eigenvalues of U", {"8", "9", "10"}, {"square"}},
    {"13", "second_eigenvalue", "The second eigenvalue", "the closed forms are the two leading eigenvalues of U", {}, {"square"}},
    {"14", "onsager_mismatch", "The plane", "Onsager's line is the self-dual line", {}, {}},
    {"15", "mean_field_temperature", "Spins and chains in a mean field", "the mean field sustains itself only below its Tc", {}, {}},
    {"16", "linear_chain_mismatch", "Spins and chains in a mean field", "the chain's response is the sum of its correlations", {}, {}},
    {"17", "asymptotic_temperature", "Spins and chains in a mean field", "the asymptotic formula misses the chain equation by its O term", {}, {}},
    {"A1", "even_block", "The two blocks", "the two blocks hold the leading eigenvalues of all 512", {"A3", "A4", "A5", "weights"}, {"orbit_block", "derived_appendix", "derive_orbits", "overlap", "moved", "spin_at"}},
    {"A2", "odd_block", "The two blocks", "the two blocks hold the leading eigenvalues of all 512", {"A3", "A4", "A5", "weights"}, {"orbit_block", "derived_appendix", "derive_orbits", "overlap", "moved", "spin_at"}},
    {"A3", "orbit_size", "Eighteen orbits", "the derived orbits are the printed ones", {}, {}},
    {"A4", "bond_sum_x", "Eighteen orbits", "the derived orbits are the printed ones", {}, {"overlap", "moved", "spin_at"}},
    {"A5", "bond_sum_y", "Eighteen orbits", "the derived orbits are the printed ones", {}, {"overlap", "moved", "spin_at"}},
    {"periodic", "periodic_two_by_two", "Why the transverse couplings double", "doubling the transverse couplings makes the bar periodic", {"8", "9", "10", "11", "12", "13"}, {}},
    {"spectrum", "all_eigenvalues", "All sixteen eigenvalues", "the sixteen closed forms are the spectrum of U, block by block", {"8", "9", "10", "12"}, {"square"}},
    {"weights", "overlap_weights", "The weights", "the derived weights are the 171 printed rows", {}, {"overlap"}},
    {"ELCA", "extended_linear_chain_mismatch", "Beyond the mean field", "ELCA is the curvature of two cumulants about chains", {}, {}},
    {"IMFA", "improved_mean_field_mismatch", "Beyond the mean field", "IMFA is the curvature of free spins averaged bond by bond", {}, {}},
    {"Aitken", "aitken_limit", "The entries marked §", "Aitken's extrapolation sums a geometric series from three terms", {}, {}},
  });
  return index;
}
// clang-format on

}  // namespace isingtc::paper
