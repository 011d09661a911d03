#include "isingtc/bars/workspace.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/error.hpp"
#include "isingtc/numeric/resources.hpp"

namespace isingtc::bars {
namespace {

constexpr double mebibyte = 1 << 20;
constexpr double gibibyte = 1 << 30;

/// The smaller layers are built on first use and then shared.
std::shared_ptr<const Layer> layer_of(int size) {
  if (size == largest_size) return std::make_shared<const Layer>(size);
  static std::array<std::mutex, largest_size> building;
  static std::array<std::shared_ptr<const Layer>, largest_size> layers;
  const std::lock_guard lock(building.at(size));
  if (!layers.at(size)) layers.at(size) = std::make_shared<const Layer>(size);
  return layers.at(size);
}

}  // namespace

double bytes_needed(int size) {
  const Halves halves(size);
  const auto lanes = [](const HalfLayer& fixed, const HalfLayer& other) {
    return std::ldexp(static_cast<double>(fixed.panel_count() * lane_count), other.bits());
  };
  // States with symmetries of their own add under 2% to the orbits, from size 5 up.
  const double orbits =
      (size == 5 ? 1.02 : 1.003) * std::ldexp(1.0, size * size) / (8 * size * size);
  constexpr int vectors = 5;  // the two eigenvectors, and three for Lanczos
  const auto workers = static_cast<double>(TransferOperator::workers_for(halves));
  // Its rows, with as much to spare; and at least a stack, which counts against ulimit -v.
  const double per_worker = std::max(2.0 * sizeof(Row) * halves.near.state_count(), 9 * mebibyte);
  // The program, the smaller bar of a pair, and what the allocator keeps or loses to alignment.
  const double besides = (size == largest_size ? 128 : 36) * mebibyte;
  return lanes(halves.far, halves.near) * sizeof(std::uint32_t) +
         lanes(halves.near, halves.far) * sizeof(double) +
         orbits * (sizeof(Layer::Orbit) + 1 + vectors * sizeof(double)) + workers * per_worker +
         besides;
}

std::string memory_need(int size) {
  const double bytes = bytes_needed(size);
  return fmt::format("a bar of size {} needs {} of memory", size,
                     bytes < gibibyte
                         ? fmt::format("{:.0f} MiB", std::ceil(bytes / mebibyte))
                         : fmt::format("{:.1f} GiB", std::ceil(10 * bytes / gibibyte) / 10));
}

std::unique_lock<std::mutex> reserve_memory(int size) {
  if (size < largest_size) return {};
  static std::mutex one_at_a_time;
  std::unique_lock lock(one_at_a_time);
  const numeric::MemoryLimit limit = numeric::available_memory();
  if (limit.bytes < bytes_needed(size)) {
    throw InvalidInput(fmt::format("{}, and {} has only {:.1f} GiB free", memory_need(size),
                                   limit.owner, std::floor(10 * limit.bytes / gibibyte) / 10));
  }
  return lock;
}

Workspace::Workspace(int size) : layer(layer_of(size)), transfer(*layer) {}

}  // namespace isingtc::bars
