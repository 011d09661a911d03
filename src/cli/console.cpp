#include "cli/console.hpp"

#include <unistd.h>

#include <iostream>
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

void complain(const std::string& message) {
  clear_progress();
  std::cerr << "isingtc: " + printable(message) + '\n';
}

void write(const std::string& text) {
  clear_progress();
  if (!(std::cout << text << std::flush)) throw std::runtime_error("cannot write the output");
}

}  // namespace isingtc::cli
