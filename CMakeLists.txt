cmake_minimum_required(VERSION 3.22)
project(isingtc VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Critical temperature of the anisotropic three-dimensional Ising model")

option(ISINGTC_COMMAND "Build and install the isingtc command" ${PROJECT_IS_TOP_LEVEL})
option(ISINGTC_DEVELOPER "Add the tools, tests and benchmarks" OFF)
option(ISINGTC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt 9 REQUIRED)
find_package(OpenMP REQUIRED)
find_library(ISINGTC_MPFI mpfi REQUIRED)
find_library(ISINGTC_MPFR mpfr REQUIRED)
find_library(ISINGTC_GMP gmp REQUIRED)

set(CMAKE_CXX_EXTENSIONS OFF)
# The same flags for every target, so that all share one precompiled header.
add_compile_options(-Wall -Wextra -fPIC -fno-semantic-interposition)
if(NOT CMAKE_BUILD_TYPE)
  # Also inside a parent project that chose no build type, where the kernels would crawl.
  add_compile_options(-O2)
endif()
if(ISINGTC_SANITIZE)
  # Optimising instrumented templates takes longer than running the tests without it.
  add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
  set(CMAKE_UNITY_BUILD ON)
endif()

# The surface is fitted to these points when it is first used.
set(points figures/data/monte_carlo.tsv)
file(GLOB watched_points CONFIGURE_DEPENDS ${points})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${watched_points})
if(watched_points) # The file is absent while make extend starts afresh.
  file(READ ${points} ISINGTC_POINTS)
endif()
configure_file(src/isingtc/bulk/committed_points.hpp.in generated/isingtc/bulk/committed_points.hpp
  @ONLY)

file(GLOB core_sources CONFIGURE_DEPENDS src/isingtc/*/*.cpp)
add_library(isingtc_core STATIC ${core_sources})
target_compile_features(isingtc_core PUBLIC cxx_std_20)
target_precompile_headers(isingtc_core PRIVATE
  <boost/multiprecision/mpfr.hpp> <Eigen/Core> <fmt/format.h> <functional> <map> <random>)
# Eigen's own threads would make sums depend on their number.
target_compile_definitions(isingtc_core PUBLIC EIGEN_DONT_PARALLELIZE)
target_include_directories(isingtc_core PUBLIC src PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(isingtc_core PUBLIC Boost::boost Eigen3::Eigen fmt::fmt OpenMP::OpenMP_CXX
  ${ISINGTC_MPFI} ${ISINGTC_MPFR} ${ISINGTC_GMP})
set_property(SOURCE src/isingtc/api/options.cpp
  PROPERTY COMPILE_DEFINITIONS ISINGTC_VERSION="${PROJECT_VERSION}")
set_property(SOURCE src/isingtc/bars/transfer_operator.cpp src/isingtc/bulk/swendsen_wang.cpp
  PROPERTY COMPILE_OPTIONS -O3)
if(NOT ISINGTC_SANITIZE)
  # These spend their time in MPFR or parse a few words, and are slow to compile.
  set_property(SOURCE src/isingtc/numeric/eigenvalue.cpp src/isingtc/paper/solve.cpp
    src/cli/arguments.cpp src/cli/records.cpp PROPERTY COMPILE_OPTIONS -O1)
endif()

# What users link: shared, so that they need none of its dependencies' headers or flags.
file(CONFIGURE OUTPUT generated/library.cpp CONTENT "// The library is all of isingtc_core.\n")
add_library(isingtc SHARED ${PROJECT_BINARY_DIR}/generated/library.cpp)
add_library(isingtc::isingtc ALIAS isingtc)
set_target_properties(isingtc PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
target_compile_features(isingtc INTERFACE cxx_std_17)
target_include_directories(isingtc INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(isingtc PRIVATE -Wl,--whole-archive isingtc_core -Wl,--no-whole-archive)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/isingtc)
write_basic_package_version_file(isingtcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS isingtc EXPORT isingtc)
install(EXPORT isingtc NAMESPACE isingtc:: FILE isingtcConfig.cmake DESTINATION ${config_folder})
install(FILES ${PROJECT_BINARY_DIR}/isingtcConfigVersion.cmake DESTINATION ${config_folder})
install(FILES src/isingtc/isingtc.hpp src/isingtc/error.hpp
  DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/isingtc)

if(ISINGTC_COMMAND)
  find_package(CLI11 2 REQUIRED)
  find_package(nlohmann_json 3.9 REQUIRED)
  file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
  list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(isingtc_cli STATIC ${cli_sources})
  target_link_libraries(isingtc_cli PUBLIC isingtc_core nlohmann_json::nlohmann_json
    PRIVATE CLI11::CLI11)
  add_executable(isingtc_command src/cli/main.cpp)
  set_target_properties(isingtc_command PROPERTIES OUTPUT_NAME isingtc)
  target_link_libraries(isingtc_command PRIVATE isingtc_cli)
  foreach(target isingtc_cli isingtc_command)
    target_precompile_headers(${target} REUSE_FROM isingtc_core)
  endforeach()
  install(TARGETS isingtc_command)
  install(FILES docs/isingtc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/isingtc RENAME copyright)
endif()

if(ISINGTC_DEVELOPER)
  file(GLOB report_sources CONFIGURE_DEPENDS src/tools/report/*.cpp)
  add_executable(isingtc-report EXCLUDE_FROM_ALL ${report_sources} src/tools/bar_table.cpp)
  target_link_libraries(isingtc-report PRIVATE isingtc_cli)
  add_executable(isingtc-extend EXCLUDE_FROM_ALL src/tools/extend.cpp src/tools/bar_table.cpp)
  target_link_libraries(isingtc-extend PRIVATE isingtc_core)
  foreach(target isingtc-report isingtc-extend)
    target_precompile_headers(${target} REUSE_FROM isingtc_core)
  endforeach()
  add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The isingtc developers")
  set(CPACK_PACKAGE_DESCRIPTION
    "A command and a C++ library that reproduce Yurishchev's calculation, and\ngive the critical temperature for any three couplings.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_PACKAGE_FILE_NAME isingtc-${PROJECT_VERSION})
  string(REGEX REPLACE "[][+.*()^$?|]" "." root_pattern "${PROJECT_SOURCE_DIR}")
  set(CPACK_SOURCE_IGNORE_FILES "^${root_pattern}/build/" "/[.]git(/|$)" "__pycache__")
  include(CPack)
endif()
