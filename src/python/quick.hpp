#pragma once

#include <nanobind/nanobind.h>

namespace isingtc::python {

/// Lets Ctrl-C in. It is called without the GIL.
inline void check_signals() {
  const nanobind::gil_scoped_acquire held;
  if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
}

/// Adds the loops over QuickSolver to the module.
void bind_quick(nanobind::module_& module);

}  // namespace isingtc::python
