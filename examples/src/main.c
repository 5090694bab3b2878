#include <stdio.h>

int main(void) {
#ifdef WITH_LOGGING
  fputs("reading the sensor\n", stderr);
#endif
  printf("thermometer %s (%s)\n", VERSION, BACKEND);
  return 0;
}
