#pragma once

#include <stdexcept>

// The library exports what its public headers declare, and nothing else.
#pragma GCC visibility push(default)

namespace isingtc {

/// The request is malformed or lies past a stated limit. The command exits with 2.
class InvalidInput : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The request was valid, but no trustworthy answer was reached. The command exits with 1.
class ComputationFailed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace isingtc

#pragma GCC visibility pop
