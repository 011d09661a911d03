# Stops unless MPFR is new enough for MPFI, and was built for threads. Without that its caches and
# flags are shared among our threads, and a result could be wrong with no sign of it.

file(STRINGS ${ISINGTC_mpfr_INCLUDE}/mpfr.h mpfr_major REGEX "^#define MPFR_VERSION_MAJOR ")
string(REGEX MATCH "[0-9]+" mpfr_major "${mpfr_major}")
if(mpfr_major LESS 4)
  message(FATAL_ERROR "isingtc needs MPFR 4.0 or later, but ${ISINGTC_mpfr_INCLUDE}/mpfr.h is of "
    "version ${mpfr_major}.")
endif()

# Only the library itself can tell, and a program for another machine cannot be run here.
if(NOT CMAKE_CROSSCOMPILING AND NOT ISINGTC_THREAD_SAFE_MPFR STREQUAL ISINGTC_mpfr_LIBRARY)
  set(probe ${PROJECT_BINARY_DIR}/mpfr_probe.cpp)
  file(WRITE ${probe} "#include <mpfr.h>\nint main() { return mpfr_buildopt_tls_p() ? 0 : 1; }\n")
  try_run(ISINGTC_MPFR_PROBE_STATUS ISINGTC_MPFR_PROBE_IS_BUILT ${PROJECT_BINARY_DIR} ${probe}
    CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${ISINGTC_mpfr_INCLUDE};${ISINGTC_gmp_INCLUDE}"
    LINK_LIBRARIES ${ISINGTC_mpfr_LIBRARY} ${ISINGTC_gmp_LIBRARY}
    COMPILE_OUTPUT_VARIABLE probe_log)
  if(NOT ISINGTC_MPFR_PROBE_IS_BUILT)
    message(FATAL_ERROR "No program can be built with ${ISINGTC_mpfr_LIBRARY}:\n${probe_log}")
  endif()
  if(NOT ISINGTC_MPFR_PROBE_STATUS EQUAL 0)
    message(FATAL_ERROR "isingtc needs the thread-safe build of MPFR, and ${ISINGTC_mpfr_LIBRARY} "
      "is not one. Build MPFR with --enable-thread-safe.")
  endif()
  set(ISINGTC_THREAD_SAFE_MPFR ${ISINGTC_mpfr_LIBRARY} CACHE INTERNAL "The MPFR that was checked")
endif()
