# -B keeps byte code out of the checkout.
set(python /usr/bin/python3 -B)
add_test(NAME manual/pages
  COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/manual.py" $<TARGET_FILE:burnish> "${PROJECT_SOURCE_DIR}")
add_test(NAME manual/checker
  COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/checker_test.py" $<TARGET_FILE:burnish>)
