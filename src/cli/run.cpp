#include "cli/run.hpp"

#include <algorithm>
#include <memory>
#include <mutex>

#include "cli/arguments.hpp"
#include "cli/batch.hpp"
#include "cli/text_output.hpp"
#include "isingtc/claims/whole_audit.hpp"
#include "output/audit_text.hpp"
#include "output/console.hpp"
#include "output/records.hpp"

namespace isingtc::cli {
namespace {

template <class Records>
void print_records(const Records& records, Format format) {
  using output::Notation;
  output::write(records_text(records, format == Format::json ? Notation::json : Notation::csv));
}

template <class Result>
void print(const Result& result, Format format) {
  if (format == Format::text) {
    output::write(to_text(result));
  } else {
    print_records(fields_of(result), format);
  }
}

template <class Result>
void print_with_warnings(const Result& result, Format format) {
  print(result, format);
  for (const std::string& warning : result.basis.warnings) output::complain(warning);
}

ExitStatus run_audit(const Arguments& args) {
  if (args.script) {
    output::write(claims::script_of(args.selection));
    return success;
  }
  const auto entries = claims::run(args.selection);
  if (args.format == Format::text) {
    output::write(output::audit_text(entries));
  } else {
    print_records(entries, args.format);
  }
  const auto failed = audit::failures(entries);
  for (const std::string& line : failed) output::complain(line);
  return failed.empty() ? success : failure;
}

void run_compare(const Arguments& args) {
  const Comparison comparison = compare(args.x, args.y, args.z, args.options);
  print(comparison, args.format);
  for (const CriticalTemperature& result : comparison.results) {
    for (const std::string& warning : result.basis.warnings) {
      output::complain(std::string(name_of(result.basis.method)) + ": " + warning);
    }
  }
}

output::Progress progress_of(const Arguments& args) {
  if (args.options.method == Method::monte_carlo) return output::show_progress;
  const auto notice = memory_notice(
      args.command == Command::bar ? args.size : std::ranges::max(args.options.sizes));
  if (!notice) return {};  // the smaller bars are done in a moment
  // The notice waits for the work to begin, so that a refusal is still one line.
  return [notice = *notice, begun = std::make_shared<std::once_flag>()](const std::string& text) {
    std::call_once(*begun, output::complain, notice);
    output::show_or_log_progress(text);
  };
}

ExitStatus run_command(Arguments args) {
  args.options.progress = progress_of(args);
  if (args.command == Command::audit) return run_audit(args);
  if (args.command == Command::batch) return run_batch(args);
  if (args.command == Command::tc) {
    print_with_warnings(critical_temperature(args.x, args.y, args.z, args.options), args.format);
  } else if (args.command == Command::coupling && args.holds_jx) {
    print_with_warnings(interplane_coupling(args.tc, args.x, args.z, args.options), args.format);
  } else if (args.command == Command::coupling) {
    print_with_warnings(interchain_coupling(args.tc, args.z, args.ratio, args.options),
                        args.format);
  } else if (args.command == Command::bar) {
    print_with_warnings(solve_bar(args.size, args.x, args.y, args.z, args.options), args.format);
  } else {
    run_compare(args);
  }
  return success;
}

}  // namespace

int run(int argc, char** argv, const bulk::Cluster* cluster) {
  try {
    auto args = parse_arguments(argc, argv);
    if (!args) return success;
    args->options.cluster = cluster;
    return run_command(*args);
  } catch (const InvalidInput& error) {
    output::complain(error.what());
    return bad_input;
  } catch (const std::exception& error) {
    output::complain(error.what());
    return failure;
  }
}

}  // namespace isingtc::cli
