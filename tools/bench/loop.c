/* The baseline: the bare process, with no statistics. Usage: loop N STEPS.
   Prints the steps a second. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  uint64_t n = atoll(argv[1]), steps = atoll(argv[2]), state = 1;
  int32_t *loads = calloc(n, sizeof *loads);
  loads[0] = 10 * n;
  double began = seconds();
  for (uint64_t t = 0; t < steps; t++) {
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    z ^= z >> 31;
    uint64_t u = (z >> 32) * n >> 32, v = (uint32_t)z * (n - 1) >> 32;
    v += v >= u;
    int32_t sum = loads[u] + loads[v];
    loads[u] = sum - (sum >> 1);
    loads[v] = sum >> 1;
  }
  /* Printing a load keeps the loop from being optimized away. */
  printf("%.0f %d\n", steps / (seconds() - began), loads[0]);
  return 0;
}
