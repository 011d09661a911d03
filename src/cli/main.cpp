#include "cli/run.hpp"

int main(int argc, char** argv) {
  return isingtc::cli::run(argc, argv);
}
