#pragma once

#include <mpi.h>

#include "isingtc/bulk/ranks.hpp"

namespace isingtc::mpi {

/// The ranks of an MPI communicator.
class Communicator : public bulk::Ranks {
 public:
  explicit Communicator(MPI_Comm handle);

  [[nodiscard]] std::size_t rank() const override { return rank_; }
  [[nodiscard]] std::size_t size() const override { return size_; }
  [[nodiscard]] std::vector<std::string> all_gather(const std::string& own) const override;
  void transfer(std::string& message, std::size_t sender, std::size_t receiver) const override;

 private:
  MPI_Comm handle_;
  int rank_ = 0, size_ = 1;
};

}  // namespace isingtc::mpi
