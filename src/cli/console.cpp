#include "cli/console.hpp"

#include <unistd.h>

#include <chrono>
#include <iostream>
#include <mutex>
#include <stdexcept>

#include "cli/table/csv_writer.hpp"

namespace isingtc::cli {
namespace {

void overwrite_line(const std::string& text) {
  if (isatty(STDERR_FILENO) != 0) std::cerr << "\r\x1b[K" + text;
}

}  // namespace

void show_progress(const std::string& message) {
  overwrite_line(message);
}

void clear_progress() {
  overwrite_line("");
}

void show_or_log_progress(const std::string& message) {
  using Clock = std::chrono::steady_clock;
  static std::mutex turn;
  static Clock::time_point next_line;
  const std::lock_guard lock(turn);
  if (isatty(STDERR_FILENO) != 0) {
    overwrite_line(message);
  } else if (Clock::now() >= next_line) {
    next_line = Clock::now() + std::chrono::seconds(20);
    complain(message);
  }
}

void complain(const std::string& message) {
  clear_progress();
  std::cerr << "isingtc: " + printable(message) + '\n';
}

void write(const std::string& text) {
  clear_progress();
  if (!(std::cout << text << std::flush)) throw std::runtime_error("cannot write the output");
}

}  // namespace isingtc::cli
