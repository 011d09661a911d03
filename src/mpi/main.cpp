// isingtc-mpi: rank 0 runs the ordinary command, and calls on all ranks for each Monte Carlo
// measurement. So only it reads and writes.

#include <algorithm>
#include <mutex>

#include "cli/run.hpp"
#include "isingtc/bulk/monte_carlo.hpp"
#include "isingtc/bulk/point_plan.hpp"
#include "isingtc/storage/archive.hpp"
#include "mpi/communicator.hpp"
#include "output/console.hpp"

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

/// Our own two errors reach all ranks at once. Any other would leave the rest waiting.
bulk::Measurement measure(const Couplings<double>& j, const bulk::MonteCarloOptions& options,
                          const Communicator& world) {
  try {
    return bulk::measure_tc(j, options, world);
  } catch (const InvalidInput&) {
    throw;
  } catch (const ComputationFailed&) {
    throw;
  } catch (const std::exception& error) {
    output::complain(error.what());
    MPI_Abort(MPI_COMM_WORLD, 1);
    throw;
  }
}

/// The leader's side: it tells the other ranks of each measurement, and joins them in it.
class Leader : public bulk::Cluster {
 public:
  explicit Leader(const Communicator& world) : world_(world) {}

  [[nodiscard]] bulk::Measurement measure(const Couplings<double>& j,
                                          bulk::MonteCarloOptions options) const override {
    const std::lock_guard lock(one_at_a_time_);
    const Request request{j, options.seed, options.precision, options.seconds.value_or(0),
                          options.checkpoint};
    static_cast<void>(world_.all_gather(storage::packed(request)));
    options.progress = output::logged_progress("");
    return mpi::measure(j, options, world_);
  }

 private:
  const Communicator& world_;
  mutable std::mutex one_at_a_time_;
};

int lead(int argc, char** argv, const Communicator& world) {
  const Leader leader(world);
  const int status = cli::run(argc, argv, &leader);
  static_cast<void>(world.all_gather(""));  // an empty request ends the others
  return status;
}

int follow(const Communicator& world) {
  for (std::string message; !(message = world.all_gather("").front()).empty();) {
    const auto request = storage::unpacked<Request>(message);
    try {
      measure(request.j, request.options(), world);
    } catch (const std::exception&) {
      continue;  // the leader has met the same error, and reports it
    }
  }
  return 0;
}

int extend(const bulk::PointPlan& plan, const Communicator& world) try {
  const auto count = [&] { return storage::packed(plan.lacking()); };
  const auto lacking = storage::unpacked<std::size_t>(world.all_gather_result(count).front());
  const std::size_t groups = std::clamp<std::size_t>(lacking, 1, world.size());
  const std::size_t index = world.rank() % groups;
  MPI_Comm group = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, static_cast<int>(index), static_cast<int>(world.rank()), &group);
  plan.measure(world, {Communicator(group), index, groups});
  return 0;
} catch (const std::exception& error) {
  if (world.is_leader()) output::complain(error.what());
  return 1;
}

int run(int argc, char** argv) {
  const Communicator world(MPI_COMM_WORLD);
  if (argc == 5 && std::string_view(argv[1]) == "points") {
    return extend({argv[2], argv[3], argv[4], output::logged_progress}, world);
  }
  return world.is_leader() ? lead(argc, argv, world) : follow(world);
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
  isingtc::output::complain(error.what());
  MPI_Abort(MPI_COMM_WORLD, 1);
}
