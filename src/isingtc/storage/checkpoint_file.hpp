#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "isingtc/storage/archive.hpp"
#include "isingtc/storage/file_lock.hpp"

namespace isingtc::storage {

/// A file that holds the state of one long run. docs/long-runs.md describes it.
class CheckpointFile {
 public:
  /// `run` is one line that names the computation and all its arguments. Throws InvalidInput if
  /// another run is using the file.
  CheckpointFile(std::string path, std::string run);

  /// The saved state, or nothing if there is no file yet. Throws InvalidInput if the file is
  /// damaged, of a later version or for another run.
  [[nodiscard]] std::optional<std::string> load() const;

  /// Throws InvalidInput if a save is bound to fail. A finished run needs none.
  void check_writable() const;

  /// Replaces the file in one step, so that a kill leaves either the old state or the new.
  void save(std::string_view state) const;

  /// The same for a state too large to copy, which `write` gives to the writer.
  void save_streamed(const std::function<void(Writer&)>& write) const;

  /// Throws InvalidInput, saying that the file has this `fault`.
  [[noreturn]] void refuse(const std::string& fault) const;

 private:
  [[noreturn]] void refuse_to_write(std::error_code error) const;

  std::string path_, run_;
  std::string target_;  ///< `path_`, or where it leads if it is a link
  FileLock lock_;
};

}  // namespace isingtc::storage
