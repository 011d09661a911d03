#include "isingtc/bulk/workers.hpp"

#include <atomic>

#include "isingtc/numeric/parallel.hpp"
#include "isingtc/storage/archive.hpp"

namespace isingtc::bulk {

double Workers::seconds() const {
  const std::chrono::duration<double> own = std::chrono::steady_clock::now() - start_;
  return earlier_seconds_ + own.count();
}

double Workers::agreed_seconds() const {
  return storage::unpacked<double>(ranks_.all_gather(storage::packed(seconds())).front());
}

void Workers::report(std::string text) {
  report_ = std::move(text);
  next_report_ = 0;
}

void Workers::repeat_report() {
  if (!options_.progress || seconds() < next_report_) return;
  next_report_ = seconds() + 0.5;
  options_.progress(report_);
}

void Workers::run_round(std::span<const Job> jobs, double temperature) {
  std::vector<std::pair<const Job*, std::size_t>> own;
  for (const Job& job : jobs) {
    for (std::size_t replica = 0; replica < job.ensemble.replicas.size(); ++replica) {
      if (ranks_.owner_of(replica) == ranks_.rank()) own.emplace_back(&job, replica);
    }
  }
  std::vector<Block> blocks(own.size());
  std::atomic<bool> stop = false;
  const auto advance = [&](std::size_t i, std::size_t worker) {
    const auto go_on = [&] {
      if (options_.seconds && seconds() > *options_.seconds) stop = true;
      if (worker == 0) repeat_report();
      return !stop;
    };
    const auto [job, replica] = own[i];
    try {
      blocks[i] = job->ensemble.advance(
          replica, {j_, options_.seed, temperature, job->settling_sweeps, job->sweeps}, go_on);
    } catch (...) {
      stop = true;
      throw;
    }
  };
  const auto messages = ranks_.all_gather_result([&] {
    repeat_report();
    numeric::parallel_for(own.size(), numeric::thread_count(), advance);
    return stop ? std::string() : storage::packed(blocks);
  });

  std::vector<std::vector<Block>> by_rank;
  for (const std::string& message : messages) {
    if (message.empty()) throw OutOfTime();
    by_rank.push_back(storage::unpacked<std::vector<Block>>(message));
  }
  std::vector<std::size_t> taken(by_rank.size());
  for (const Job& job : jobs) {
    for (std::size_t replica = 0; replica < job.ensemble.replicas.size(); ++replica) {
      const std::size_t owner = ranks_.owner_of(replica);
      job.ensemble.blocks.push_back(by_rank[owner][taken[owner]++]);
    }
    ++job.ensemble.rounds;
  }
}

}  // namespace isingtc::bulk
