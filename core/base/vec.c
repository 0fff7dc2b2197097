#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

void *vec_grow(Context *ctx, void *items, int *capacity, size_t item_size) {
  size_t old_size = (size_t)*capacity * item_size;
  *capacity = *capacity ? *capacity + *capacity / 2 + 4 : 4;
  return arena_grow(ctx->arena, items, old_size, (size_t)*capacity * item_size);
}

Ints ints_of(Context *ctx, int value) {
  return ints_copy(ctx, (Ints){&value, 1, 1});
}

Ints ints_copy(Context *ctx, Ints ints) {
  Ints copy = {NEW_ARRAY(ctx, int, ints.count), ints.count, ints.count};
  if (ints.count)
    memcpy(copy.items, ints.items, (size_t)ints.count * sizeof(int));
  return copy;
}

Ints ints_range(Context *ctx, int count) {
  Ints range = {NEW_ARRAY(ctx, int, count), count, count};
  for (int i = 0; i < count; i++)
    range.items[i] = i;
  return range;
}

void ints_append(Context *ctx, Ints *ints, Ints more) {
  for (int i = 0; i < more.count; i++)
    PUSH(ctx, ints, more.items[i]);
}

Ints ints_joined(Context *ctx, Ints front, Ints back) {
  Ints both = {0};
  ints_append(ctx, &both, front);
  ints_append(ctx, &both, back);
  return both;
}

Ints ints_reversed(Context *ctx, Ints ints) {
  Ints reversed = {0};
  for (int i = ints.count - 1; i >= 0; i--)
    PUSH(ctx, &reversed, ints.items[i]);
  return reversed;
}

Ints ints_without(Context *ctx, Ints ints, Ints sorted) {
  Ints kept = {0};
  for (int i = 0; i < ints.count; i++)
    if (!ints_has(sorted, ints.items[i]))
      PUSH(ctx, &kept, ints.items[i]);
  return kept;
}

Ints ints_where(Context *ctx, Bools flags, bool value) {
  Ints positions = {0};
  for (int i = 0; i < flags.count; i++)
    if (flags.items[i] == value)
      PUSH(ctx, &positions, i);
  return positions;
}

static int compare_ints(const void *a, const void *b) {
  int left = *(const int *)a, right = *(const int *)b;
  return (left > right) - (left < right);
}

void ints_sort(Ints ints) {
  // Sets of states are mostly short and nearly in order, where insertion beats qsort by far.
  if (ints.count > 64) {
    qsort(ints.items, (size_t)ints.count, sizeof(int), compare_ints);
    return;
  }
  for (int i = 1; i < ints.count; i++) {
    int value = ints.items[i], at = i;
    for (; at > 0 && ints.items[at - 1] > value; at--)
      ints.items[at] = ints.items[at - 1];
    ints.items[at] = value;
  }
}

bool ints_equal(Ints a, Ints b) {
  return a.count == b.count &&
         (!a.count || memcmp(a.items, b.items, (size_t)a.count * sizeof(int)) == 0);
}

bool ints_has(Ints sorted, int value) {
  return sorted.count &&
         bsearch(&value, sorted.items, (size_t)sorted.count, sizeof(int), compare_ints);
}

int ints_find(Ints ints, int value) {
  for (int i = 0; i < ints.count; i++)
    if (ints.items[i] == value)
      return i;
  return -1;
}

int first_difference(Ints a, Ints b) {
  for (int i = 0; i < a.count; i++)
    if (!ints_has(b, a.items[i]))
      return a.items[i];
  return a.count == b.count ? -1 : first_difference(b, a);
}
