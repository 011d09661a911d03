# What users link: shared, so that they need none of its dependencies' headers or flags.

add_library(isingtc SHARED $<TARGET_OBJECTS:isingtc_calculator>)
add_library(isingtc::isingtc ALIAS isingtc)
# To Ninja, the name isingtc means the command, which is a file of that name.
add_custom_target(isingtc_library)
add_dependencies(isingtc_library isingtc)
set(soversion 4) # Raise it when the layout of a public struct changes.
set_target_properties(isingtc PROPERTIES VERSION ${soversion}.${PROJECT_VERSION}
  SOVERSION ${soversion} LINKER_LANGUAGE CXX)
target_compile_features(isingtc INTERFACE cxx_std_17)
target_include_directories(isingtc INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(isingtc PRIVATE $<BUILD_INTERFACE:isingtc_calculator>)
# LINKER: would split the path at a comma.
set(exports "SHELL:-Xlinker \"--version-script=${PROJECT_SOURCE_DIR}/src/cmake/exports.map\"")
check_linker_flag(CXX "${exports}" ISINGTC_HAS_VERSION_SCRIPT)
if(ISINGTC_HAS_VERSION_SCRIPT)
  target_link_options(isingtc PRIVATE "${exports}")
endif()
