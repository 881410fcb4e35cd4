# What `cmake --install` puts in place. No file names the prefix, so the tree may be moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(cmake_folder "${CMAKE_INSTALL_LIBDIR}/cmake/burnish")
set(pc_folder "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

set_target_properties(burnish PROPERTIES EXPORT_NAME command)
install(TARGETS burnish burnish_library EXPORT burnishTargets
  INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/src/library/include/" TYPE INCLUDE)

# Later releases keep the API, so any with the same major version will do.
write_basic_package_version_file(burnishConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT burnishTargets NAMESPACE burnish:: DESTINATION "${cmake_folder}")
install(FILES burnishConfig.cmake burnishSpecialize.cmake
  "${CMAKE_CURRENT_BINARY_DIR}/burnishConfigVersion.cmake" DESTINATION "${cmake_folder}")

# APPEND leaves a folder as it is if that is absolute.
file(RELATIVE_PATH up "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${up}")
cmake_path(APPEND pc_includedir "\${prefix}" "${CMAKE_INSTALL_INCLUDEDIR}")
cmake_path(APPEND pc_libdir "\${prefix}" "${CMAKE_INSTALL_LIBDIR}")
configure_file(burnish.pc.in burnish.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/burnish.pc" DESTINATION "${pc_folder}")

configure_file(burnish.1.in burnish.1 @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/burnish.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES completion/burnish.bash RENAME burnish
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES completion/burnish.zsh RENAME _burnish
  DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")

# As in the sources, so that the links between the pages hold.
install(FILES "${PROJECT_SOURCE_DIR}/README.md" TYPE DOC)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" TYPE DOC)
