# The warnings that the project's own code is free of. They never reach a user's targets.
if(MSVC)
  set(logunits_warnings /W3)
else()
  set(logunits_warnings -Wall -Wextra -Wconversion)
endif()
# At -O3, g++ 12 sees an overlap in every "text" + std::string. It also takes a joined source
# for a header, whose classes must not use private types.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  list(APPEND logunits_warnings -Wno-restrict -Wno-subobject-linkage)
  # Later ones take any reference from a function with a temporary argument for a dangling one,
  # and miss that a Lease's destructor clears the pointer to it.
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    list(APPEND logunits_warnings -Wno-dangling-reference -Wno-dangling-pointer)
  endif()
endif()

function(logunits_strict_warnings target)
  target_compile_options(${target} PRIVATE ${logunits_warnings})
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${LOGUNITS_WARNINGS_AS_ERRORS})
endfunction()
