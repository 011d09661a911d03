find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_Development.Module_FOUND)
  execute_process(COMMAND bash ${PROJECT_SOURCE_DIR}/src/tools/require-packages --command python
    OUTPUT_VARIABLE remedy)
  message(FATAL_ERROR "isingtc cannot be built without Python's headers. To install:\n  ${remedy}")
endif()
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS module.cpp quick.cpp results.cpp)
target_link_libraries(_core PRIVATE isingtc_calculator)
# Another module's Eigen, built with other flags, must not stand in for ours.
check_linker_flag(CXX "LINKER:--exclude-libs,ALL" ISINGTC_HAS_EXCLUDE_LIBS)
if(ISINGTC_HAS_EXCLUDE_LIBS)
  target_link_options(_core PRIVATE "LINKER:--exclude-libs,ALL")
endif()
# Homebrew's and conda's libraries are not where the loader looks.
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS _core LIBRARY DESTINATION isingtc)
if(NOT ISINGTC_COMMAND)
  return()
endif()

set_target_properties(isingtc_command PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
if(NOT ISINGTC_PORTABLE_WHEEL)
  install(TARGETS isingtc_command RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

# For make wheel. Its command finds the libraries that it carries from its own place, so it must stay
# in the package, and a launcher stands for it on PATH.
install(TARGETS isingtc_command RUNTIME DESTINATION isingtc/bin)
configure_file(launcher.in launcher @ONLY)
install(PROGRAMS ${CMAKE_CURRENT_BINARY_DIR}/launcher DESTINATION ${SKBUILD_SCRIPTS_DIR}
  RENAME isingtc)
install(DIRECTORY "${ISINGTC_LICENCES}/" DESTINATION ${SKBUILD_METADATA_DIR}/licenses/third-party)
add_library(isingtc_old_hypot OBJECT old_hypot.cpp)
foreach(target _core isingtc_command)
  target_link_libraries(${target} PRIVATE isingtc_old_hypot)
  target_link_options(${target} PRIVATE LINKER:--wrap=hypot)
endforeach()
