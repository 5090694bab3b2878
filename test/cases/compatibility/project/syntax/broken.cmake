if(WIN32)
  message(a)
else
endif()
