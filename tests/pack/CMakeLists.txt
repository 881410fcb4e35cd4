add_test(NAME pack COMMAND swipl -g pack_test:main -t halt "${CMAKE_CURRENT_SOURCE_DIR}/pack_test.pl"
  -- "${PROJECT_BINARY_DIR}/burnish-${PROJECT_VERSION}.tgz" $<TARGET_FILE:burnish>)
