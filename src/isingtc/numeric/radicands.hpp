#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <mutex>
#include <vector>

#include "isingtc/error.hpp"
#include "isingtc/numeric/laurent.hpp"

namespace isingtc::numeric {

/// Every expression whose root was ever taken, so that a monomial can name a root by one bit.
class Radicands {
 public:
  static constexpr int capacity = std::numeric_limits<std::uint64_t>::digits;

  std::uint64_t bit_of(const Laurent& radicand) {
    const std::lock_guard lock(mutex_);
    const auto index = std::find(all_.begin(), all_.end(), radicand) - all_.begin();
    if (index == capacity) throw ComputationFailed("too many different square roots");
    if (index == std::ssize(all_)) all_.push_back(radicand);
    return std::uint64_t{1} << index;
  }

  Laurent of_lowest_bit(std::uint64_t bits) {
    const std::lock_guard lock(mutex_);
    return all_.at(std::countr_zero(bits));
  }

 private:
  std::mutex mutex_;
  std::vector<Laurent> all_;
};

}  // namespace isingtc::numeric
