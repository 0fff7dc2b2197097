// Growable arrays in the call's arena. A zeroed vector is empty; a push may move `items`.
#pragma once

#include "base/context.h"

#define VEC(Type)                                                                                  \
  struct {                                                                                         \
    Type *items; /* NOLINT(bugprone-macro-parentheses) */                                          \
    int count, capacity;                                                                           \
  }

// `vec` is evaluated several times, and the value must not read the vector it goes into.
#define PUSH(ctx, vec, ...)                                                                        \
  do {                                                                                             \
    if ((vec)->count == (vec)->capacity)                                                           \
      (vec)->items = vec_grow(ctx, (vec)->items, &(vec)->capacity, sizeof *(vec)->items);          \
    (vec)->items[(vec)->count] = (__VA_ARGS__);                                                    \
    (vec)->count++;                                                                                \
  } while (0)

typedef VEC(int) Ints;
typedef VEC(bool) Bools;
typedef VEC(const char *) Strings;

void *vec_grow(Context *ctx, void *items, int *capacity, size_t item_size);

Ints ints_of(Context *ctx, int value);
Ints ints_copy(Context *ctx, Ints ints);
Ints ints_range(Context *ctx, int count);              // 0 to count - 1
void ints_append(Context *ctx, Ints *ints, Ints more); // `more` must not be a view of `ints`
Ints ints_joined(Context *ctx, Ints front, Ints back);
Ints ints_reversed(Context *ctx, Ints ints);
Ints ints_without(Context *ctx, Ints ints, Ints sorted);
Ints ints_where(Context *ctx, Bools flags, bool value); // the positions that hold it
void ints_sort(Ints ints);
bool ints_equal(Ints a, Ints b);
bool ints_has(Ints sorted, int value);
int ints_find(Ints ints, int value); // its first position, or -1
// A member of just one of two sorted sets, from `a` if there is one; or -1.
int first_difference(Ints a, Ints b);
