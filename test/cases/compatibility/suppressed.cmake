# Each call that holds the word "reported" has a finding that no comment hides.
message("reported"a)
message("hidden"a) # cmakelint-disable-line
message("hidden"a) # cmakelint-disable-line unseparated-argument -- a reason
message("hidden"a) #cmakelint-v1-disable-line bad-path, unseparated-argument
message("reported"a) # cmakelint-disable-line invalid-escape
message( # cmakelint-disable-line unseparated-argument
  "hidden"a
)
# cmakelint-disable-next-line unseparated-argument

message(
  "hidden"a
)
message("reported"a)
# cmakelint-disable unseparated-argument
message("hidden"a)
# cmakelint-enable unseparated-argument
message("reported"a)
# cmakelint-disable
message("hidden"a)
# cmakelint-enable unseparated-argument
message("reported"a)
# cmakelint-enable
function(hidden_one) # cmakelint-disable-line missing-docstring/missing
endfunction()

function(hidden_two) # cmakelint-disable-line C0111
endfunction()

function(hidden_three) # cmake-lint: disable=C0103,C0111
endfunction()

if(WIN32)
  # cmake-lint: disable=C0113
  add_custom_target(hidden COMMAND true)
endif()
add_custom_target(reported COMMAND true)

function(reported)
endfunction()

# lint_cmake: -linelength
message(hidden "This line is longer than the limit of eighty columns, but not by much")
# lint_cmake: +linelength
message(reported "This line is longer than the limit of eighty columns, but not by much")
