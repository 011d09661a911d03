# A unity build lists only its few joined units in compile_commands.json. This target is never built,
# and is there to give every source an entry of its own.

if(NOT CMAKE_EXPORT_COMPILE_COMMANDS OR ISINGTC_ONE_UNIT)
  return()
endif()

isingtc_glob(every_source src/*.cpp tests/*.cpp)
add_library(isingtc_for_editors OBJECT EXCLUDE_FROM_ALL ${every_source})
set_target_properties(isingtc_for_editors PROPERTIES UNITY_BUILD OFF)
target_link_libraries(isingtc_for_editors PRIVATE isingtc_cli $<TARGET_NAME_IF_EXISTS:isingtc_catch>)
target_include_directories(isingtc_for_editors PRIVATE tests ${PROJECT_BINARY_DIR}/generated)
target_compile_definitions(isingtc_for_editors PRIVATE ISINGTC_VERSION="${PROJECT_VERSION}")

isingtc_glob(in_browser src/web/*.cpp)
set_property(SOURCE ${in_browser} PROPERTY INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/src/web/without_mpfr)

# The headers of MPI, Python and nanobind, where this system has them.
find_package(MPI QUIET COMPONENTS CXX)
find_package(Python QUIET COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --include_dir
  OUTPUT_VARIABLE nanobind_headers OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
set(optional_headers ${MPI_CXX_INCLUDE_DIRS} ${Python_INCLUDE_DIRS} ${nanobind_headers})
list(FILTER optional_headers EXCLUDE REGEX "NOTFOUND$")
target_include_directories(isingtc_for_editors SYSTEM PRIVATE ${optional_headers})
