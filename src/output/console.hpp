#pragma once

#include <functional>
#include <string>

namespace isingtc::output {

/// One line on standard error.
void complain(const std::string& message);

/// A line on standard error that each call overwrites. It shows only on a terminal.
void show_progress(const std::string& message);
void clear_progress();

using Progress = std::function<void(const std::string&)>;

/// For a log: `label` and the message on standard error, at most once in 20 seconds.
Progress logged_progress(const std::string& label);

/// `show_progress` on a terminal. A file or a pipe gets a whole line every 20 seconds.
void show_or_log_progress(const std::string& message);

/// Writes to standard output, and throws if that fails, as on a full disk.
void write(const std::string& text);

}  // namespace isingtc::output
