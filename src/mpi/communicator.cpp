#include "mpi/communicator.hpp"

#include <cstdint>
#include <limits>

namespace isingtc::mpi {

Communicator::Communicator(MPI_Comm handle) : handle_(handle) {
  MPI_Comm_rank(handle, &rank_);
  MPI_Comm_size(handle, &size_);
}

std::vector<std::string> Communicator::share(const std::string& own) const {
  return gather(own, true);
}

std::vector<std::string> Communicator::collect(const std::string& own) const {
  return gather(own, false);
}

std::vector<std::string> Communicator::gather(const std::string& own, bool for_all) const {
  const std::int64_t own_length = static_cast<std::int64_t>(own.size());
  std::vector<std::int64_t> lengths(size_);
  MPI_Allgather(&own_length, 1, MPI_INT64_T, lengths.data(), 1, MPI_INT64_T, handle_);
  std::vector<int> counts, offsets;
  std::int64_t total = 0;
  for (const std::int64_t length : lengths) {
    counts.push_back(static_cast<int>(length));
    offsets.push_back(static_cast<int>(total));
    total += length;
  }
  if (total > std::numeric_limits<int>::max()) {
    throw ComputationFailed("the spins of this run take over 2 GiB, too much for a checkpoint");
  }

  const bool receives = for_all || leads();
  std::string joined(receives ? total : 0, '\0');
  if (for_all) {
    MPI_Allgatherv(own.data(), counts[rank_], MPI_CHAR, joined.data(), counts.data(),
                   offsets.data(), MPI_CHAR, handle_);
  } else {
    MPI_Gatherv(own.data(), counts[rank_], MPI_CHAR, joined.data(), counts.data(), offsets.data(),
                MPI_CHAR, 0, handle_);
  }
  std::vector<std::string> messages;
  for (int member = 0; receives && member < size_; ++member) {
    messages.push_back(joined.substr(offsets[member], counts[member]));
  }
  return messages;
}

}  // namespace isingtc::mpi
