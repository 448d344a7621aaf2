/*
 * Some of Java's arithmetic in C, behind the line protocol of docs/protocol.md.
 *
 *   cc -O2 -o port port.c
 *   npx samebits fuzz --target cmd:./port
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char line[1 << 16];
static char *cursor;

static uint64_t read_bits(void) { return strtoull(cursor, &cursor, 16); }
static int32_t read_int(void) { return (int32_t)(uint32_t)read_bits(); }
static int64_t read_long(void) { return (int64_t)read_bits(); }

static double read_double(void) {
  uint64_t bits = read_bits();
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static void write_int(uint32_t bits) { printf("%08" PRIx32 "\n", bits); }
static void write_long(uint64_t bits) { printf("%016" PRIx64 "\n", bits); }

static void write_double(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  write_long(bits);
}

static void add_doubles(void) {
  double a = read_double(), b = read_double();
  write_double(a + b);
}

/* Signed overflow is undefined in C, so Java's wrapping is done unsigned. */
static void multiply_ints(void) {
  uint32_t a = (uint32_t)read_int(), b = (uint32_t)read_int();
  write_int(a * b);
}

static void divide_longs(void) {
  int64_t a = read_long(), b = read_long();
  if (b == 0) puts("throws ArithmeticException");
  else write_long(b == -1 ? 0 - (uint64_t)a : (uint64_t)(a / b));
}

static void double_to_int(void) {
  double x = read_double();
  write_int((uint32_t)(x != x ? 0 : x >= INT32_MAX ? INT32_MAX : x <= INT32_MIN ? INT32_MIN : (int32_t)x));
}

static void long_to_string(void) { printf("\"%" PRId64 "\"\n", read_long()); }

/* java.util.Random, as its Javadoc specifies it. An object lives in the slot that a word such as @0 names. */
#define MULTIPLIER UINT64_C(0x5DEECE66D)
static uint64_t seeds[256];

static uint64_t *read_slot(void) { return &seeds[strtoul(strchr(cursor, '@') + 1, &cursor, 10)]; }

static void new_random(void) {
  uint64_t seed = read_bits();
  *read_slot() = seed ^ MULTIPLIER;
  puts("ok");
}

static void next_int(void) {
  uint64_t *seed = read_slot();
  *seed = *seed * MULTIPLIER + 11;
  write_int((uint32_t)(*seed >> 16));
}

static const struct {
  const char *id;
  void (*answer)(void);
} operations[] = {
    {"double+double", add_doubles},
    {"int*int", multiply_ints},
    {"long/long", divide_longs},
    {"(int)double", double_to_int},
    {"Long.toString(long)", long_to_string},
    {"new Random(long)", new_random},
    {"Random.nextInt()", next_int},
};

int main(void) {
  setvbuf(stdout, NULL, _IOFBF, 1 << 16);
  puts("samebits 1\nname c-example");
  for (size_t i = 0; i < sizeof operations / sizeof *operations; i++) printf("op %s\n", operations[i].id);
  puts("ready");
  fflush(stdout);

  while (fgets(line, sizeof line, stdin)) {
    if (strcmp(line, "end\n") == 0) {
      puts("end");
      fflush(stdout);
    } else {
      operations[strtoul(line, &cursor, 10)].answer();
    }
  }
  return 0;
}
