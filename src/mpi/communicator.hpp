#pragma once

#include <mpi.h>

#include "isingtc/bulk/team.hpp"

namespace isingtc::mpi {

/// The ranks of an MPI communicator, as a team.
class Communicator : public bulk::Team {
 public:
  explicit Communicator(MPI_Comm handle);

  [[nodiscard]] std::size_t rank() const override { return rank_; }
  [[nodiscard]] std::size_t size() const override { return size_; }
  [[nodiscard]] std::vector<std::string> share(const std::string& own) const override;
  [[nodiscard]] std::vector<std::string> collect(const std::string& own) const override;

 private:
  [[nodiscard]] std::vector<std::string> gather(const std::string& own, bool for_all) const;

  MPI_Comm handle_;
  int rank_ = 0, size_ = 1;
};

}  // namespace isingtc::mpi
