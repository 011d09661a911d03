find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_Development.Module_FOUND)
  execute_process(COMMAND bash ${PROJECT_SOURCE_DIR}/src/tools/require-packages --command python
    OUTPUT_VARIABLE remedy)
  message(FATAL_ERROR "isingtc cannot be built without Python's headers. To install:\n  ${remedy}")
endif()
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS module.cpp results.cpp)
target_link_libraries(_core PRIVATE isingtc_calculator)
# Another module's Eigen, built with other flags, must not stand in for ours.
check_linker_flag(CXX "LINKER:--exclude-libs,ALL" ISINGTC_HAS_EXCLUDE_LIBS)
if(ISINGTC_HAS_EXCLUDE_LIBS)
  target_link_options(_core PRIVATE "LINKER:--exclude-libs,ALL")
endif()
# Homebrew's and conda's libraries are not where the loader looks.
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS _core LIBRARY DESTINATION isingtc)
