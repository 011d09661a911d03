#include "isingtc/numeric/real.hpp"

#include <array>
#include <limits>
#include <mutex>

namespace isingtc::numeric {
namespace {

/// Older versions of Boost compute each of these on first use, with no lock.
template <unsigned Precision>
void compute_limits() {
  using Limits = std::numeric_limits<Float<Precision>>;
  [[maybe_unused]] const std::array limits{Limits::min(),      Limits::max(),
                                           Limits::epsilon(),  Limits::round_error(),
                                           Limits::infinity(), Limits::quiet_NaN()};
}

}  // namespace

void prepare_thread() {
  static std::once_flag limits_computed;
  std::call_once(limits_computed, [] {
    compute_limits<low_precision>();
    compute_limits<middle_precision>();
    compute_limits<high_precision>();
  });
  // MPFR keeps constants such as ln 2 for each thread, and leaks them unless the thread frees them.
  struct Cleanup {
    ~Cleanup() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  };
  thread_local const Cleanup cleanup;
}

}  // namespace isingtc::numeric
