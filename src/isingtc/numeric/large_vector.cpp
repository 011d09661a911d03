#include "isingtc/numeric/large_vector.hpp"

#include <sys/mman.h>

#include <algorithm>

#include "isingtc/numeric/dispatch.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::numeric {
namespace {

constexpr std::size_t huge_page = std::size_t{1} << 21;

/// Above half a huge page, clearing a whole one is quicker than faulting in small ones.
std::size_t alignment_for(std::size_t bytes) {
  return bytes > huge_page / 2 ? huge_page : 64;
}

}  // namespace

void* allocate_large(std::size_t bytes) {
  const std::size_t alignment = alignment_for(bytes);
  const std::size_t whole = (bytes + alignment - 1) / alignment * alignment;
  void* const block = ::operator new(whole, static_cast<std::align_val_t>(alignment));
#ifdef MADV_HUGEPAGE
  if (alignment == huge_page) madvise(block, whole, MADV_HUGEPAGE);
#endif
  return block;
}

void free_large(void* block, std::size_t bytes) noexcept {
  ::operator delete(block, static_cast<std::align_val_t>(alignment_for(bytes)));
}

std::size_t workers_for(std::size_t count) {
  return std::clamp<std::size_t>(count >> 19, 1, thread_count());
}

void combine(const std::vector<LargeVector<double>*>& sums,
             const std::vector<std::vector<double>>& weights,
             const std::vector<const LargeVector<double>*>& terms) {
  constexpr std::size_t share = 1 << 16;
  constexpr std::size_t block = 128;
  const std::size_t n = terms.front()->size();
  for (auto* sum : sums) sum->resize(n);
  parallel_for((n + share - 1) / share, workers_for(n), [&](std::size_t task, std::size_t) {
    std::vector<double> held(sums.size() * block);
    const std::size_t end = std::min(n, (task + 1) * share);
    with_best_instructions([&] {
      for (std::size_t first = task * share; first < end; first += block) {
        const std::size_t count = std::min(block, end - first);
        for (std::size_t s = 0; s < sums.size(); ++s) {
          double* const sum = &held[s * block];
          for (std::size_t k = 0; k < terms.size(); ++k) {
            const double* const term = terms[k]->data() + first;
            const double weight = weights[s][k];
            for (std::size_t i = 0; i < count; ++i)
              sum[i] = (k > 0 ? sum[i] : 0) + weight * term[i];
          }
        }
        for (std::size_t s = 0; s < sums.size(); ++s) {
          std::copy_n(&held[s * block], count, sums[s]->data() + first);
        }
      }
    });
  });
}

}  // namespace isingtc::numeric
