// Calls every public function from several threads at once, for ThreadSanitizer to watch. The
// threads come first, so that they also meet in whatever is set up on first use.

#include <algorithm>
#include <iostream>
#include <latch>
#include <thread>

#include "isingtc/front_end.hpp"

namespace {

using namespace isingtc;
using Job = std::function<std::string()>;

template <class Result>
std::string text_of(const Result& result) {
  std::string text;
  for (const Field& field : fields_of(result)) {
    if (const auto* words = std::get_if<std::string>(&field.content)) text += *words + '\n';
  }
  return text;
}

std::string many_cases() {
  std::vector<double> found(40);
  const QuickSolver solver(Unknown::tc, {});
  for_each_case(
      found.size(), {},
      [&](std::size_t i) {
        found[i] = solver.solve({1, 1, 1.0 + i}).value_or(QuickAnswer()).values[0];
      },
      [](std::size_t, std::size_t) {});
  return std::to_string(*std::ranges::min_element(found));
}

std::string names() {
  check({.convention = convention_named("JSS"), .doublet = "3/2"});
  return std::string(name_of(method_named("lca")))
             .append(name_of(unit_named("meV")))
             .append(version()) +
         unit_choices().back().name + method_choices(Problem::coupling).back().name +
         convention_choices().back().name + memory_notice(6).value_or("") +
         std::to_string(has_error("1(2)", "j") + exact_number("0.5", "j") +
                        value_and_error("1(2)", "j")[1] + is_approximate(Method::lca)) +
         one_measurement_note({"jx", "jz"});
}

std::string refusal() try {
  return text_of(interchain_coupling(9, 1));
} catch (const InvalidInput& error) {
  return error.what();
}

std::vector<Job> all_jobs() {
  const auto tc = [](const Options& options) {
    return [=] { return text_of(critical_temperature(0.5, 0.2, 1, options)); };
  };
  return {tc({}), tc({.method = Method::paper, .digits = 120}),
          tc({.method = Method::monte_carlo, .precision = 0.01}),
          [] { return text_of(critical_temperature("jz", 0, "2.10(5)", {.unit = Unit::mev})); },
          [] { return text_of(interchain_coupling("0.65(1)", 1, 0.5, {.method = Method::lca})); },
          [] { return unknown_in(interchain_coupling("4.52(2)", 1)).decimal; },
          [] { return text_of(interplane_coupling("2.26(2)", 1, 1)); },
          [] { return text_of(compare(0.1, 0.1, 1, {.sizes = {3, 4}}).results.at(1)); },
          [] { return text_of(bar(3, 0.1, 0.2, 0.3)); },
          // Size 5 starts threads of its own.
          [] { return text_of(solve_bar(5, 0.01, 0.01, 0.01, {.digits = 1})); }, many_cases, names,
          refusal};
}

}  // namespace

int main(int argc, char** /*argv*/) try {
  int unguarded = 0;
  const std::vector<Job> jobs =
      argc > 1 ? std::vector<Job>{[&] { return std::to_string(++unguarded); }} : all_jobs();
  std::vector<std::string> results(2 * jobs.size());
  std::latch start(std::ssize(results));
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::size_t i = 0; i < results.size(); ++i) {
    threads.emplace_back([&, i] {
      start.arrive_and_wait();
      results[i] = jobs[i / 2]();
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (std::size_t i = 0; i < results.size(); i += 2) {
    if (!results[i].empty() && results[i] == results[i + 1]) continue;
    std::cerr << "two threads disagree:\n" << results[i] << '\n' << results[i + 1] << '\n';
    return 1;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
