#include "cli/run.hpp"

#include <algorithm>
#include <memory>
#include <mutex>

#include "cli/arguments.hpp"
#include "cli/batch.hpp"
#include "cli/records.hpp"
#include "cli/text_output.hpp"
#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/script.hpp"

namespace isingtc::cli {
namespace {

void print_record(const Record& record, Format format) {
  write(format == Format::json ? json_text(record) + '\n' : csv_text(record));
}

template <class Result>
void print(const Result& result, Format format) {
  if (format == Format::text) {
    write(to_text(result));
  } else if constexpr (requires { fields_of(result); }) {
    print_record(to_record(fields_of(result)), format);
  } else {
    print_record(to_record(result), format);
  }
}

template <class Result>
void print_with_warnings(const Result& result, Format format) {
  print(result, format);
  for (const std::string& warning : result.basis.warnings) complain(warning);
}

ExitStatus run_audit(const Arguments& args) {
  if (args.script) {
    write(audit::script(args.selection));
    return success;
  }
  const auto entries = audit::run(args.selection);
  print(entries, args.format);
  const auto failed = audit::mismatches(entries);
  for (const std::string& id : failed) complain("mismatch: " + id);
  return failed.empty() ? success : failure;
}

void run_compare(const Arguments& args) {
  const Comparison comparison = compare(args.x, args.y, args.z, args.options);
  print(comparison, args.format);
  for (const CriticalTemperature& result : comparison.results) {
    for (const std::string& warning : result.basis.warnings) {
      complain(std::string(name_of(result.basis.method)) + ": " + warning);
    }
  }
}

Progress progress_of(const Arguments& args) {
  if (args.options.method == Method::monte_carlo) return show_progress;
  const auto notice =
      memory_notice(args.command == "bar" ? args.size : std::ranges::max(args.options.sizes));
  if (!notice) return {};  // the smaller bars are done in a moment
  // The notice waits for the work to begin, so that a refusal is still one line.
  return [notice = *notice, begun = std::make_shared<std::once_flag>()](const std::string& text) {
    std::call_once(*begun, complain, notice);
    show_or_log_progress(text);
  };
}

ExitStatus run_command(Arguments args) {
  args.options.progress = progress_of(args);
  if (args.command == "audit") return run_audit(args);
  if (args.command == "batch") return run_batch(args);
  if (args.command == "tc") {
    print_with_warnings(critical_temperature(args.x, args.y, args.z, args.options), args.format);
  } else if (args.command == "coupling" && args.holds_jx) {
    print_with_warnings(interplane_coupling(args.tc, args.x, args.z, args.options), args.format);
  } else if (args.command == "coupling") {
    print_with_warnings(interchain_coupling(args.tc, args.z, args.ratio, args.options),
                        args.format);
  } else if (args.command == "bar") {
    print_with_warnings(solve_bar(args.size, args.x, args.y, args.z, args.options), args.format);
  } else {
    run_compare(args);
  }
  return success;
}

}  // namespace

int run(int argc, char** argv) {
  try {
    const auto args = parse_arguments(argc, argv);
    return args ? run_command(*args) : success;
  } catch (const InvalidInput& error) {
    complain(error.what());
    return bad_input;
  } catch (const std::exception& error) {
    complain(error.what());
    return failure;
  }
}

}  // namespace isingtc::cli
