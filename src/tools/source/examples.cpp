// The appendix's three worked examples are formulas, which must be multiplied out.

#include <map>

#include <fmt/format.h>

#include "tools/source/reading.hpp"

namespace isingtc::tools {
namespace {

/// The factor of each symbol in a sum, such as that of \cosh(5K_{z}) or of K_{x}.
using Factors = std::map<std::string, int>;

/// Multiplies out the brackets between two places.
Factors factors_in(const Tex& tex, std::size_t from, std::size_t to) {
  const std::string term = R"(([-+]?)(\d*)(?:(\\\w+h\(\d*K_\{z\}\)|K_\{[xy]\})|[\[(]|\\\{))";
  const std::string term_or_closing = term + R"(|[\])]|\\\})";
  Factors factors;
  std::vector<int> outer{1};
  for (const Match& token : tex.find_all(term_or_closing, from, to)) {
    const std::string& whole = token.groups[0];
    if (whole == "]" || whole == ")" || whole == "\\}") {
      if (outer.size() > 1) outer.pop_back();
      continue;
    }
    const int sign = token.groups[1] == "-" ? -1 : 1;
    const int size = token.groups[2].empty() ? 1 : std::stoi(token.groups[2]);
    const int factor = outer.back() * sign * size;
    if (token.groups[3].empty()) {
      outer.push_back(factor);
    } else {
      factors[token.groups[3]] += factor;
    }
  }
  return factors;
}

/// The five weights, and the factors of Kx and Ky. Any other symbol follows, so that it differs.
std::string columns_of(Factors factors, const std::string& block) {
  const char* const function = block == "1" ? "cosh" : "sinh";
  std::vector<std::string> symbols;
  for (const char* multiple : {"", "3", "5", "7", "9"}) {
    symbols.push_back(fmt::format("\\{}({}K_{{z}})", function, multiple));
  }
  symbols.insert(symbols.end(), {"K_{x}", "K_{y}"});
  std::string columns;
  for (const std::string& symbol : symbols) {
    columns += fmt::format(" {}", factors[symbol]);
    factors.erase(symbol);
  }
  for (const auto& [symbol, factor] : factors) columns += fmt::format(" and {}{}", factor, symbol);
  return columns;
}

}  // namespace

std::vector<Printed> examples_in(const Tex& tex) {
  const std::string element = R"(\\bi\{V\}\^\{\((\d)\)\}_\{(\d+),?(\d+?)\}&?=)";
  const std::string two_and_root = R"(2(?!\d)(?:\\sqrt(\d))?)";
  std::vector<Printed> examples;
  for (const Match& example : tex.find_all(element + two_and_root + "([^$]*)")) {
    const auto& groups = example.groups;
    const std::string radicand = groups[4].empty() ? "1" : groups[4];
    const Factors factors = factors_in(tex, example.end() - groups[5].size(), example.end());
    examples.push_back({fmt::format("appendix:examples:{},{}", groups[2], groups[3]),
                        fmt::format("{} {} {} {}{}", groups[1], groups[2], groups[3], radicand,
                                    columns_of(factors, groups[1])),
                        tex.line_at(example.start)});
  }
  return examples;
}

}  // namespace isingtc::tools
