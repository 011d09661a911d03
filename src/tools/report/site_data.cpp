// What the article's diagrams and controls are made from, so that they hold no physics themselves.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/api/unit_factors.hpp"
#include "isingtc/audit/printed.hpp"
#include "isingtc/paper/orbits.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

using numeric::Matrix;

std::string orbit_rows() {
  const auto orbits = paper::derive_orbits();
  const paper::Appendix& a = paper::derived_appendix();
  std::string text = "# n\tma\tmb\tits positive half\tits weights with each orbit\n";
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    text += fmt::format("{}\t{}\t{}\t{}", a.n[i], a.ma[i], a.mb[i], fmt::join(orbits[i], " "));
    for (const paper::Weights& g : a.g[i]) text += fmt::format("\t{}", fmt::join(g, " "));
    text += '\n';
  }
  return text;
}

std::string matrix_rows(const Matrix<double>& matrix) {
  std::string text = "# The 16 x 16 transfer matrix, row by row.\n";
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.cols(); ++j) text += fmt::format("{:.6f}\t", matrix(i, j));
    text.back() = '\n';
  }
  return text;
}

/// The 16 x 16 matrix, as it stands and in the symmetry bases, and the sizes of those.
void add_matrices(Files& files) {
  const Matrix<double> u = paper::transfer_matrix<double>({0.25, 0.1, 0.4});
  Matrix<double> bases(16, 16);
  std::vector<Eigen::Index> sizes;
  Eigen::Index filled = 0;
  for (unsigned i = 0; i < 8; ++i) {
    // The flip alternates, which puts the blocks of the two largest eigenvalues first.
    const Matrix<double> basis = paper::symmetry_basis<double>(i / 2 + i % 2 * paper::spin_flip);
    bases.middleCols(filled, basis.cols()) = basis;
    filled += sizes.emplace_back(basis.cols());
  }
  files["data/matrix.tsv"] = matrix_rows(u);
  files["data/matrix-split.tsv"] =
      matrix_rows(bases.transpose().lazyProduct(u).eval().lazyProduct(bases));
  files["data/block-sizes.tsv"] =
      fmt::format("# The size of each block.\n{}\n", fmt::join(sizes, "\t"));
}

std::string image_rows() {
  std::string text =
      "# Spins 1 to 4 of a state, and of its images under the mirrors and the flip.\n";
  for (const unsigned operation :
       std::array<unsigned, 4>{0, paper::mirror_x, paper::mirror_y, paper::spin_flip}) {
    const int image = paper::apply_operations(operation, 0b1000);
    for (int site = 1; site <= 4; ++site)
      text += fmt::format("{}\t", paper::basis_spin(image, site));
    text.back() = '\n';
  }
  return text;
}

std::string unit_rows() {
  std::string text = "# unit\n";
  for (const api::UnitRow& unit : api::unit_table) text += fmt::format("{}\n", unit.name);
  return text;
}

std::string convention_rows() {
  std::string text = "# convention\thas a doublet\tHamiltonian\n";
  for (const api::ConventionRow& row : api::convention_table) {
    text += fmt::format("{}\t{}\tH = −{}Σ J {}, each bond once\n", row.name, row.has_doublet,
                        row.count == 2 ? "2 " : "",
                        row.has_doublet ? "Sz Sz′, Sz = ±S" : "σσ′, σ = ±1");
  }
  return text;
}

/// Each computed entry's id, method and couplings, which are scaled to whole numbers to stay exact.
std::string recipe_rows(const Entries& entries) {
  std::string text = "# id\tmethod\tJx\tJy\tJz\n";
  for (const audit::Entry& entry : entries) {
    if (!entry.recipe) continue;
    const auto j = audit::exact_couplings(*entry.recipe);
    const numeric::Rational scale(denominator(j.x) * denominator(j.y));
    const auto [x, y, z] = audit::as_doubles({j.x * scale, j.y * scale, j.z * scale});
    text += fmt::format("{}\t{}\t{}\t{}\t{}\n", entry.id, entry.recipe->method, x, y, z);
  }
  return text;
}

}  // namespace

void add_site_data(Files& files, const Entries& entries) {
  add_matrices(files);
  files["data/orbits.tsv"] = orbit_rows();
  files["data/images.tsv"] = image_rows();
  files["data/units.tsv"] = unit_rows();
  files["data/conventions.tsv"] = convention_rows();
  files["data/recipes.tsv"] = recipe_rows(entries);
}

}  // namespace isingtc::tools
