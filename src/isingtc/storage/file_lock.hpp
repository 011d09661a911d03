#pragma once

#include <string>
#include <system_error>

namespace isingtc::storage {

/// An exclusive flock on an empty file, which is made for the purpose and removed afterwards. The
/// system ends the lock with its process, so a file left by a killed run hinders nobody.
class FileLock {
 public:
  explicit FileLock(std::string path);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

  [[nodiscard]] bool is_held_by_another() const { return held_by_another_; }

  /// Why the file could not be made, as in a read-only folder.
  [[nodiscard]] std::error_code error() const { return error_; }

 private:
  std::string path_;
  int descriptor_ = -1;
  bool held_by_another_ = false;
  std::error_code error_;
};

}  // namespace isingtc::storage
