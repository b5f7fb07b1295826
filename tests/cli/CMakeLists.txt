# These start the command from a POSIX shell; tests/platforms has what runs everywhere.
if(NOT TARGET logunits_tool OR NOT UNIX OR CMAKE_CROSSCOMPILING)
  return()
endif()

logunits_test(command cases_test.cpp command_test.cpp draft_test.cpp progress_test.cpp
              ${PROJECT_SOURCE_DIR}/src/cli/table_progress.cpp)
target_compile_definitions(test_command PRIVATE LOGUNITS_PROGRAM="$<TARGET_FILE:logunits_tool>"
                                                LOGUNITS_CASES="${PROJECT_SOURCE_DIR}/tests/cases")
add_dependencies(test_command logunits_tool)
file(GLOB system_sources ${PROJECT_SOURCE_DIR}/src/cli/system/posix_*.cpp)
target_sources(test_command PRIVATE ${system_sources})

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  find_package(Python3 REQUIRED)
  add_test(NAME command_output
           COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/check_output.py
                   $<TARGET_FILE:logunits_tool>)
endif()
