/* Times one of FLINT's operations on polynomials over the integers, on one thread.
 * Usage: flint OPERATION RUNS CLOCK VARIABLE...   with the two operands on the lines of standard input.
 * Prints the least time in seconds and the number of terms of the result. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/fmpz_mpoly.h>

static double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void read_polynomial(fmpz_mpoly_t poly, const char **variables, const fmpz_mpoly_ctx_t ring) {
  char *line = NULL;
  size_t capacity = 0;
  fmpz_mpoly_init(poly, ring);
  if (getline(&line, &capacity, stdin) < 0) exit(2);
  line[strcspn(line, "\n")] = '\0';
  if (fmpz_mpoly_set_str_pretty(poly, line, variables, ring) != 0) exit(2);
  free(line);
}

/* FLINT exports no pseudo-remainder. This is the textbook loop in the first variable, on FLINT's products. */
static void pseudo_remainder(fmpz_mpoly_t rest, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const fmpz_mpoly_ctx_t ring) {
  const slong variable = 0;
  const ulong degree = fmpz_mpoly_degree_si(b, variable, ring);
  fmpz_mpoly_t initial, multiplier, shift;
  fmpz_mpoly_init(initial, ring);
  fmpz_mpoly_init(multiplier, ring);
  fmpz_mpoly_init(shift, ring);
  fmpz_mpoly_get_coeff_vars_ui(initial, b, &variable, &degree, 1, ring);
  fmpz_mpoly_set(rest, a, ring);
  for (ulong power = fmpz_mpoly_degree_si(a, variable, ring); power >= degree; power--) {
    fmpz_mpoly_get_coeff_vars_ui(multiplier, rest, &variable, &power, 1, ring);
    fmpz_mpoly_gen(shift, variable, ring);
    fmpz_mpoly_pow_ui(shift, shift, power - degree, ring);
    fmpz_mpoly_mul(multiplier, multiplier, shift, ring);
    fmpz_mpoly_mul(multiplier, multiplier, b, ring);
    fmpz_mpoly_mul(rest, rest, initial, ring);
    fmpz_mpoly_sub(rest, rest, multiplier, ring);
  }
  fmpz_mpoly_clear(initial, ring);
  fmpz_mpoly_clear(multiplier, ring);
  fmpz_mpoly_clear(shift, ring);
}

int main(int count, const char **arguments) {
  const char *operation = arguments[1];
  const clockid_t clock = strcmp(arguments[3], "cpu") == 0 ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t a, b, result;
  fmpz_mpoly_ctx_init(ring, count - 4, ORD_LEX);
  read_polynomial(a, arguments + 4, ring);
  read_polynomial(b, arguments + 4, ring);

  double best = 1e9;
  slong terms = 0;
  for (int run = 0; run < atoi(arguments[2]); run++) {
    fmpz_mpoly_init(result, ring);
    const double start = now(clock);
    if (strcmp(operation, "multiply") == 0) fmpz_mpoly_mul(result, a, b, ring);
    else if (strcmp(operation, "divide") == 0) fmpz_mpoly_divides(result, a, b, ring);
    else if (strcmp(operation, "gcd") == 0) fmpz_mpoly_gcd(result, a, b, ring);
    else pseudo_remainder(result, a, b, ring);
    const double seconds = now(clock) - start;
    if (seconds < best) best = seconds;
    terms = fmpz_mpoly_length(result, ring);
    fmpz_mpoly_clear(result, ring);
  }
  printf("%f %ld\n", best, (long)terms);
  return 0;
}
