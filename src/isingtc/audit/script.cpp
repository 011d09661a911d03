#include "isingtc/audit/script.hpp"

#include <sstream>

#include <fmt/format.h>
#include <boost/algorithm/string/replace.hpp>

#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/report.hpp"
#include "isingtc/error.hpp"

namespace isingtc::audit {
namespace {

constexpr const char* referee_template =
#include "isingtc/audit/referee.py.inc"
    ;

/// The template without the parts that only other methods need.
std::string parts_for(const std::string& method) {
  std::istringstream lines(referee_template);
  std::string text;
  bool wanted = true;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("# Part for:")) {
      wanted = line.ends_with(" all") || (line + ' ').find(' ' + method + ' ') != std::string::npos;
    } else if (wanted) {
      text += line + '\n';
    }
  }
  return text;
}

}  // namespace

std::string script(const std::string& id) {
  if (const auto ids = ids_of(id); ids != std::vector{id}) {
    throw InvalidInput(
        fmt::format("a script checks one entry, so give a whole id, such as {}", ids.front()));
  }
  return script(run(id).front());
}

std::string script(const Entry& entry) {
  if (!entry.recipe) {
    throw InvalidInput(fmt::format("{} has no script: {}", entry.id, why_no_script(entry)));
  }
  const auto& [method, j] = *entry.recipe;
  std::string text = parts_for(method);
  const auto fill = [&](const char* slot, const auto& value) {
    boost::replace_first(text, slot, fmt::format("{}", value));
  };
  // The couplings are short decimals, which a double prints back unchanged.
  const auto [x, y, z] = rough(j);
  fill("@id@", entry.id);
  fill("@jx@", x);
  fill("@jy@", y);
  fill("@jz@", z);
  fill("@digits@", entry.computed.value_or(""));
  fill("@published@", entry.published);
  fill("check(crossing)", "check(" + method + ")");
  return text;
}

}  // namespace isingtc::audit
