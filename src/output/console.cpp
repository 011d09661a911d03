#include "output/console.hpp"

#include <unistd.h>

#include <chrono>
#include <iostream>
#include <mutex>
#include <stdexcept>
#include <utility>

#include "output/csv_writer.hpp"

namespace isingtc::output {
namespace {

void overwrite_line(const std::string& text) {
  if (isatty(STDERR_FILENO) != 0) std::cerr << "\r\x1b[K" + text;
}

/// Passes on the first message, and then at most one every 20 seconds.
Progress throttled(Progress log) {
  using Clock = std::chrono::steady_clock;
  return [log = std::move(log), next = Clock::now()](const std::string& text) mutable {
    if (Clock::now() < next) return;
    next = Clock::now() + std::chrono::seconds(20);
    log(text);
  };
}

}  // namespace

void show_progress(const std::string& message) {
  overwrite_line(message);
}

void clear_progress() {
  overwrite_line("");
}

Progress logged_progress(const std::string& label) {
  return throttled([label](const std::string& text) { std::cerr << label + text + '\n'; });
}

void show_or_log_progress(const std::string& message) {
  static std::mutex turn;
  static const Progress show = isatty(STDERR_FILENO) != 0 ? show_progress : throttled(complain);
  const std::lock_guard lock(turn);
  show(message);
}

void complain(const std::string& message) {
  clear_progress();
  std::cerr << "isingtc: " + printable(message) + '\n';
}

void write(const std::string& text) {
  clear_progress();
  if (!(std::cout << text << std::flush)) throw std::runtime_error("cannot write the output");
}

}  // namespace isingtc::output
