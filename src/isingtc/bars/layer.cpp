#include "isingtc/bars/layer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <mutex>
#include <optional>

namespace isingtc::bars {
namespace {

using State = std::uint64_t;
constexpr std::uint32_t unassigned = ~std::uint32_t{0};

State next_along_y(State state, int size) {
  const int sites = size * size;
  return (state << size | state >> (sites - size)) & ((State{1} << sites) - 1);
}

State next_along_x(State state, int size) {
  State last_column = 0;
  for (int y = 1; y <= size; ++y) last_column |= State{1} << (y * size - 1);
  return (state & ~last_column) << 1 | (state & last_column) >> (size - 1);
}

std::uint32_t& source(Layer& layer, std::size_t near_orbit, HalfLayer::State far_state) {
  const std::size_t row = (near_orbit / lane_count << layer.far.bits()) + far_state;
  return layer.sources[row * lane_count + near_orbit % lane_count];
}

/// Starts an orbit at `state`. The full group is that of the halves, times the shifts along y.
void add_orbit(Layer& layer, State state, std::uint32_t position) {
  const auto number = static_cast<std::uint32_t>(layer.orbits.size());
  const int size = layer.size;
  std::size_t states = 0;
  bool even_only = false;
  for (int shift = 0; shift < size; ++shift, state = next_along_y(state, size)) {
    const auto route = layer.near.route(state & (layer.near.state_count() - 1));
    const auto far_state = layer.far.image(route.symmetry, state >> layer.near.bits());
    const auto& stabiliser = layer.near.representatives()[route.orbit].stabiliser;
    for (const int symmetry : stabiliser) {
      const std::uint32_t entry = 2 * number + (route.symmetry + symmetry) % 2;
      std::uint32_t& slot = source(layer, route.orbit, layer.far.image(symmetry, far_state));
      if (slot == unassigned) {
        slot = entry;
        states += layer.near.symmetry_count() / stabiliser.size();
      }
      even_only = even_only || slot != entry;
    }
  }
  const auto broken = [&](State moved) {
    return static_cast<std::uint8_t>(std::popcount(state ^ moved));
  };
  layer.orbits.push_back({position & 0x7fffffff, even_only, broken(next_along_x(state, size)),
                          broken(next_along_y(state, size)),
                          static_cast<std::int8_t>(size * size - 2 * std::popcount(state)),
                          static_cast<std::uint8_t>(states / 2)});
}

}  // namespace

Layer::Layer(int size)
    : size(size),
      near(size, size / 2),
      far(size, size - size / 2),
      sources(panels_for(near.representatives().size()) * lane_count << far.bits(), unassigned) {
  for (std::size_t i = 0; i < far.representatives().size(); ++i) {
    if (i % lane_count == 0) first_orbit.push_back(orbits.size());
    const HalfLayer::State far_state = far.representatives()[i].state;
    for (HalfLayer::State near_state = 0; near_state < near.state_count(); ++near_state) {
      const auto route = near.route(near_state);
      if (source(*this, route.orbit, far.image(route.symmetry, far_state)) == unassigned) {
        add_orbit(*this, State{far_state} << near.bits() | near_state,
                  near_state * lane_count + i % lane_count);
      }
    }
  }
  first_orbit.push_back(orbits.size());
  std::replace(sources.begin(), sources.end(), unassigned, std::uint32_t{0});  // the spare lanes
}

const Layer& Layer::of_size(int size) {
  static std::array<std::once_flag, 7> once;
  static std::array<std::optional<Layer>, 7> layers;
  std::call_once(once.at(size), [size] { layers.at(size).emplace(size); });
  return *layers.at(size);
}

double Layer::bytes_needed(int size) {
  const auto near_orbits = static_cast<double>(HalfLayer(size, size / 2).representatives().size());
  const double half_done = std::ldexp(near_orbits, size * (size - size / 2));
  const double orbit_count = std::ldexp(1.0, size * size) / (8 * size * size);
  return half_done * (sizeof(std::uint32_t) + sizeof(double)) +
         orbit_count * (sizeof(Orbit) + 2 * sizeof(double));
}

}  // namespace isingtc::bars
