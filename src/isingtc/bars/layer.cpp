#include "isingtc/bars/layer.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "isingtc/numeric/dispatch.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::bars {
namespace {

using State = HalfLayer::State;

/// The far rows of an even size are the mirror images of the near ones, in the same order. Then
/// exchanging the halves is a symmetry, and half of `sources` runs straight through memory.
std::vector<int> rows_of(int size, bool near) {
  std::vector<int> rows;
  for (int y = 0; y < size; ++y) {
    if (size % 2 == 0 && y % 2 == 0) rows.push_back(near ? y : (size + 1 - y) % size);
    if (size % 2 == 1 && (y < 2) == near) rows.push_back(y);
  }
  return rows;
}

/// The shifts and mirrors that keep each half in place, beginning with the identity.
std::vector<Move> moves_within_halves(int size) {
  const auto moved = [size](int step, int place) {
    return (step / 2 + (step % 2 == 0 ? place : size - place)) % size;
  };
  const std::vector<int> near = rows_of(size, true);
  std::vector<Move> moves;
  for (int along_y = 0; along_y < 2 * size; ++along_y) {
    const auto stays = [&](int y) { return std::ranges::count(near, moved(along_y, y)) > 0; };
    if (!std::ranges::all_of(near, stays)) continue;
    for (int along_x = 0; along_x < 2 * size; ++along_x) {
      Move& move = moves.emplace_back();
      for (int site = 0; site < size * size; ++site) {
        move.push_back(moved(along_x, site % size) + size * moved(along_y, site / size));
      }
    }
  }
  return moves;
}

Spins next_along_y(Spins spins, int size) {
  const int sites = size * size;
  return (spins << size | spins >> (sites - size)) & ((Spins{1} << sites) - 1);
}

Spins next_along_x(Spins spins, int size) {
  Spins last_column = 0;
  for (int y = 1; y <= size; ++y) last_column |= Spins{1} << (y * size - 1);
  return (spins & ~last_column) << 1 | (spins & last_column) >> (size - 1);
}

/// The spins of one half, as they lie after each shift along y and after one along x.
/// Those of the two halves together are the bitwise or.
struct Shifted {
  Shifted() = default;
  Shifted(const Halves& halves, Spins own)
      : spins(own),
        along_x(own ^ next_along_x(own, halves.size)),
        along_y(own ^ next_along_y(own, halves.size)) {
    for (int shift = 0; shift < halves.shift_count(); ++shift) {
      near[shift] = halves.near.state(own);
      far[shift] = halves.far.state(own);
      own = next_along_y(own, halves.size);
    }
  }

