cmake_minimum_required(VERSION 3.22...4.0)
project(isingtc VERSION 2.0.0 LANGUAGES CXX
  DESCRIPTION "Critical temperature of the anisotropic three-dimensional Ising model")

option(ISINGTC_COMMAND "Build and install the isingtc command" ${PROJECT_IS_TOP_LEVEL})
option(ISINGTC_PYTHON "Build the Python module in place of the shared library" OFF)
option(ISINGTC_MPI "Add isingtc-mpi" OFF)
option(ISINGTC_DEVELOPER "Add the tools, the article and the benchmarks" OFF)
option(ISINGTC_TESTS "Add those and the tests, which need Catch2 and pytest" OFF)
option(ISINGTC_SANITIZE "Build with the sanitizers of ISINGTC_SANITIZERS" OFF)
set(ISINGTC_SANITIZERS address,undefined CACHE STRING "What -fsanitize is given")
option(ISINGTC_FMT_HEADERS "Compile fmt in, where its library is for another ABI" OFF)
set(ISINGTC_COMPARE_WITH "" CACHE FILEPATH "The command of another build, for tests/portable")
set(ISINGTC_OUTPUT ${PROJECT_BINARY_DIR} CACHE PATH "Where the programs, report and site go")
if(ISINGTC_TESTS)
  set(ISINGTC_DEVELOPER ON)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${ISINGTC_OUTPUT})
endif()

include(CheckLinkerFlag)
include(GNUInstallDirs)
include(src/cmake/tangle.cmake)
include(src/cmake/stored_results.cmake)
include(src/cmake/dependencies.cmake)
include(src/cmake/compiling.cmake)

# The layers. Ninja starts in this order, and the verdict waits longest for the first.
isingtc_add_layer(isingtc_reproduction FOLDERS isingtc/paper isingtc/audit LINKS isingtc_numeric)
isingtc_add_layer(isingtc_numeric FOLDERS isingtc/numeric LINKS isingtc_dependencies)
isingtc_add_layer(isingtc_engines FOLDERS isingtc/storage isingtc/bars isingtc/bulk
  LINKS isingtc_reproduction)
isingtc_add_layer(isingtc_judgements FOLDERS isingtc/claims LINKS isingtc_engines)
isingtc_add_layer(isingtc_calculator FOLDERS isingtc/api LINKS isingtc_engines)

isingtc_compile_quickly(isingtc_reproduction isingtc_judgements)
isingtc_embed(isingtc_reproduction src/isingtc/audit/referee.py)
isingtc_embed(isingtc_engines figures/data/monte_carlo.tsv)
set_property(TARGET isingtc_reproduction isingtc_calculator APPEND
  PROPERTY COMPILE_DEFINITIONS ISINGTC_VERSION="${PROJECT_VERSION}")
# Pairing the scattered loads and stores of these kernels into vectors only slows them.
isingtc_optimise(FLAGS -O3 -fno-tree-slp-vectorize
  FILES isingtc/bulk/swendsen_wang.cpp isingtc/bulk/random_bits.cpp isingtc/bars/transfer_operator.cpp)
isingtc_optimise(FLAGS -O3 FILES isingtc/bars/layer.cpp isingtc/numeric/large_vector.cpp)
isingtc_optimise(FLAGS -O2 FILES isingtc/claims/proofs.cpp)
isingtc_optimise(FLAGS -O3 -fno-math-errno
  FILES isingtc/bulk/surface.cpp isingtc/numeric/nested_fit.cpp)

# The front ends. None links another, except that isingtc-mpi runs the command.
# The tools come first, so that the report and the article are made while the command compiles.
if(ISINGTC_DEVELOPER)
  include(src/cmake/tools.cmake)
  include(src/cmake/article.cmake)
endif()
if(ISINGTC_COMMAND OR ISINGTC_DEVELOPER)
  isingtc_add_layer(isingtc_output FOLDERS output
    LINKS isingtc_calculator nlohmann_json::nlohmann_json)
  isingtc_add_layer(isingtc_cli FOLDERS cli
    LINKS isingtc_output isingtc_judgements CLI11::CLI11 Iconv::Iconv isingtc_table_libraries)
  # CLI11 takes as long to compile as the rest of the command, and runs only once.
  isingtc_optimise(FLAGS -Og FILES cli/arguments.cpp)
  add_executable(isingtc_command src/cli/main.cpp)
  set_target_properties(isingtc_command PROPERTIES OUTPUT_NAME isingtc)
  target_link_libraries(isingtc_command PRIVATE isingtc_cli)
endif()

if(ISINGTC_PYTHON)
  add_subdirectory(src/python)
  return()
endif()

include(src/cmake/library.cmake)

if(ISINGTC_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED)
  add_executable(isingtc-mpi src/mpi/main.cpp src/mpi/communicator.cpp)
  target_link_libraries(isingtc-mpi PRIVATE isingtc_cli MPI::MPI_CXX)
endif()

if(ISINGTC_DEVELOPER)
  enable_testing()
  add_subdirectory(tests)
  include(src/cmake/editors.cmake)
endif()

include(src/cmake/install.cmake)
