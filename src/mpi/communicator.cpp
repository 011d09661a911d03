#include "mpi/communicator.hpp"

#include <numeric>

namespace isingtc::mpi {

Communicator::Communicator(MPI_Comm handle) : handle_(handle) {
  MPI_Comm_rank(handle, &rank_);
  MPI_Comm_size(handle, &size_);
}

std::vector<std::string> Communicator::all_gather(const std::string& own) const {
  const int own_length = static_cast<int>(own.size());
  std::vector<int> lengths(size_), offsets(size_);
  MPI_Allgather(&own_length, 1, MPI_INT, lengths.data(), 1, MPI_INT, handle_);
  std::exclusive_scan(lengths.begin(), lengths.end(), offsets.begin(), 0);
  std::string joined(offsets.back() + lengths.back(), '\0');
  MPI_Allgatherv(own.data(), own_length, MPI_CHAR, joined.data(), lengths.data(), offsets.data(),
                 MPI_CHAR, handle_);
  std::vector<std::string> messages(size_);
  for (int rank = 0; rank < size_; ++rank)
    messages[rank] = joined.substr(offsets[rank], lengths[rank]);
  return messages;
}

void Communicator::transfer(std::string& message, std::size_t sender, std::size_t receiver) const {
  constexpr int tag = 0;
  int length = static_cast<int>(message.size());
  if (rank() == sender) {
    MPI_Send(message.data(), length, MPI_CHAR, static_cast<int>(receiver), tag, handle_);
    return;
  }
  MPI_Status status;
  MPI_Probe(static_cast<int>(sender), tag, handle_, &status);
  MPI_Get_count(&status, MPI_CHAR, &length);
  message.resize(length);
  MPI_Recv(message.data(), length, MPI_CHAR, static_cast<int>(sender), tag, handle_, &status);
}

}  // namespace isingtc::mpi
