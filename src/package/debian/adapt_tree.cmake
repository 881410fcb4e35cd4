# CPack runs this on the installed tree before it packs it, for what Debian does in its own way.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()

file(GLOB_RECURSE pages "${CPACK_TEMPORARY_DIRECTORY}/*/burnish.1")
execute_process(COMMAND gzip -9 --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)

# Debian's zsh looks for site-functions only under /usr/local.
file(GLOB_RECURSE completion "${CPACK_TEMPORARY_DIRECTORY}/*/_burnish")
cmake_path(GET completion PARENT_PATH folder)
cmake_path(REPLACE_FILENAME folder vendor-completions OUTPUT_VARIABLE vendor_folder)
file(RENAME "${folder}" "${vendor_folder}")
