# Finds what the library is built from, as isingtc_dependencies. docs/installing.md has the versions.

add_library(isingtc_dependencies INTERFACE)
set(missing "")

find_package(Threads REQUIRED)
find_package(fmt 9 QUIET)
if(NOT fmt_FOUND)
  list(APPEND missing "fmt 9 or later")
endif()
# No version is asked for, since Eigen 5 would decline a request for 3.4.
find_package(Eigen3 QUIET NO_MODULE)
if(NOT Eigen3_FOUND OR Eigen3_VERSION VERSION_LESS 3.4)
  list(APPEND missing "Eigen 3.4 or later")
endif()
find_package(Boost 1.74 QUIET CONFIG)
if(NOT Boost_FOUND)
  list(APPEND missing "Boost 1.74 or later")
endif()

# For libraries that have no CMake package. Each is NAME.h and libNAME.
function(isingtc_find_c_libraries target)
  foreach(name ${ARGN})
    find_path(ISINGTC_${name}_INCLUDE ${name}.h)
    find_library(ISINGTC_${name}_LIBRARY ${name})
    if(ISINGTC_${name}_INCLUDE AND ISINGTC_${name}_LIBRARY)
      target_include_directories(${target} SYSTEM INTERFACE ${ISINGTC_${name}_INCLUDE})
      target_link_libraries(${target} INTERFACE ${ISINGTC_${name}_LIBRARY})
    else()
      list(APPEND missing lib${name})
    endif()
  endforeach()
  set(missing ${missing} PARENT_SCOPE)
endfunction()

isingtc_find_c_libraries(isingtc_dependencies mpfi mpfr gmp)
if(ISINGTC_COMMAND OR ISINGTC_DEVELOPER)
  # Both are C, so that the system's copies also link with another C++ library, such as libc++.
  add_library(isingtc_table_libraries INTERFACE)
  isingtc_find_c_libraries(isingtc_table_libraries csv yaml)
  find_package(CLI11 2 QUIET)
  find_package(nlohmann_json 3.9 QUIET)
  find_package(Iconv QUIET)
  foreach(name CLI11 nlohmann_json Iconv)
    if(NOT ${name}_FOUND)
      list(APPEND missing ${name})
    endif()
  endforeach()
endif()

# A compiler with a system root of its own, such as conda's, cannot use what the system installed.
set(searched ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
if(ISINGTC_mpfi_INCLUDE STREQUAL /usr/include AND searched AND NOT /usr/include IN_LIST searched)
  message(FATAL_ERROR "The compiler ${CMAKE_CXX_COMPILER} does not look in /usr/include, where "
    "isingtc's libraries are. To use the system's compiler, first run:\n"
    "  export CXX=/usr/bin/c++; unset CXXFLAGS LDFLAGS\n")
endif()
if(missing)
  list(JOIN missing ", " missing)
  execute_process(COMMAND bash ${PROJECT_SOURCE_DIR}/src/tools/require-packages --command build
    OUTPUT_VARIABLE remedy)
  message(FATAL_ERROR "isingtc cannot be built without ${missing}. To install:\n  ${remedy}")
endif()
include(${CMAKE_CURRENT_LIST_DIR}/mpfr.cmake)
target_link_libraries(isingtc_dependencies INTERFACE
  Boost::headers Eigen3::Eigen Threads::Threads
  $<IF:$<BOOL:${ISINGTC_FMT_HEADERS}>,fmt::fmt-header-only,fmt::fmt>)
target_compile_features(isingtc_dependencies INTERFACE cxx_std_20)
target_include_directories(isingtc_dependencies INTERFACE ${PROJECT_SOURCE_DIR}/src)
# Even if a parent project compiles with OpenMP.
target_compile_definitions(isingtc_dependencies INTERFACE EIGEN_DONT_PARALLELIZE)
if(Boost_VERSION VERSION_LESS 1.81 AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # It would use std::unary_function, which libc++ has removed.
  target_compile_definitions(isingtc_dependencies INTERFACE BOOST_NO_CXX98_FUNCTION_BASE=)
endif()
