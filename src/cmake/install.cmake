# What make install and make package hold.

include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/isingtc)
write_basic_package_version_file(isingtcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS isingtc EXPORT isingtc)
install(EXPORT isingtc NAMESPACE isingtc:: FILE isingtcConfig.cmake DESTINATION ${config_folder})
install(FILES ${PROJECT_BINARY_DIR}/isingtcConfigVersion.cmake DESTINATION ${config_folder})
isingtc_glob(public_headers src/isingtc/*.hpp)
list(FILTER public_headers INCLUDE REGEX "^src/isingtc/[^/]+$")
install(FILES ${public_headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/isingtc)

# Paths are relative to the file, so that it holds under any prefix.
set(prefix_from_pkgconfig ${CMAKE_INSTALL_PREFIX})
cmake_path(RELATIVE_PATH prefix_from_pkgconfig BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX}
  OUTPUT_VARIABLE include_from_prefix)
configure_file(src/cmake/isingtc.pc.in isingtc.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/isingtc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(ISINGTC_COMMAND)
  install(TARGETS isingtc_command)
  install(FILES docs/isingtc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/isingtc RENAME copyright)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The isingtc developers")
  set(CPACK_PACKAGE_DESCRIPTION
    "A command and a C++ library that reproduce Yurishchev's calculation, and\ngive the critical temperature for any three couplings.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_PACKAGE_FILE_NAME isingtc-${PROJECT_VERSION})
  string(REGEX REPLACE "[][+.*()^$?|]" "." root_pattern "${PROJECT_SOURCE_DIR}")
  set(CPACK_SOURCE_IGNORE_FILES "^${root_pattern}/build/" "/[.]git(/|$)" "__pycache__"
    ${isingtc_editor_files})
  set(CPACK_PACKAGE_DIRECTORY ${PROJECT_SOURCE_DIR}/build/package)
  include(CPack)
endif()
