#include "support.h"

static Arena arena;
static Context context;

int open_context(void **state) {
  context = context_new(&arena);
  *state = &context;
  return 0;
}

int close_context(void **state) {
  (void)state;
  arena_free(&arena);
  return 0;
}

int random_below(int bound) {
  static uint64_t seed = 20261220;
  seed = seed * 6364136223846793005U + 1442695040888963407U;
  return (int)((seed >> 33) % (uint64_t)bound);
}
