#pragma once

#include <filesystem>
#include <string>

namespace isingtc::storage {

/// Adds a line to a table, and first `heading` if the table is new.
void append_row(const std::filesystem::path& path, const char* heading, const std::string& row);

}  // namespace isingtc::storage
