/* Times a C scanner that defines begin(text, length) and next(), which gives -1 at the end.
   Usage: scanner FILE SECONDS. Prints the token count and the fastest pass's nanoseconds. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static volatile long kinds;

static long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000L + time.tv_nsec;
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL || fseek(file, 0, SEEK_END) != 0) return 2;
  size_t length = ftell(file);
  unsigned char *text = calloc(length + 2, 1);
  rewind(file);
  if (text == NULL || fread(text, 1, length, file) != length) return 2;

  long deadline = now() + (long) (atof(argv[2]) * 1e9), count, best = LONG_MAX;
  do {
    long start = now(), sum = 0;
    count = 0;
    begin(text, length);
    for (int kind = next(); kind != -1; kind = next()) {
      count++;
      sum += kind;
    }
    kinds = sum;
    long time = now() - start;
    if (time < best) best = time;
  } while (now() < deadline);
  printf("%ld %ld\n", count, best);
  return 0;
}
