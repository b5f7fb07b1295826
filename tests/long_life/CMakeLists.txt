find_package(Threads REQUIRED)

# Each is a program of its own: it replaces operator new, or needs the library untouched.
logunits_test(memory memory_test.cpp)
logunits_test(last_words last_words_test.cpp LIBRARIES Threads::Threads)
# The AddressSanitizer of g++ 12 can leave its own allocator locked in a child.
if(UNIX AND NOT CMAKE_CROSSCOMPILING
   AND NOT (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_FLAGS MATCHES "sanitize=address"))
  logunits_test(fork fork_test.cpp LIBRARIES Threads::Threads)
endif()
