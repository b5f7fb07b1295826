logunits_test(table reading_test.cpp evidence_test.cpp formats_test.cpp writing_test.cpp fast_path_test.cpp)

if(TARGET logunits_tool AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  logunits_test(table_command command_test.cpp cases_test.cpp)
  target_compile_definitions(test_table_command PRIVATE LOGUNITS_PROGRAM="$<TARGET_FILE:logunits_tool>"
                             LOGUNITS_TABLE_CASES="${CMAKE_CURRENT_SOURCE_DIR}")
  add_dependencies(test_table_command logunits_tool)
  find_program(LOGUNITS_PEER_PYTHON python3 HINTS /usr/bin REQUIRED)
  add_test(NAME table_against_astropy
           COMMAND ${LOGUNITS_PEER_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/against_astropy.py
                   $<TARGET_FILE:logunits_tool>)
endif()
