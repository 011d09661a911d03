# How every source is compiled.

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
add_compile_options(-Wall -Wextra -fPIC -fvisibility=hidden -fvisibility-inlines-hidden)
# The proofs need IEEE arithmetic, whatever CXXFLAGS or a parent project asks for.
add_compile_options(-fno-fast-math -fno-finite-math-only)
if(NOT CMAKE_BUILD_TYPE)
  # Also inside a parent project that chose none. Most code waits on MPFR and GMP, and more
  # optimisation would only lengthen the build; the kernels get theirs from isingtc_optimise.
  add_compile_options(-O1)
endif()
if(ISINGTC_SANITIZE)
  # Optimising instrumented templates takes longer than running the tests without it.
  add_compile_options(-O0 -g1 -fsanitize=${ISINGTC_SANITIZERS} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${ISINGTC_SANITIZERS})
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_EXPORT_COMPILE_COMMANDS)
  # For a quicker build, g++ assembles while it compiles, and collects no garbage below 1 GB.
  add_compile_options(-pipe --param=ggc-min-heapsize=1000000)
endif()
if(ISINGTC_DEVELOPER)
  list(PREPEND CMAKE_CXX_COMPILER_LAUNCHER
    bash ${PROJECT_SOURCE_DIR}/tangle/locate-errors ${ISINGTC_OUTPUT}/tangle/lines.tsv)
endif()
if(PROJECT_SOURCE_DIR MATCHES "['&*?^`]" AND CMAKE_GENERATOR MATCHES Ninja)
  # Ninja ends a header's name at these, finds no such file, and so compiles everything every time.
  file(RELATIVE_PATH way_back ${CMAKE_BINARY_DIR} ${PROJECT_SOURCE_DIR})
  list(PREPEND CMAKE_CXX_COMPILER_LAUNCHER
    bash ${PROJECT_SOURCE_DIR}/src/tools/shorten-depfile ${PROJECT_SOURCE_DIR} ./${way_back})
endif()

# Merely reading Boost and Eigen takes seconds, so each target is compiled as one unit.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# A static library of the sources in these FOLDERS of src/, built only if something needs it.
function(isingtc_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "FOLDERS;LINKS")
  list(TRANSFORM layer_FOLDERS REPLACE "(.+)" "src/\\1/*.cpp" OUTPUT_VARIABLE patterns)
  isingtc_glob(sources ${patterns})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(${name} PUBLIC ${layer_LINKS})
  set_property(TARGET ${name} PROPERTY ISINGTC_FOLDERS ${layer_FOLDERS})
  set_property(GLOBAL APPEND PROPERTY ISINGTC_LAYERS ${name})
endfunction()

# Compiles these FILES of src/ by themselves, with further FLAGS.
function(isingtc_optimise)
  cmake_parse_arguments(PARSE_ARGV 0 kernel "" "" "FLAGS;FILES")
  if(NOT ISINGTC_SANITIZE AND NOT ISINGTC_ONE_UNIT) # the linter wants one unit
    list(TRANSFORM kernel_FILES PREPEND src/)
    set_property(SOURCE ${kernel_FILES} PROPERTY COMPILE_OPTIONS ${kernel_FLAGS})
  endif()
endfunction()

# These targets spend their time in other layers and libraries, so even -O1 would cost seconds of
# compiling and gain none.
function(isingtc_compile_quickly)
  if(NOT CMAKE_BUILD_TYPE AND NOT ISINGTC_SANITIZE)
    set_property(TARGET ${ARGN} APPEND PROPERTY COMPILE_OPTIONS -Og)
  endif()
endfunction()

# Makes a file's text available to `target` as a string literal, through #include "PATH.inc".
function(isingtc_embed target path)
  isingtc_glob(present ${path})
  set(text "")
  if(present) # The points are absent while make extend starts afresh.
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(READ ${path} text)
  endif()
  file(CONFIGURE OUTPUT generated/${path}.inc CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
  target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/generated)
endfunction()
