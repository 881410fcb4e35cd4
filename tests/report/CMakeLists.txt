add_test(NAME report
  COMMAND /usr/bin/python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/report_test.py" $<TARGET_FILE:burnish>)
