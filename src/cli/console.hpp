#pragma once

#include <functional>
#include <string>

namespace isingtc::cli {

enum class Format { text, json, csv };
enum ExitStatus { success = 0, failure = 1, bad_input = 2 };

/// One line on standard error.
void complain(const std::string& message);

/// A line on standard error that each call overwrites. It shows only on a terminal.
void show_progress(const std::string& message);
void clear_progress();

using Progress = std::function<void(const std::string&)>;

/// Passes on the first message, and then at most one every 20 seconds.
Progress throttled(Progress log);

/// `show_progress` on a terminal. A file or a pipe gets whole lines, throttled.
void show_or_log_progress(const std::string& message);

/// Writes to standard output, and throws if that fails, as on a full disk.
void write(const std::string& text);

}  // namespace isingtc::cli
