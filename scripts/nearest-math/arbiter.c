/* MPFR as the arbiter of NearestMath. Usage: arbiter FUNCTION
 *
 * Reads rows of five doubles: x, y, and an estimate's head, tail and scale. Writes rows of two: the correctly rounded
 * result, and the share of it by which the estimate's size is wrong (0 if the head is 0). */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include <mpfr.h>

#define UNARY(name) {#name, mpfr_##name, NULL}
#define BINARY(name) {#name, NULL, mpfr_##name}

static const struct function {
  const char *name;
  int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} functions[] = {
    UNARY(acos), UNARY(asin),  UNARY(atan),   BINARY(atan2), UNARY(cbrt),  UNARY(cos),   UNARY(cosh),
    UNARY(exp),  UNARY(expm1), BINARY(hypot), UNARY(log),    UNARY(log10), UNARY(log1p), BINARY(pow),
    UNARY(sin),  UNARY(sinh),  UNARY(tan),    UNARY(tanh),   {NULL, NULL, NULL},
};

static const struct function *chosen = functions;
static mpfr_t x, y, rounded, exact, estimate;

static int apply(mpfr_ptr result) {
  return chosen->unary ? chosen->unary(result, x, MPFR_RNDN) : chosen->binary(result, x, y, MPFR_RNDN);
}

static double nearest(const double *row) {
  /* The only cases in which Java's specification departs from C's, which MPFR follows. */
  if (chosen->binary == mpfr_pow && fabs(row[0]) == 1 && !isfinite(row[1])) return NAN;
  mpfr_set_emin(-1073);
  mpfr_set_emax(1024);
  mpfr_subnormalize(rounded, apply(rounded), MPFR_RNDN);
  return mpfr_get_d(rounded, MPFR_RNDN);
}

static double error_of(double head, double tail, double scale) {
  mpfr_set_emin(MPFR_EMIN_DEFAULT);
  mpfr_set_emax(MPFR_EMAX_DEFAULT);
  apply(exact);
  mpfr_set_d(estimate, head, MPFR_RNDN);
  mpfr_add_d(estimate, estimate, tail, MPFR_RNDN);
  mpfr_mul_2si(estimate, estimate, (long)scale, MPFR_RNDN);
  mpfr_div(estimate, estimate, exact, MPFR_RNDN);
  mpfr_abs(estimate, estimate, MPFR_RNDN);
  mpfr_sub_ui(estimate, estimate, 1, MPFR_RNDN);
  return fabs(mpfr_get_d(estimate, MPFR_RNDN));
}

int main(int count, char **words) {
  while (count == 2 && chosen->name && strcmp(chosen->name, words[1]) != 0) chosen++;
  if (count != 2 || !chosen->name) {
    fputs("Usage: arbiter FUNCTION\n", stderr);
    return 2;
  }
  mpfr_inits2(53, x, y, rounded, (mpfr_ptr)NULL);
  mpfr_inits2(127, exact, estimate, (mpfr_ptr)NULL);
  for (double row[5]; fread(row, sizeof row, 1, stdin) == 1;) {
    mpfr_set_d(x, row[0], MPFR_RNDN);
    mpfr_set_d(y, row[1], MPFR_RNDN);
    double answer[2] = {nearest(row), 0};
    if (row[2] != 0) answer[1] = error_of(row[2], row[3], row[4]);
    fwrite(answer, sizeof answer, 1, stdout);
  }
  return 0;
}
