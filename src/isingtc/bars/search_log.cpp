#include "isingtc/bars/search_log.hpp"

#include <algorithm>
#include <cmath>

#include "isingtc/storage/archive.hpp"

namespace isingtc::bars {
namespace {

constexpr const char* misfit = "is damaged: its numbers do not fit together";

}  // namespace

SearchLog::SearchLog(const std::string& path, const std::string& run) {
  if (path.empty()) return;
  file_.emplace(path, run);
  const auto saved = file_->load();
  if (!saved) {
    file_->save(storage::packed(state));  // to learn at once if it cannot be written
    return;
  }
  try {
    state = storage::unpacked<SearchState>(*saved);
  } catch (const storage::Malformed&) {
    file_->refuse(misfit);
  }
  if (state.sectors_done < 0 || state.sectors_done > 2) file_->refuse(misfit);
  closed_ = !state.finished.empty() && state.latest.parameters == Eigenpairs().parameters;
  if (!closed_) file_->check_writable();
}

void SearchLog::check_vectors(std::size_t length) const {
  for (const numeric::RitzPair& pair : state.latest.pairs) {
    if (file_ && !pair.vector.empty() && pair.vector.size() != length) file_->refuse(misfit);
  }
}

const Eigenpairs* SearchLog::next_saved() const {
  return answered_ < state.finished.size() ? &state.finished[answered_] : nullptr;
}

const Eigenpairs* SearchLog::replay(const std::array<double, 3>& parameters) {
  const Eigenpairs* saved = next_saved();
  if (!file_ || (saved == nullptr && !closed_)) return nullptr;
  const auto is_same = [](double asked, double stored) {
    return std::abs(asked - stored) <= 1e-12 * stored;  // another machine may round exp otherwise
  };
  if (saved == nullptr || !std::ranges::equal(parameters, saved->parameters, is_same)) {
    file_->refuse(misfit);
  }
  ++answered_;
  return saved;
}

const Eigenpairs& SearchLog::record() {
  Eigenpairs& found = state.finished.emplace_back();
  found.parameters = state.latest.parameters;
  for (const int sector : {0, 1}) {
    const numeric::RitzPair& pair = state.latest.pairs[sector];
    found.pairs[sector] = {{}, pair.value, pair.residual, pair.gap};
  }
  ++answered_;
  return found;
}

void SearchLog::save() {
  const auto start = Clock::now();
  if (file_) file_->save_streamed([&](storage::Writer& writer) { writer(state); });
  next_save_ = Clock::now() + 9 * (Clock::now() - start);  // saving takes a tenth of the time
}

void SearchLog::save_if_due() {
  if (Clock::now() >= next_save_) save();
}

void SearchLog::close() {
  if (closed_) return;
  state.latest = {};
  state.sectors_done = 2;
  save();
}

}  // namespace isingtc::bars
