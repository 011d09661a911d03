// isingtc-mpi: rank 0 runs the ordinary command, and calls on all ranks for each Monte Carlo
// measurement. So only it reads and writes.

#include <algorithm>
#include <iostream>
#include <mutex>

#include "cli/run.hpp"
#include "isingtc/bulk/monte_carlo.hpp"
#include "isingtc/storage/archive.hpp"
#include "mpi/communicator.hpp"
#include "tools/point_plan.hpp"

namespace isingtc::mpi {
namespace {

/// What the other ranks need to know of a measurement.
struct Request {
  Couplings<double> j;
  std::uint64_t seed;
  double precision, seconds;  ///< 0 seconds for no budget
  std::string checkpoint;

  void fields(auto& archive) { archive(j.x, j.y, j.z, seed, precision, seconds, checkpoint); }

  [[nodiscard]] bulk::MonteCarloOptions options() const {
    return {seed, precision, seconds > 0 ? std::optional(seconds) : std::nullopt, {}, checkpoint};
  }
};

void complain(const std::exception& error) {
  std::cerr << "isingtc: " + std::string(error.what()) + '\n';
}

/// Our own two errors reach all ranks at once. Any other would leave the rest waiting.
bulk::Measurement measure(const Couplings<double>& j, const bulk::MonteCarloOptions& options,
                          const Communicator& world) {
  try {
    return bulk::measure_tc_together(j, options, world);
  } catch (const InvalidInput&) {
    throw;
  } catch (const ComputationFailed&) {
    throw;
  } catch (const std::exception& error) {
    complain(error);
    MPI_Abort(MPI_COMM_WORLD, 1);
    throw;
  }
}

int lead(int argc, char** argv, const Communicator& world) {
  std::mutex one_at_a_time;
  bulk::delegate = [&](const Couplings<double>& j, bulk::MonteCarloOptions options) {
    const std::lock_guard lock(one_at_a_time);
    const Request request{j, options.seed, options.precision, options.seconds.value_or(0),
                          options.checkpoint};
    static_cast<void>(world.share(storage::packed(request)));
    options.progress = tools::logged_progress("");
    return measure(j, options, world);
  };
  const int status = cli::run(argc, argv);
  bulk::delegate = nullptr;
  static_cast<void>(world.share(""));
  return status;
}

int follow(const Communicator& world) {
  for (std::string message; !(message = world.share("").front()).empty();) {
    const auto request = storage::unpacked<Request>(message);
    try {
      measure(request.j, request.options(), world);
    } catch (const std::exception&) {
      continue;  // the leader has met the same error, and reports it
    }
  }
  return 0;
}

int extend(const tools::PointPlan& plan, const Communicator& world) try {
  const auto count = [&] { return storage::packed(plan.lacking()); };
  const auto lacking = storage::unpacked<std::size_t>(world.share_result(count).front());
  const std::size_t groups = std::clamp<std::size_t>(lacking, 1, world.size());
  const std::size_t index = world.rank() % groups;
  MPI_Comm group = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, static_cast<int>(index), static_cast<int>(world.rank()), &group);
  plan.measure(world, {Communicator(group), index, groups});
  return 0;
} catch (const std::exception& error) {
  if (world.leads()) complain(error);
  return 1;
}

int run(int argc, char** argv) {
  const Communicator world(MPI_COMM_WORLD);
  if (argc == 5 && std::string_view(argv[1]) == "points") {
    return extend({argv[2], argv[3], argv[4]}, world);
  }
  return world.leads() ? lead(argc, argv, world) : follow(world);
}

}  // namespace
}  // namespace isingtc::mpi

int main(int argc, char** argv) try {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
  const int status = isingtc::mpi::run(argc, argv);
  MPI_Finalize();
  return status;
} catch (const std::exception& error) {
  isingtc::mpi::complain(error);
  MPI_Abort(MPI_COMM_WORLD, 1);
}
