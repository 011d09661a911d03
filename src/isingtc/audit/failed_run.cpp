#include "isingtc/audit/failed_run.hpp"

#include <mpfi.h>

#include <fmt/format.h>
#include <Eigen/Core>
#include <boost/version.hpp>

#include "isingtc/audit/causes.hpp"

namespace isingtc::audit {
namespace {

std::string eigen_version() {
#ifdef EIGEN_VERSION_STRING  // from version 5, where the three numbers changed their meaning
  return EIGEN_VERSION_STRING;
#else
  return fmt::format("{}.{}.{}", EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION);
#endif
}

}  // namespace

std::string provenance() {
  return fmt::format("isingtc {}, compiler {}, MPFR {}, MPFI {}, GMP {}, Boost {}.{}, Eigen {}.\n",
                     ISINGTC_VERSION, __VERSION__, mpfr_get_version(), mpfi_get_version(),
                     gmp_version, BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000,
                     eigen_version());
}

std::string failure_text(const std::vector<Entry>& entries) {
  return causes_text(entries, checked_out_document()) +
         "\nTo audit other entries of this text, run make, and then build/isingtc audit ID.\n"
         "If you changed nothing, please report this. Send all of this output, and what\n"
         "git describe --always --dirty prints. These were in use:\n" +
         provenance() + '\n';
}

std::string failure_text(const UnreadableRow& row) {
  return message_at(checked_out_document().line_of_row(row.place), row.what());
}

}  // namespace isingtc::audit
