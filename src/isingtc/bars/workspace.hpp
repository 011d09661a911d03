#pragma once

#include <memory>
#include <mutex>

#include "isingtc/bars/transfer_operator.hpp"

namespace isingtc::bars {

/// The one size whose tables are too large to keep, and whose work takes minutes.
inline constexpr int largest_size = 6;

/// The most that a search at this size holds, worked out without building its tables.
double bytes_needed(int size);

/// As in "a bar of size 6 needs 16.6 GiB of memory".
std::string memory_need(int size);

/// Waits for any other thread that holds the largest size. Throws InvalidInput if there is then too
/// little memory for it, since the system would sooner kill the process than fail an allocation.
std::unique_lock<std::mutex> reserve_memory(int size);

/// The tables and arrays of a search, apart from its two eigenvectors.
struct Workspace {
  explicit Workspace(int size);

  std::shared_ptr<const Layer> layer;
  TransferOperator transfer;
  numeric::Lanczos lanczos;
};

}  // namespace isingtc::bars
