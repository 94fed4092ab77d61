/* The baselines on a torus: bare loops over a list of edges, with no statistics.
   Usage: edges pairs|diffusion SIDE TURNS. Prints the steps or rounds a second. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef int32_t edge[2];

static void pairs(int64_t *loads, edge *edges, uint64_t count, uint64_t steps) {
  for (uint64_t state = 1; steps > 0; steps--) {
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    uint64_t end = ((z ^ z >> 31) >> 32) * 2 * count >> 32;
    int32_t u = edges[end >> 1][end & 1], v = edges[end >> 1][~end & 1];
    int64_t sum = loads[u] + loads[v];
    loads[u] = sum - (sum >> 1);
    loads[v] = sum >> 1;
  }
}

/* The divisor D + 1 = 5 is a constant, which the compiler turns into a product. */
static void diffusion(int64_t *loads, uint64_t n, edge *edges, uint64_t count, uint64_t rounds) {
  int64_t *before = malloc(n * sizeof *before);
  for (; rounds > 0; rounds--) {
    memcpy(before, loads, n * sizeof *loads);
    for (uint64_t e = 0; e < count; e++) {
      int64_t flow = (before[edges[e][0]] - before[edges[e][1]]) / 5;
      loads[edges[e][0]] -= flow;
      loads[edges[e][1]] += flow;
    }
  }
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  uint64_t k = atoll(argv[2]), turns = atoll(argv[3]), n = k * k;
  int64_t *loads = malloc(n * sizeof *loads);
  edge *edges = malloc(2 * n * sizeof *edges);
  for (uint64_t i = 0; i < n; i++) {
    loads[i] = 2 * (n - 1 - i);
    edges[2 * i][0] = edges[2 * i + 1][0] = i;
    edges[2 * i][1] = i - i % k + (i + 1) % k;
    edges[2 * i + 1][1] = (i + k) % n;
  }
  struct timespec began, ended;
  clock_gettime(CLOCK_MONOTONIC, &began);
  if (strcmp(argv[1], "pairs") == 0) pairs(loads, edges, 2 * n, turns);
  else diffusion(loads, n, edges, 2 * n, turns);
  clock_gettime(CLOCK_MONOTONIC, &ended);
  double seconds = ended.tv_sec - began.tv_sec + (ended.tv_nsec - began.tv_nsec) / 1e9;
  /* Printing a load keeps the loop from being optimized away. */
  printf("%.1f %lld\n", turns / seconds, (long long)loads[0]);
  return 0;
}