  Spins spins = 0;
  Spins along_x = 0, along_y = 0;  ///< where a spin differs from its neighbour; combine by xor
  std::array<State, 5> near{}, far{};
};

std::array<Shifted, lane_count> shifted_panel(const Halves& halves, std::size_t panel) {
  std::array<Shifted, lane_count> lanes;
  for (std::size_t lane = 0; lane < lane_count; ++lane) {
    lanes[lane] = {halves, halves.near.spins(halves.near.panel_images(panel)[0][lane])};
  }
  return lanes;
}

/// How many symmetries leave a state as it is, without and with a flip. None if it is not the
/// first of its orbit.
std::array<int, 2> stabiliser_if_first(const Halves& halves, std::size_t near_orbit,
                                       const Shifted& a, const Shifted& b) {
  std::array<int, 2> count{};
  for (int shift = halves.shift_count() - 1; shift >= 0; --shift) {
    const auto route = halves.near.route(a.near[shift] | b.near[shift]);
    if (route.orbit < near_orbit) return {};
    if (route.orbit > near_orbit) continue;
    const State far = halves.far.image(route.symmetry, a.far[shift] | b.far[shift]);
    for (const int symmetry : halves.near.representatives()[near_orbit].stabiliser) {
      const State image = halves.far.image(symmetry, far);
      if (image < b.far[0]) return {};
      if (image == b.far[0]) ++count[(route.symmetry + symmetry) % 2];
    }
  }
  return count;
}

Layer::Panel find_orbits(const Halves& halves, std::size_t panel) {
  const auto lanes = shifted_panel(halves, panel);
  const std::size_t first = panel * lane_count;
  const std::size_t used = std::min(lane_count, halves.near.representatives().size() - first);
  Layer::Panel found;
  for (State far = 0; far < halves.far.state_count(); ++far) {
    const Shifted b(halves, halves.far.spins(far));
    for (std::size_t lane = 0; lane < used; ++lane) {
      const Shifted& a = lanes[lane];
      const auto [unflipped, flipped] = stabiliser_if_first(halves, first + lane, a, b);
      if (unflipped == 0) continue;
      Layer::Orbit& orbit = found.orbits.emplace_back();
      orbit.position = far * lane_count + lane;
      orbit.bonds = std::popcount(a.along_x ^ b.along_x) / 2 * Layer::pair_counts +
                    std::popcount(a.along_y ^ b.along_y) / 2;
      orbit.even_only = flipped > 0;
      found.half_sizes.push_back(4 * halves.size * halves.size / (unflipped + flipped));
    }
  }
  return found;  // with room to spare, which a copy sheds
}

/// Enters a panel's orbits in `sources`. No two orbits share an entry, so threads do not collide.
void enter_sources(Layer& layer, std::size_t panel) {
  const auto lanes = shifted_panel(layer, panel);
  auto entry = static_cast<std::uint32_t>(2 * layer.panels[panel].first);
  Shifted b;
  for (const Layer::Orbit& orbit : layer.panels[panel].orbits) {
    const Shifted& a = lanes[orbit.position % lane_count];
    const State far = orbit.position / lane_count;
    if (far != b.far[0]) b = {layer, layer.far.spins(far)};
    for (int shift = 0; shift < layer.shift_count(); ++shift) {
      const auto route = layer.far.route(a.far[shift] | b.far[shift]);
      const State near = layer.near.image(route.symmetry, a.near[shift] | b.near[shift]);
      const std::size_t first_row = route.orbit / lane_count << layer.near.bits();
      for (const int symmetry : layer.far.representatives()[route.orbit].stabiliser) {
        const std::size_t row = first_row + layer.near.image(symmetry, near);
        layer.sources[row * lane_count + route.orbit % lane_count] =
            entry + (route.symmetry + symmetry) % 2;
      }
    }
    entry += 2;
  }
}

}  // namespace

Halves::Halves(int size)
    : size(size),
      near(size, rows_of(size, true), moves_within_halves(size), size % 2 == 1),
      far(size, rows_of(size, false), moves_within_halves(size), false) {}

Layer::Layer(int size)
    : Halves(size),
      panels(near.panel_count()),
      sources(far.panel_count() * lane_count << near.bits()) {
  const std::size_t workers = numeric::workers_for(sources.size());
  numeric::parallel_for(panels.size(), workers, [&](std::size_t panel, std::size_t) {
    numeric::with_best_instructions([&] {
      const Panel found = find_orbits(*this, panel);
      panels[panel] = found;
    });
  });
  for (std::size_t i = 1; i < panels.size(); ++i) {
    panels[i].first = panels[i - 1].first + panels[i - 1].orbits.size();
  }
  numeric::parallel_for(panels.size(), workers, [&](std::size_t panel, std::size_t) {
    numeric::with_best_instructions([&] { enter_sources(*this, panel); });
  });
  const std::size_t last_lane = (far.representatives().size() - 1) % lane_count;
  for (auto row = sources.end() - (lane_count << near.bits()); row != sources.end();
       row += lane_count) {
    std::fill(row + last_lane + 1, row + lane_count, row[last_lane]);
  }
}

int Layer::magnetisation(std::size_t panel, const Orbit& orbit) const {
  const State near_state = near.panel_images(panel)[0][orbit.position % lane_count];
  const State far_state = orbit.position / lane_count;
  return size * size - 2 * (std::popcount(near_state) + std::popcount(far_state));
}

}  // namespace isingtc::bars
