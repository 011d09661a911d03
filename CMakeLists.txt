cmake_minimum_required(VERSION 3.22...4.0)
project(isingtc VERSION 1.2.0 LANGUAGES CXX
  DESCRIPTION "Critical temperature of the anisotropic three-dimensional Ising model")

option(ISINGTC_COMMAND "Build and install the isingtc command" ${PROJECT_IS_TOP_LEVEL})
option(ISINGTC_PYTHON "Build the Python module in place of the shared library" OFF)
option(ISINGTC_MPI "Add isingtc-mpi" OFF)
option(ISINGTC_DEVELOPER "Add the tools and benchmarks" OFF)
option(ISINGTC_TESTS "Add the tests, which need Catch2" OFF)
option(ISINGTC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(CheckLinkerFlag)
include(GNUInstallDirs)
include(src/cmake/dependencies.cmake)

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
add_compile_options(-Wall -Wextra -fPIC -fvisibility=hidden -fvisibility-inlines-hidden)
if(NOT CMAKE_BUILD_TYPE)
  # Also inside a parent project that chose none. Most code waits on MPFR and GMP, and more
  # optimisation would only lengthen the build; the kernels get theirs below.
  add_compile_options(-O1)
endif()
if(ISINGTC_SANITIZE)
  # Optimising instrumented templates takes longer than running the tests without it.
  add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Most of the time goes to the templates of Boost and fmt, so each folder is compiled as one unit.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
function(isingtc_join_folders target)
  if(ISINGTC_ONE_UNIT) # for the linter
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${group})
  endforeach()
endfunction()

# Makes a file's text available as a string literal, through #include "NAME.inc".
function(isingtc_embed path name)
  file(GLOB present CONFIGURE_DEPENDS ${path})
  set(text "")
  if(present) # The points are absent while make extend starts afresh.
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(READ ${path} text)
  endif()
  file(CONFIGURE OUTPUT generated/${name}.inc CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
endfunction()
isingtc_embed(figures/data/monte_carlo.tsv figures/data/monte_carlo.tsv)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src src/isingtc/*.py)
foreach(script ${scripts})
  isingtc_embed(src/${script} ${script})
endforeach()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/isingtc/*.cpp)
add_library(isingtc_core STATIC ${core_sources})
target_compile_features(isingtc_core PUBLIC cxx_std_20)
isingtc_join_folders(isingtc_core)
target_compile_definitions(isingtc_core PUBLIC ISINGTC_VERSION="${PROJECT_VERSION}"
  EIGEN_DONT_PARALLELIZE) # even if a parent project compiles with OpenMP
target_include_directories(isingtc_core PUBLIC src PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(isingtc_core PUBLIC isingtc_dependencies)
if(NOT ISINGTC_SANITIZE AND NOT ISINGTC_ONE_UNIT)
  # Pairing the scattered loads and stores of these kernels into vectors only slows them.
  set_property(SOURCE src/isingtc/bulk/swendsen_wang.cpp src/isingtc/bulk/random_bits.cpp
    src/isingtc/bars/transfer_operator.cpp PROPERTY COMPILE_OPTIONS -O3 -fno-tree-slp-vectorize)
  set_property(SOURCE src/isingtc/bars/layer.cpp src/isingtc/numeric/large_vector.cpp
    PROPERTY COMPILE_OPTIONS -O3)
endif()

if(ISINGTC_PYTHON)
  add_subdirectory(src/python)
  return()
endif()

# What users link: shared, so that they need none of its dependencies' headers or flags.
add_library(isingtc SHARED $<TARGET_OBJECTS:isingtc_core>)
add_library(isingtc::isingtc ALIAS isingtc)
set(soversion 2) # Raise it when the layout of a public struct changes.
set_target_properties(isingtc PROPERTIES VERSION ${soversion}.${PROJECT_VERSION}
  SOVERSION ${soversion} LINKER_LANGUAGE CXX)
target_compile_features(isingtc INTERFACE cxx_std_17)
target_include_directories(isingtc INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(isingtc PRIVATE $<BUILD_INTERFACE:isingtc_dependencies>)
set(exports "LINKER:--version-script=${PROJECT_SOURCE_DIR}/src/cmake/exports.map")
check_linker_flag(CXX "${exports}" ISINGTC_HAS_VERSION_SCRIPT)
if(ISINGTC_HAS_VERSION_SCRIPT)
  target_link_options(isingtc PRIVATE "${exports}")
endif()

if(ISINGTC_COMMAND)
  file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
  list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(isingtc_cli STATIC ${cli_sources})
  target_link_libraries(isingtc_cli PUBLIC isingtc_core nlohmann_json::nlohmann_json
    PRIVATE CLI11::CLI11 Iconv::Iconv)
  add_executable(isingtc_command src/cli/main.cpp)
  set_target_properties(isingtc_command PROPERTIES OUTPUT_NAME isingtc)
  target_link_libraries(isingtc_command PRIVATE isingtc_cli)
  isingtc_join_folders(isingtc_cli)
endif()

if(ISINGTC_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED)
  add_executable(isingtc-mpi EXCLUDE_FROM_ALL src/mpi/main.cpp src/mpi/communicator.cpp
    src/tools/point_plan.cpp)
  target_link_libraries(isingtc-mpi PRIVATE isingtc_cli MPI::MPI_CXX)
endif()

if(ISINGTC_DEVELOPER)
  file(GLOB report_sources CONFIGURE_DEPENDS src/tools/report/*.cpp)
  add_executable(isingtc-report EXCLUDE_FROM_ALL ${report_sources} src/tools/bar_table.cpp)
  target_link_libraries(isingtc-report PRIVATE isingtc_cli)
  add_executable(isingtc-extend EXCLUDE_FROM_ALL src/tools/extend.cpp src/tools/bar_table.cpp
    src/tools/point_plan.cpp)
  target_link_libraries(isingtc-extend PRIVATE isingtc_cli)
  set_target_properties(isingtc-report PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()

include(src/cmake/install.cmake)
