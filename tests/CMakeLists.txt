if(ISINGTC_TESTS)
  find_package(Catch2 REQUIRED)
  file(GLOB test_sources CONFIGURE_DEPENDS library/*.cpp paper/*.cpp)
  add_executable(isingtc-tests ${test_sources} ../src/tools/bar_table.cpp)
  target_include_directories(isingtc-tests PRIVATE .)
  target_link_libraries(isingtc-tests PRIVATE isingtc_core)
  target_compile_definitions(isingtc-tests PRIVATE ISINGTC_CATCH_VERSION=${Catch2_VERSION_MAJOR}
    ISINGTC_CHECKOUT="${PROJECT_SOURCE_DIR}")
  target_compile_options(isingtc-tests PRIVATE -fopenmp-simd)
  isingtc_join_folders(isingtc-tests)
  if(Catch2_VERSION_MAJOR GREATER_EQUAL 3)
    target_link_libraries(isingtc-tests PRIVATE Catch2::Catch2WithMain)
  else()
    target_link_libraries(isingtc-tests PRIVATE Catch2::Catch2)
    target_sources(isingtc-tests PRIVATE main.cpp)
    # Catch2's own code is slow to compile, and is not under test.
    set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all")
  endif()
endif()

# The peers get every advantage of this machine. Nothing that ships is built this way. Spectra is
# plain headers, and is not looked for, so that a build without it still configures.
file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
foreach(source ${benchmarks})
  cmake_path(GET source STEM name)
  string(REPLACE "_" "-" peer ${name})
  add_executable(${peer} ${source})
  target_include_directories(${peer} PRIVATE .)
  target_link_libraries(${peer} PRIVATE isingtc_core)
  # GCC 12 warns falsely in its own AVX-512 header, and Eigen must allocate as the library does.
  target_compile_options(${peer} PRIVATE -O3 -march=native -fopenmp-simd -DNDEBUG
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized> -DEIGEN_MAX_ALIGN_BYTES=16
    -DEIGEN_MALLOC_ALREADY_ALIGNED=1)
endforeach()
