#include <algorithm>
#include <chrono>

#include "isingtc/api/methods.hpp"
#include "isingtc/front_end.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc {

void for_each_case(std::size_t count, const Options& options,
                   const std::function<void(std::size_t)>& task,
                   const std::function<void(std::size_t, std::size_t)>& finish) {
  if (count > 1 && !options.checkpoint.empty()) {
    throw InvalidInput("a checkpoint holds one run, so it takes one set of couplings");
  }
  const auto uses_all_cores = api::row_of(options.method).uses_all_cores;
  const bool one_by_one = uses_all_cores != nullptr && uses_all_cores(options);
  const std::size_t shortest = one_by_one ? 1 : std::min(numeric::thread_count(), largest_chunk);
  const std::size_t longest = one_by_one ? 1 : largest_chunk;
  std::size_t length = shortest;
  for (std::size_t first = 0; first < count;) {
    const std::size_t last = std::min(first + length, count);
    const auto start = std::chrono::steady_clock::now();
    numeric::parallel_for(last - first, [&](std::size_t i) { task(first + i); });
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    finish(first, last);
    first = last;
    const double growth = std::min(0.2 / taken.count(), 32.0);
    length = std::clamp(static_cast<std::size_t>(growth * length), shortest, longest);
  }
}

}  // namespace isingtc
