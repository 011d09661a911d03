// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum eda227bd9fd2.

#pragma once

#include <vector>

#include "isingtc/numeric/laurent.hpp"

namespace isingtc::paper {

using numeric::Laurent;

/// Two expressions in the couplings that ought to be the same.
struct Equality {
  Laurent claimed, derived;
};
using Equalities = std::vector<Equality>;

/// One of the equations (7) to (13), against the matrix (4).
Equalities two_by_two_identity(int equation);

/// Every element of (A1), or of (A2) if `odd`, against the Hamiltonian.
Equalities three_by_three_identity(bool odd);

/// The matrix (4) maps each of its eight blocks into itself, and they have the sizes stated.
Equalities block_identity();

/// The matrix (4) with Kx and Ky doubled is that of the periodic bar.
Equalities doubling_identity();

/// At Kx = Ky the coefficients behind (11) and (13) are those of Kaufman's cylinder of four chains.
Equalities kaufman_identity();

}  // namespace isingtc::paper
