#include "cli/arguments.hpp"

#include <algorithm>
#include <charconv>
#include <sstream>

#include <CLI/CLI.hpp>

#include "output/console.hpp"

namespace isingtc::cli {
namespace {

constexpr auto examples = R"(Examples:
  isingtc tc --jx 0.5 --jy 0.125 --jz 1
  isingtc tc --jx 1 --jy 1 --jz 1 --method paper --digits 50
  isingtc coupling --tc 100 --jz 50 --unit meV --convention JSS
  isingtc coupling --tc '38.9(2)' --jx jz --jz '15.27(3)' --unit K
  isingtc compare --jx 0.01 --jy 0.01 --jz 1
  isingtc batch magnets.csv --unit K > results.csv
  isingtc bar --size 5 --kx 0.17 --ky 0.06 --kz 0.45
  isingtc audit table1:0.5:0.25

Exit status: 0 success, 1 a failed audit or computation, 2 bad usage or input.
See `isingtc COMMAND --help` and `man isingtc`.)";

constexpr auto introduction =
    R"(The critical temperature of Ising spins on a simple cubic lattice, with couplings
Jx, Jy and Jz between neighbours. x, y and z are lattice directions, not spin components.)";

constexpr auto about_numbers =
    R"(The spins are Ising spins on a simple cubic lattice. x, y and z are lattice directions,
not spin components. A number may carry its standard error: '15.27(3)' or 15.27+-0.03.
Couplings with the same value and error are one measurement, as are those tied by --jx jz.

)";

constexpr auto commands = "tc, coupling, compare, batch, bar or audit";

/// A line for each choice. The first is the default.
std::string listed(const std::string& heading, const std::vector<Choice>& choices) {
  std::string text = heading;
  for (const Choice& choice : choices) {
    text += "\n" + choice.name + (&choice == &choices.front() ? " (default): " : ": ");
    text += choice.summary;
  }
  return text;
}

/// Strict, where CLI11 would read 010 as octal and wrap -1 round.
template <class Integer>
Integer whole_number(const std::string& text, const std::string& flag) {
  Integer value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw InvalidInput(flag + " needs a whole number within its range, not '" + text + "'");
  }
  return value;
}

class Parser {
 public:
  Parser() {
    app_.footer(examples);
    app_.option_defaults()->ignore_case();  // the paper and the manual write Jx
    app_.set_version_flag("--version", "isingtc " + std::string(version()));
    app_.require_subcommand(0, 1);
    add_format(&app_);

    auto* tc = command(Command::tc, "tc", "The critical temperature for three couplings",
                       "tc --jx 0.5 --jy 0.125 --jz 1 --unit meV --convention 2JSS");
    add_couplings(tc, "j", "Coupling");
    add_method(tc, Problem::temperature);
    add_monte_carlo(tc);
    add_checkpoint(tc, "For monte-carlo and bars");

    add_coupling_command();

    auto* compare =
        command(Command::compare, "compare", "Tc by every method but monte-carlo, side by side",
                "compare --jx 0.01 --jy 0.01 --jz 1");
    add_couplings(compare, "j", "Coupling");
    add_shared(compare);

    add_batch_command();

    auto* bar =
        command(Command::bar, "bar", "Leading eigenvalues and free energy of a periodic L x L bar",
                "bar --size 3 --kx 0.17 --ky 0.06 --kz 0.45 --digits 30");
    option(bar, "--size", "L, from 2 to 6", [&](auto& text) {
      args_.size = whole_number<int>(text, "--size");
    })->required();
    add_couplings(bar, "k", "J/kT");
    add_digits(bar);
    add_checkpoint(bar, "From size 4 up");

    auto* audit =
        command(Command::audit, "audit", "Recompute the paper's numbers and compare",
                "audit table1:0.5:0.25\n  isingtc audit table1:0.5:0.25 --script | python3");
    auto* id = audit->add_option("id", args_.selection,
                                 "An entry's id, or the start of several (default all)");
    audit->add_flag("--script", args_.script, "Print a stand-alone Python check of that entry")
        ->needs(id);
  }

