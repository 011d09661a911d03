// Takes the place of the header of this name. Debian has no MPFR for WebAssembly, so the browser
// has Boost's own floating point, and no intervals.

#pragma once

#include <Eigen/Core>
#include <boost/multiprecision/cpp_bin_float.hpp>

namespace isingtc::numeric {

template <class Real>
using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;

using Precise = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<72>,
                                              boost::multiprecision::et_off>;

double largest_eigenvalue(const Matrix<double>& matrix);
Precise largest_eigenvalue(const Matrix<Precise>& matrix);

}  // namespace isingtc::numeric
