// Arrays of up to gigabytes.

#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace isingtc::numeric {

/// Aligned to a cache line, and on huge pages if the block is large and the system has them.
void* allocate_large(std::size_t bytes);
void free_large(void* block, std::size_t bytes) noexcept;

template <class Item>
struct LargeAllocator {
  using value_type = Item;

  LargeAllocator() = default;
  template <class Other>
  LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

  Item* allocate(std::size_t count) {
    return static_cast<Item*>(allocate_large(count * sizeof(Item)));
  }
  void deallocate(Item* items, std::size_t count) noexcept {
    free_large(items, count * sizeof(Item));
  }
  template <class Other>
  void construct(Other* item) {
    ::new (item) Other;
  }
  bool operator==(const LargeAllocator&) const = default;
};

/// New items are left unset, so that their pages are first touched by the threads that fill them.
template <class Item>
using LargeVector = std::vector<Item, LargeAllocator<Item>>;

/// The threads worth starting for one pass over so many numbers.
std::size_t workers_for(std::size_t count);

/// Sets each of `sums` to a weighted sum of `terms`, with one list of `weights` for each. A sum may
/// be one of the terms.
void combine(const std::vector<LargeVector<double>*>& sums,
             const std::vector<std::vector<double>>& weights,
             const std::vector<const LargeVector<double>*>& terms);

}  // namespace isingtc::numeric