  std::optional<Arguments> parse(int argc, const char* const* argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text);
      output::write(text.str());
      return std::nullopt;
    } catch (const CLI::ParseError& error) {
      throw InvalidInput(cause_of(error, {argv + 1, argv + argc}) + "; see --help");
    }
    if (app_.get_subcommands().empty()) {
      throw InvalidInput(std::string("give a command: ") + commands + "; see --help");
    }
    const CLI::App* chosen = app_.get_subcommands().front();
    if (args_.command == Command::batch && format_.empty()) format_ = "csv";
    if (args_.command == Command::batch && args_.solve != Problem::coupling &&
        is_given(chosen, "--ratio")) {
      throw InvalidInput("--ratio goes with --solve coupling");
    }
    if (args_.script && !format_.empty())
      throw InvalidInput("--script prints Python, in no other --format");
    if (format_ == "json") args_.format = Format::json;
    if (format_ == "csv") args_.format = Format::csv;
    if (args_.command != Command::compare) require_method(chosen, "--sizes", Method::bars);
    for (const char* flag : {"--seed", "--precision", "--seconds"}) {
      require_method(chosen, flag, Method::monte_carlo);
    }
    if (args_.command == Command::tc && !args_.options.checkpoint.empty() &&
        args_.options.method != Method::monte_carlo && args_.options.method != Method::bars) {
      throw InvalidInput("--checkpoint goes with --method monte-carlo or bars");
    }
    return args_;
  }

 private:
  using Action = std::function<void(const std::string&)>;

  static CLI::Option* option(CLI::App* app, const char* flag, const std::string& help,
                             const Action& act) {
    return app->add_option_function<std::string>(flag, act, help);
  }

  /// CLI11 reports a missing flag before the slip that lost it.
  std::string cause_of(const CLI::ParseError& error, const std::vector<std::string>& words) const {
    const auto stray = app_.remaining(true);
    const auto lacks_value = std::ranges::adjacent_find(words, [&](auto& word, auto& next) {
      return word.starts_with("--") && word.find('=') == std::string::npos && word != "--script" &&
             word != "--independent" && next.starts_with("--") &&
             std::ranges::count(stray, word) == 0;
    });
    if (stray.empty()) return error.what();
    if (stray.front() == words.front() && !stray.front().starts_with('-')) {
      return "unknown command '" + stray.front() + "'; choose " + commands;
    }
    if (lacks_value != words.end()) return *lacks_value + " needs a value";
    if (stray.front().starts_with("--checkpoint")) {
      return "--checkpoint holds one run, and goes with tc or bar";
    }
    return "unexpected '" + stray.front() + "'";
  }

  static bool is_given(const CLI::App* app, const std::string& flag) {
    const CLI::Option* option = app->get_option_no_throw(flag);
    return option != nullptr && option->count() > 0;
  }

  /// A flag that the method would ignore is more likely a mistake than a wish.
  void require_method(const CLI::App* app, const std::string& flag, Method method) const {
    if (is_given(app, flag) && args_.options.method != method) {
      throw InvalidInput(flag + " goes with --method " + std::string(name_of(method)));
    }
  }

  void add_checkpoint(CLI::App* app, const std::string& when) {
    option(app, "--checkpoint", when + ": a file to save to, and to resume from", [&](auto& path) {
      if (path.empty()) throw InvalidInput("--checkpoint needs the name of a file");
      args_.options.checkpoint = path;
    });
  }

  void add_coupling_command() {
    auto* app = command(Command::coupling, "coupling",
                        "The coupling between chains or planes, from a measured Tc",
                        "coupling --tc 0.65 --jz 1 --ratio 0.5\n"
                        "  isingtc coupling --tc 2.55 --jx 1 --jz 1");
    app->add_option("--tc", args_.tc, "The measured Tc; in kelvin with --unit")->required();
    app->add_option("--jz", args_.z, "The coupling along the chains, or one within the planes")
        ->required();
    auto* ratio =
        app->add_option("--ratio", args_.ratio, "For chains: Jy/Jx; if left out, 1 is assumed");
    option(app, "--jx", "For planes: the other coupling within them; Jy is then found",
           [&](auto& text) {
             args_.x = text;
             args_.holds_jx = true;
           })
        ->excludes(ratio);
    add_caution(app);
    add_method(app, Problem::coupling);
  }

  void add_batch_command() {
    auto* app =
        command(Command::batch, "batch", "Tc, or the missing coupling, for each row of a table",
                "batch magnets.csv --unit K > results.csv\n"
                "  isingtc batch scan.dat --columns 2,3,4\n"
                "  isingtc batch compounds.csv --solve coupling --unit meV");
    app->add_option("file", args_.file, "The file; standard input if it is - or left out");
    option(
        app, "--solve",
        "tc (default): from the columns jx, jy and jz\n"
        "coupling: from the columns tc and jz, with jx (planes) or ratio (chains)",
        [&](auto& what) { args_.solve = what == "tc" ? Problem::temperature : Problem::coupling; })
        ->check(CLI::IsMember({"tc", "coupling"}));
    option(app, "--columns",
           "Other headings, or positions from 1, for those columns in that order;\n"
           "or by name, as in jz=Jc,jz_err=5",
           [&](auto& list) { args_.columns = list; });
    app->add_option("--ratio", args_.ratio,
                    "Jy/Jx for rows with neither jx nor ratio; else 1 is assumed");
    app->add_option("--encoding", args_.encoding,
                    "If the file is not UTF-8: windows-1252, utf-16, gbk, cp932 and so on");
    option(app, "--decimal", "The file's decimal mark; the other mark then groups thousands",
           [&](auto& mark) { args_.decimal_mark = mark == "point" ? '.' : ','; })
        ->check(CLI::IsMember({"point", "comma"}));
    add_caution(app);
    add_method(app, Problem::temperature);
    add_monte_carlo(app);
  }

  CLI::App* command(Command id, const char* name, const char* help, const std::string& example) {
    CLI::App* app = app_.add_subcommand(name, help)->footer("Example:\n  isingtc " + example);
    app->callback([this, id] { args_.command = id; });
    add_format(app);
    return app;
  }

  static void add_caution(CLI::App* app) {
    app->footer("Finding a coupling from a measured Tc is\n" + std::string(lattice_caution) +
                ".\n\n" + app->get_footer());
  }

  void add_format(CLI::App* app) {
    app->add_option("--format", format_, "Default text; for batch, csv")
        ->check(CLI::IsMember({"text", "json", "csv"}));
  }

  void add_couplings(CLI::App* app, const std::string& letter, const std::string& what) {
    for (const auto& [axis, text] : {std::pair{"x", &args_.x}, {"y", &args_.y}, {"z", &args_.z}}) {
      app->add_option("--" + letter + axis, *text, what + " between neighbours along " + axis)
          ->type_name("NUMBER")
          ->required();
    }
  }

  void add_digits(CLI::App* app) {
    option(app, "--digits",
           "Significant digits of a result without an error, up to 1000 (default 15)",
           [&](auto& text) { args_.options.digits = whole_number<int>(text, "--digits"); });
  }

  void add_shared(CLI::App* app) {
    app->footer(about_numbers + app->get_footer());
    add_digits(app);
    app->add_flag("--independent", args_.options.independent,
                  "Couplings with the same value and error are separate measurements");
    option(app, "--unit", listed("The unit of the couplings; Tc is then in kelvin", unit_choices()),
           [&](auto& name) { args_.options.unit = unit_named(name); });
    option(app, "--convention",
           listed("The energy of one bond. If your sum counts each pair twice, take one with a 2",
                  convention_choices()),
           [&](auto& name) { args_.options.convention = convention_named(name); });
    option(app, "--doublet", "For JSS and 2JSS: the two states are Sz = +-S (default 1/2)",
           [&](auto& spin) { args_.options.doublet = spin; });
    option(app, "--sizes", "Two sizes from 2 to 6 for bars (default 4,5)", [&](auto& text) {
      const auto comma = text.find(',');
      if (comma == std::string::npos) throw InvalidInput("--sizes needs two sizes, such as 4,5");
      args_.options.sizes = {whole_number<int>(text.substr(0, comma), "--sizes"),
                             whole_number<int>(text.substr(comma + 1), "--sizes")};
    });
  }

  void add_method(CLI::App* app, Problem problem) {
    option(app, "--method", listed("What to solve", method_choices(problem)),
           [&](auto& name) { args_.options.method = method_named(name); });
    add_shared(app);
  }

  void add_monte_carlo(CLI::App* app) {
    option(app, "--seed", "For monte-carlo (default 1)",
           [&](auto& text) { args_.options.seed = whole_number<std::uint64_t>(text, "--seed"); });
    auto* precision =
        option(app, "--precision", "For monte-carlo: the relative error to reach (default 1e-4)",
               [&](auto& text) { args_.options.precision = exact_number(text, "--precision"); });
    option(app, "--seconds", "For monte-carlo: a time budget instead", [&](auto& text) {
      args_.options.seconds = exact_number(text, "--seconds");
    })->excludes(precision);
  }

  CLI::App app_{introduction, "isingtc"};
  Arguments args_;
  std::string format_;
};

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  return Parser().parse(argc, argv);
}

}  // namespace isingtc::cli
