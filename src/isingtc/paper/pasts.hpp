// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum be589f1b1a53.

#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

namespace isingtc::paper {

/// A walk's last steps, newest first. Step 2a runs along the axis a, and step 2a + 1 against it.
using Past = std::string;
using Site = std::array<int, 3>;

/// The sites that the walk has left, as seen from the one that it is at.
inline std::vector<Site> sites_of(const Past& past) {
  std::vector<Site> sites;
  sites.reserve(past.size());
  Site site{};
  for (const char step : past) {
    site[step / 2] += step % 2 == 0 ? -1 : 1;
    sites.push_back(site);
  }
  return sites;
}

/// It decides how sharp the bound is, and not whether it holds.
struct Memory {
  std::array<double, 3> cost;  ///< of a step along each axis
  double limit;
};

/// Nothing if the step leads to a remembered site. The site just left is always kept.
inline std::optional<Past> after_step(const Past& past, int step, const Memory& memory) {
  constexpr std::size_t longest_past = 24;
  const Past walk = static_cast<char>(step) + past;
  const std::vector<Site> sites = sites_of(walk);
  std::size_t kept = 1;
  double walked = 0;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    if (sites[i] == Site{}) return std::nullopt;
    walked += memory.cost[walk[i] / 2];
    double way_back = 0;
    for (const int axis : {0, 1, 2}) way_back += std::abs(sites[i][axis]) * memory.cost[axis];
    if (walked + way_back <= memory.limit) kept = i + 1;
  }
  return walk.substr(0, std::min(kept, longest_past));
}

/// The mirror image whose newest step along each axis is forward.
inline Past mirrored_forward(Past past) {
  std::array<int, 3> backward{-1, -1, -1};
  for (char& step : past) {
    if (backward[step / 2] < 0) backward[step / 2] = step % 2;
    step = static_cast<char>(step ^ backward[step / 2]);
  }
  return past;
}

}  // namespace isingtc::paper
