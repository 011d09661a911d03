#include "isingtc/storage/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace isingtc::storage {
namespace {

bool is_still_named(int descriptor, const std::string& path) {
  struct stat opened{};
  struct stat named{};
  return fstat(descriptor, &opened) == 0 && stat(path.c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
}

}  // namespace

FileLock::FileLock(std::string path) : path_(std::move(path)) {
  while (true) {
    descriptor_ = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0) {
      error_ = {errno, std::generic_category()};
      return;
    }
    // Any other failure means that this file system has no locks, and the run goes on without.
    held_by_another_ = flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    // The last holder may have removed the file between our opening and our locking it.
    if (held_by_another_ || is_still_named(descriptor_, path_)) return;
    close(descriptor_);
  }
}

FileLock::~FileLock() {
  if (descriptor_ < 0) return;
  const bool is_empty = lseek(descriptor_, 0, SEEK_END) == 0;  // if not, it is the user's own
  if (!held_by_another_ && is_empty) unlink(path_.c_str());
  close(descriptor_);
}

}  // namespace isingtc::storage
