#include "isingtc/bulk/crew.hpp"

#include <atomic>

#include "isingtc/numeric/parallel.hpp"
#include "isingtc/storage/archive.hpp"

namespace isingtc::bulk {

double Crew::seconds() const {
  const std::chrono::duration<double> own = std::chrono::steady_clock::now() - start_;
  return earlier_seconds_ + own.count();
}

double Crew::agreed_seconds() const {
  return storage::unpacked<double>(team_.share(storage::packed(seconds())).front());
}

void Crew::report(std::string text) {
  report_ = std::move(text);
  next_report_ = 0;
}

void Crew::repeat_report() {
  if (!options_.progress || seconds() < next_report_) return;
  next_report_ = seconds() + 0.5;
  options_.progress(report_);
}

void Crew::run_round(std::span<const Job> jobs, double temperature) {
  std::vector<std::pair<const Job*, std::size_t>> own;
  for (const Job& job : jobs) {
    for (std::size_t replica = 0; replica < job.ensemble.replicas.size(); ++replica) {
      if (owns(replica)) own.emplace_back(&job, replica);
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
  const auto messages = team_.share_result([&] {
    repeat_report();
    numeric::parallel_for(own.size(), numeric::thread_count(), advance);
    return stop ? std::string() : storage::packed(blocks);
  });

  std::vector<std::vector<Block>> by_member;
  for (const std::string& message : messages) {
    if (message.empty()) throw OutOfTime();
    by_member.push_back(storage::unpacked<std::vector<Block>>(message));
  }
  std::vector<std::size_t> taken(by_member.size());
  for (const Job& job : jobs) {
    for (std::size_t replica = 0; replica < job.ensemble.replicas.size(); ++replica) {
      const std::size_t member = replica % by_member.size();
      job.ensemble.blocks.push_back(by_member[member][taken[member]++]);
    }
    ++job.ensemble.rounds;
  }
}

void Crew::collect_spins(std::span<Ensemble> ensembles) const {
  if (team_.size() == 1) return;
  for (Ensemble& ensemble : ensembles) {
    std::vector<Spins> own;
    for (std::size_t replica = 0; replica < ensemble.replicas.size(); ++replica) {
      if (owns(replica)) own.push_back(ensemble.replicas[replica]);
    }
    std::size_t member = 0;
    for (const std::string& message : team_.collect(storage::packed(std::move(own)))) {
      std::size_t replica = member++;
      for (Spins& spins : storage::unpacked<std::vector<Spins>>(message)) {
        ensemble.replicas[replica] = std::move(spins);
        replica += team_.size();
      }
    }
  }
}

}  // namespace isingtc::bulk
