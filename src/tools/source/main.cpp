// make compare-source: the published numbers of paper.org against the paper's own TeX. If all
// agree, it writes the record that every build checks.

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>

#include <fmt/format.h>

#include "isingtc/audit/document.hpp"
#include "isingtc/audit/failed_run.hpp"
#include "isingtc/audit/source_record.hpp"
#include "isingtc/audit/words.hpp"
#include "tools/source/reading.hpp"

namespace isingtc::tools {
namespace {

using audit::Copy;

constexpr int exit_differs = 1;
constexpr int exit_refused = 2;

std::string text_of(const std::string& path) {
  return (std::ostringstream() << std::ifstream(path).rdbuf()).str();
}

/// Each in the form that editors know, with its line in both files.
std::vector<std::string> differences(const std::vector<Copy>& copies,
                                     const std::vector<Printed>& source, const std::string& path) {
  const audit::Document document = audit::checked_out_document();
  std::vector<std::string> found;
  for (const Copy& copy : copies) {
    const std::string here = fmt::format("{} is {} here", copy.id, copy.text);
    const std::size_t line = document.line_of_row(copy.place);
    if (std::ranges::count(source, copy.id, &Printed::id) == 0) {
      found.push_back(audit::message_at(line, fmt::format("{}, and is not in {}", here, path)));
    }
    for (const Printed& printed : source) {
      if (printed.id != copy.id || printed.text == copy.text) continue;
      found.push_back(audit::message_at(
          line, fmt::format("{}, but {} at {}:{}", here, printed.text, path, printed.line)));
    }
  }
  for (const Printed& printed : source) {
    if (std::ranges::count(copies, printed.id, &Copy::id) > 0) continue;
    found.push_back(fmt::format("{}:{}: {} is {} there, and is not in paper.org.\n", path,
                                printed.line, printed.id, printed.text));
  }
  return found;
}

void print_counts(const std::vector<Copy>& copies, const std::vector<Printed>& source) {
  constexpr std::pair<const char*, const char*> tables[]{
      {"table-1", "Table 1, with its marks"},
      {"table-2", "Table 2"},
      {"printed-orbits", "The lists (A3) to (A5)"},
      {"printed-weights", "Rows of weights"},
      {"printed-examples", "Worked examples"},
      {"percentages", "Percentages, and a value behind one"},
      {"quoted-in-text", "Critical points in the text"}};
  for (const auto& [table, title] : tables) {
    int all = 0;
    int agreeing = 0;
    for (const Copy& copy : copies) {
      if (copy.place.table != table) continue;
      const auto printed = std::ranges::find(source, copy.id, &Printed::id);
      ++all;
      if (printed != source.end() && printed->text == copy.text) ++agreeing;
    }
    std::cout << fmt::format("{}: {} of {} agree.\n", title, agreeing, all);
  }
}

std::string record_of(const Tex& tex, const std::string& sha256) {
  std::string record = fmt::format(
      "// Written by make compare-source: each entry, its line in the paper's TeX, and a digest "
      "of\n"
      "// what is printed there. The SHA-256 of that TeX is\n// {}.\n",
      sha256);
  for (const auto& [id, text, line] : printed_in(tex)) {
    record += fmt::format("{{\"{}\", {}, {:#018x}}},\n", id, line, audit::digest_of(id, text));
  }
  for (const Printed& place : places_in(tex)) {
    record += fmt::format("{{\"{}\", {}, no_digest}},\n", place.id, place.line);
  }
  return record;
}

void keep(const std::string& record, const std::string& path) {
  if (text_of(path) == record) {
    std::cout << "The record, " << path << ", is of this very file.\n";
    return;
  }
  const std::string partial = path + ".partial";
  if (!(std::ofstream(partial) << record << std::flush)) {
    throw std::runtime_error("cannot write " + partial);
  }
  std::filesystem::rename(partial, path);
  std::cout << "The record, " << path << ", is now of this file.\n";
}

int compare(const std::string& path, const std::string& sha256, const std::string& record_path) {
  const paper::Published printed = paper::published();
  audit::require_readable(printed);
  const std::vector<Copy> copies = audit::copies_in(printed);
  const Tex tex(text_of(path));
  const std::vector<Printed> source = printed_in(tex);
  print_counts(copies, source);
  const auto found = differences(copies, source, path);
  for (const std::string& difference : found) std::cout << difference;
  std::cout << fmt::format("{} compared, {} differences.\n", copies.size(), found.size());
  if (!found.empty()) return exit_differs;
  keep(record_of(tex, sha256), record_path);
  return 0;
}

}  // namespace
}  // namespace isingtc::tools

int main(int argc, char** argv) try {
  if (argc != 4) throw std::runtime_error("usage: SOURCE ITS-SHA-256 RECORD");
  return isingtc::tools::compare(argv[1], argv[2], argv[3]);
} catch (const isingtc::audit::UnreadableRow& row) {
  std::cerr << failure_text(row);
  return isingtc::tools::exit_differs;
} catch (const std::exception& error) {
  std::cerr << "compare-source: " << error.what() << ".\n";
  return isingtc::tools::exit_refused;
}
