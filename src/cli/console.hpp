#pragma once

#include <string>

namespace isingtc::cli {

enum class Format { text, json, csv };
enum ExitStatus { success = 0, failure = 1, bad_input = 2 };

/// One line on standard error.
void complain(const std::string& message);

/// A line on standard error that each call overwrites. It shows only on a terminal.
void show_progress(const std::string& message);
void clear_progress();

/// The same on a terminal. A file or a pipe gets a whole line, at most every 20 seconds.
void show_or_log_progress(const std::string& message);

/// Writes to standard output, and throws if that fails, as on a full disk.
void write(const std::string& text);

}  // namespace isingtc::cli
