// A host that forks after using the library's threads, as Python's multiprocessing does, and whose
// children are then kept short of memory and so of threads.

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <iostream>

#include <isingtc/isingtc.hpp>

namespace {

double measured() {
  isingtc::Options options;
  options.method = isingtc::Method::monte_carlo;
  options.precision = 0.01;
  return isingtc::critical_temperature(1, 1, 1, options).tc.value;
}

template <class Check>
bool holds_in_a_child(const Check& check) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(200);
    _exit(check() ? 42 : 1);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return WIFEXITED(status) && WEXITSTATUS(status) == 42;
}

bool returns_when_short_of_memory(rlim_t mebibytes) {
  const rlimit limit{mebibytes << 20, mebibytes << 20};
  setrlimit(RLIMIT_AS, &limit);
  try {
    return isingtc::bar(5, 0.2, 0.1, 0.3).kappa.value > 0;
  } catch (const std::exception&) {
    return true;
  }
}

}  // namespace

int main() try {
  for (const rlim_t mebibytes : {16, 24, 32, 40, 48, 64}) {
    if (!holds_in_a_child([&] { return returns_when_short_of_memory(mebibytes); })) return 1;
  }
  const double tc = measured();
  const double kappa = isingtc::bar(5, 0.2, 0.1, 0.3).kappa.value;
  if (!holds_in_a_child([&] {
        return measured() == tc && isingtc::bar(5, 0.2, 0.1, 0.3).kappa.value == kappa;
      })) {
    return 2;
  }
  std::cout << "survived\n";
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 3;
}
