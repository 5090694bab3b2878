function(choose_warnings)
  if(MSVC)
    set(WARNING_FLAGS /W4 PARENT_SCOPE)
  else()
    set(WARNING_FLAGS -Wall -Wextra)
  endif()
endfunction()

choose_warnings()
