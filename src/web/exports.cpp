// What the article's scripts may call; tangle/site/engine.js is the other side. Couplings have
// 0 <= jy <= jx, and Jz = 1 unless it is given.

#include <map>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/mismatch.hpp"
#include "web/shared_text.hpp"

namespace isingtc::web {
namespace {

using numeric::Precise, paper::Equation;

/// Of the 72 working digits, the closed forms lose 12 at Jx/Jz = 1e-4.
constexpr int digits_returned = 55;

Precise refined_root(Equation equation, const Couplings<Precise>& j) {
  const auto f = [&](const Precise& t) { return paper::mismatch(equation, j / t); };
  const Precise guess =
      paper::rough_temperature(equation, {static_cast<double>(j.x), static_cast<double>(j.y), 1});
  const Precise step = guess / 1'000'000'000;
  const numeric::Root<Precise> start{guess, (f(guess + step) - f(guess)) / step};
  return numeric::root_near(f, start, Precise(std::pow(10.0, -digits_returned))).value;
}

/// The methods are named as in the entries' scripts.
Precise temperature_by(const std::string& method, const Couplings<Precise>& j) {
  if (method == "mean_field") return paper::mean_field_temperature(j);
  for (const paper::EquationRow& row : paper::equations()) {
    if (row.name == method) return refined_root(row.equation, j);
  }
  throw InvalidInput("there is no method " + method);
}

}  // namespace

extern "C" {

[[clang::export_name("reserveText")]] char* reserve_text(int bytes) {
  return shared_text().assign(bytes, ' ').data();
}

/// kTc/Jz in decimal, by the method named in the text. Whole numbers make decimal ratios exact.
[[clang::export_name("temperature")]] const char* temperature(double jx, double jy, double jz) {
  const Precise tc = temperature_by(shared_text(), Couplings<Precise>{jx, jy, jz} / Precise(jz));
  return shared_text().assign(tc.str(digits_returned, std::ios::showpoint)).c_str();
}

[[clang::export_name("kappa")]] double kappa(int size, double jx, double jy, double t) {
  const auto lambda = paper::periodic_bar(size, Couplings<double>{jx, jy, 1} / t);
  return paper::inverse_correlation_length(lambda);
}

[[clang::export_name("crossing")]] double crossing(double jx, double jy) {
  return paper::rough_temperature(Equation::scaling, {jx, jy, 1});
}

[[clang::export_name("trueTemperature")]] double true_temperature(double jx, double jy) {
  return bulk::Surface::committed().temperature({jx, jy, 1}).value;
}

[[clang::export_name("trueUncertainty")]] double true_uncertainty(double jx, double jy) {
  return bulk::Surface::committed().temperature({jx, jy, 1}).uncertainty;
}

/// A positive number as in 4.5116(3) or 2.5(1)e-7. One with no error gets eight digits.
[[clang::export_name("withError")]] const char* with_error(double value, double error) {
  const int exponent =
      value < 1e-3 || value >= 1e3 ? static_cast<int>(std::floor(std::log10(value))) : 0;
  const double unit = std::pow(10.0, exponent);
  std::string& text = shared_text();
  text = error < 1e-12 * value ? fmt::format("{:#.8g}", value / unit)
                               : numeric::with_error({value / unit, error / unit});
  if (exponent != 0) text += fmt::format("e{}", exponent);
  return text.c_str();
}

/// The appendix's list named in the text, derived afresh: one item a line, as the paper prints it.
[[clang::export_name("appendixList")]] const char* appendix_list() {
  const paper::Appendix& a = paper::derived_appendix();
  const std::map<std::string, std::vector<int>> lists{{"n", a.n}, {"ma", a.ma}, {"mb", a.mb}};
  const std::string name = std::exchange(shared_text(), "");
  std::string& text = shared_text();
  for (std::size_t j = 0; j < a.n.size(); ++j) {
    if (name != "weights") text += std::to_string(lists.at(name)[j]) + '\n';
    for (std::size_t i = 0; name == "weights" && i <= j; ++i) {
      text += std::to_string(i + 1) + ',' + std::to_string(j + 1) + ')';
      for (const int g : a.g[i][j]) text += ' ' + std::to_string(g);
      text += '\n';
    }
  }
  return text.c_str();
}
}

}  // namespace isingtc::web
