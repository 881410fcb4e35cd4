foreach(script IN ITEMS completion deb hosts manual_page rebuilding)
  add_test(NAME package/${script}
    COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh" "${PROJECT_BINARY_DIR}")
endforeach()

# It builds all of Burnish again, so it runs only with `-C slow`.
add_test(NAME package/fetch_content CONFIGURATIONS slow
  COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/fetch_content.sh" "${PROJECT_BINARY_DIR}")
