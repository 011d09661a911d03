#include "isingtc/audit/script.hpp"

#include <sstream>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::audit {
namespace {

constexpr const char* referee_template =
#include "src/isingtc/audit/referee.py.inc"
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

std::string why_no_script(const Entry& entry) {
  if (entry.verdict == Verdict::quoted) return "it is quoted, and we have no equation for it";
  if (entry.verdict == Verdict::unpublished) return "nothing is published here";
  if (entry.kind == Kind::equation) return "it compares the article with its own code";
  if (!entry.trouble.empty())
    return "it is not proven, and a script knows only the paper's equations";
  if (entry.basis == Basis::reconstructed) return "the 4 x 4 bar is too large for plain Python";
  if (entry.basis == Basis::arithmetic) return "it is a ratio of two numbers that its trail shows";
  if (entry.basis == Basis::derived) {
    return "it is exact algebra; the scripts of Table 1 reach the same digits without it";
  }
  return "it is a judgement, not a number with proven digits";
}

std::string script(const Entry& entry) {
  if (!entry.recipe) {
    throw InvalidInput(fmt::format("{} has no script: {}", entry.id, why_no_script(entry)));
  }
  const auto& [method, equation, j] = *entry.recipe;
  std::string text = parts_for(method);
  if (text.find("def " + method + "(") == std::string::npos) {
    throw ComputationFailed("referee.py has no function " + method + ", for " + entry.id);
  }
  const auto fill = [&](const char* slot, const auto& value) {
    text.replace(text.find(slot), std::string_view(slot).size(), fmt::format("{}", value));
  };
  fill("@id@", entry.id);
  fill("@jx@", j.x);
  fill("@jy@", j.y);
  fill("@jz@", j.z);
  fill("@digits@", entry.computed.value_or(""));
  fill("@published@", entry.published);
  if (entry.basis == Basis::reconstructed) fill("MAY_BE_ROUNDED = False", "MAY_BE_ROUNDED = True");
  fill("check(crossing)", "check(" + method + ")");
  return text;
}

}  // namespace isingtc::audit
