# The peers get every advantage of this machine. Nothing that ships is built this way. Spectra is
# plain headers, and is not looked for, so that a build without it still configures.
file(GLOB benchmarks CONFIGURE_DEPENDS *.cpp)
add_custom_target(benchmarks)
foreach(source ${benchmarks})
  cmake_path(GET source STEM name)
  string(REPLACE "_" "-" peer ${name})
  add_executable(${peer} ${source})
  add_dependencies(benchmarks ${peer})
  target_include_directories(${peer} PRIVATE ..)
  target_link_libraries(${peer} PRIVATE isingtc_calculator)
  # GCC 12 warns falsely in its own AVX-512 header, and Eigen must allocate as the library does.
  target_compile_options(${peer} PRIVATE -O3 -march=native -fopenmp-simd -DNDEBUG
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized> -DEIGEN_MAX_ALIGN_BYTES=16
    -DEIGEN_MALLOC_ALREADY_ALIGNED=1)
endforeach()
