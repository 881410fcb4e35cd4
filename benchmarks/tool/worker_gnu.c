/* A CPU clock for GNU Prolog, whose own counts whole milliseconds. */
#include <gprolog.h>
#include <time.h>

PlBool bench_seconds(double* seconds) {
  struct timespec now;
  if (clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now) != 0) return PL_FALSE;
  *seconds = (double)now.tv_sec + (double)now.tv_nsec / 1e9;
  return PL_TRUE;
}
