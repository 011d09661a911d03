# Catch2 and Spectra are plain headers. They are not looked for here, so that a build without them
# still configures, and picks them up once they are installed.
file(GLOB test_sources CONFIGURE_DEPENDS library/*.cpp paper/*.cpp)
add_executable(isingtc-tests main.cpp ${test_sources} ../src/tools/bar_table.cpp)
target_include_directories(isingtc-tests PRIVATE .)
target_link_libraries(isingtc-tests PRIVATE isingtc_core)
target_precompile_headers(isingtc-tests REUSE_FROM isingtc_core)
if(NOT ISINGTC_SANITIZE)
  target_compile_options(isingtc-tests PRIVATE -O1)
endif()
# Catch2's own code is slow to compile, and is not under test.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all"
  SKIP_PRECOMPILE_HEADERS ON)
set_property(SOURCE library/bars_test.cpp
  PROPERTY COMPILE_DEFINITIONS BAR_TABLE="${PROJECT_SOURCE_DIR}/figures/data/bars.tsv")

# The peers get every advantage of this machine. Nothing that ships is built this way.
foreach(peer plain-bars plain-wolff bar-kernel)
  string(REPLACE "-" "_" source bench/${peer}.cpp)
  add_executable(${peer} ${source})
  target_include_directories(${peer} PRIVATE .)
  target_link_libraries(${peer} PRIVATE isingtc_core)
  # GCC 12 warns falsely in its own AVX-512 header, and Eigen must allocate as the library does.
  target_compile_options(${peer} PRIVATE -O3 -march=native -DNDEBUG -Wno-maybe-uninitialized
    -DEIGEN_MAX_ALIGN_BYTES=16)
endforeach()
