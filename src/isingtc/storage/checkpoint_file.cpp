#include "isingtc/storage/checkpoint_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <memory>
#include <random>
#include <system_error>

#include <fmt/format.h>
#include <boost/crc.hpp>

#include "isingtc/error.hpp"

namespace isingtc::storage {
namespace {

constexpr std::string_view signature = "isingtc checkpoint ";
constexpr std::string_view format_version = "1";
constexpr std::size_t checksum_size = 8;

std::string checksum_of(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return packed(std::uint64_t{crc.checksum()});
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::error_code last_error() {
  return {errno, std::generic_category()};
}

/// Writes what `write` gives, and then its checksum. Throws std::system_error.
void write_to_disk(const std::string& path, const std::function<void(Writer&)>& write) {
  const auto require = [](bool succeeded) {
    if (!succeeded) throw std::system_error(last_error());
  };
  const auto close = [](std::FILE* open) { return std::fclose(open); };
  std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "wb"));
  require(file != nullptr);
  boost::crc_32_type crc;
  Writer writer;
  writer.overflow = [&](std::string_view bytes) {
    crc.process_bytes(bytes.data(), bytes.size());
    require(std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size());
  };
  write(writer);
  writer.overflow(writer.bytes);
  writer.overflow(packed(std::uint64_t{crc.checksum()}));
  require(std::fflush(file.get()) == 0 && fsync(fileno(file.get())) == 0);
  require(close(file.release()) == 0);
}

/// Follows symbolic links, also to a file that is not there yet.
std::string target_of(const std::string& name) {
  constexpr int most_links = 40;
  std::filesystem::path path = name;
  for (int links = 0; links < most_links; ++links) {
    std::error_code not_a_link;
    const auto next = std::filesystem::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

// Where the lock covers only one machine, two runs may save at once, so each save has its own file.
constexpr std::size_t tag_length = 16;

std::string partial_name(const std::string& target, std::string_view tag) {
  return fmt::format("{}.{}.partial", target, tag);
}

std::string random_tag() {
  std::random_device source;
  return fmt::format("{:0{}x}", std::uniform_int_distribution<std::uint64_t>()(source), tag_length);
}

/// Those of runs that were killed while they saved.
void remove_partial_files(const std::filesystem::path& target) {
  namespace fs = std::filesystem;
  const std::string stem = target.filename();
  std::error_code ignored;
  for (fs::directory_iterator file(fs::absolute(target, ignored).parent_path(), ignored);
       file != fs::directory_iterator(); file.increment(ignored)) {
    const std::string name = file->path().filename();
    const std::string tag = name.substr(std::min(stem.size() + 1, name.size()), tag_length);
    if (tag.size() == tag_length && tag.find_first_not_of("0123456789abcdef") == tag.npos &&
        name == partial_name(stem, tag)) {
      unlink(file->path().c_str());
    }
  }
}

}  // namespace

CheckpointFile::CheckpointFile(std::string path, std::string run)
    : path_(std::move(path)),
      run_(std::move(run)),
      target_(target_of(path_)),
      lock_(target_ + ".lock") {
  if (lock_.is_held_by_another()) {
    throw InvalidInput("the checkpoint '" + path_ +
                       "' is in use by another run; wait for that to end, or name another file");
  }
  remove_partial_files(target_);
}

void CheckpointFile::refuse_to_write(std::error_code error) const {
  throw InvalidInput("the checkpoint '" + path_ + "' cannot be written: " + error.message());
}

void CheckpointFile::check_writable() const {
  if (lock_.error()) refuse_to_write(lock_.error());
  // Renaming would replace even a file that its owner has protected.
  if (access(target_.c_str(), W_OK) != 0 && errno != ENOENT) refuse_to_write(last_error());
}

void CheckpointFile::refuse(const std::string& fault) const {
  throw InvalidInput("the checkpoint '" + path_ + "' " + fault +
                     "; it is left as it is, so name another file or delete it to start afresh");
}

std::optional<std::string> CheckpointFile::load() const {
  std::error_code ignored;
  const auto kind = std::filesystem::status(path_, ignored).type();
  if (kind == std::filesystem::file_type::not_found) return std::nullopt;
  if (kind != std::filesystem::file_type::regular) refuse("is not a file that can be read");
  std::ifstream file(path_, std::ios::binary);
  if (!file) refuse("cannot be read: " + last_error().message());
  std::string bytes(signature.size(), ' ');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!file || bytes != signature) refuse("is damaged, or is not a checkpoint of isingtc");
  bytes.resize(std::max<std::streamoff>(file.seekg(0, std::ios::end).tellg(), signature.size()));
  if (!file.seekg(0).read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
    refuse("cannot be read: " + last_error().message());
  }

  std::string_view rest(bytes.data(), bytes.size() - checksum_size);
  if (checksum_of(rest) != bytes.substr(rest.size())) refuse("is damaged: its checksum is wrong");
  if (take_line(rest).substr(signature.size()) != format_version) {
    refuse("was written by a later release of isingtc");
  }
  if (const std::string_view saved = take_line(rest); saved != run_) {
    refuse("is for other arguments: it holds \"" + std::string(saved) + "\", not \"" + run_ + '"');
  }
  bytes.erase(0, rest.data() - bytes.data())
      .resize(rest.size());  // in place, since it may be large
  return bytes;
}

void CheckpointFile::save(std::string_view state) const {
  save_streamed([&](Writer& writer) { writer.bytes += state; });
}

void CheckpointFile::save_streamed(const std::function<void(Writer&)>& write) const {
  check_writable();
  const std::string partial = partial_name(target_, random_tag());
  try {
    std::error_code error;
    do {  // again, if a run that started on another machine took the file for a leftover
      write_to_disk(partial, [&](Writer& writer) {
        writer.bytes = std::string(signature).append(format_version) + '\n' + run_ + '\n';
        write(writer);
      });
      std::filesystem::rename(partial, target_, error);
    } while (error == std::errc::no_such_file_or_directory);
    if (error) throw std::system_error(error);
  } catch (const std::system_error& failure) {
    unlink(partial.c_str());
    refuse_to_write(failure.code());
  }
}

}  // namespace isingtc::storage
