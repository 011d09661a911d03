#pragma once

#include <map>
#include <mutex>

namespace isingtc::claims {

/// The result of `compute()`, kept under `key` for later calls with the same lambda. No lock is
/// held while it computes, so no thread waits for another, and two may compute the same result.
template <class Key, class Lambda>
auto remembered(const Key& key, const Lambda& compute) {
  static std::mutex mutex;
  static std::map<Key, decltype(compute())> known;
  if (const std::lock_guard lock(mutex); known.contains(key)) return known[key];
  const auto result = compute();
  const std::lock_guard lock(mutex);
  return known[key] = result;
}

}  // namespace isingtc::claims
