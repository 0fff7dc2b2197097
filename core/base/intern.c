#include "base/intern.h"

#include <string.h>

static uint32_t hash_bytes(const void *bytes, int size) {
  const unsigned char *at = bytes;
  uint32_t hash = (uint32_t)size;
  for (; size >= 4; size -= 4, at += 4) {
    uint32_t word;
    memcpy(&word, at, 4);
    hash = (hash ^ word) * 0x9E3779B1U;
    hash ^= hash >> 15;
  }
  for (; size > 0; size--, at++)
    hash = (hash ^ *at) * 0x01000193U;
  hash *= 0x85EBCA6BU;
  return hash ^ (hash >> 16);
}

// The slot that holds the key, or the free one where it belongs.
static int *find_slot(const Interner *interner, const void *bytes, int size, uint32_t hash) {
  uint32_t mask = (uint32_t)interner->slot_count - 1;
  for (uint32_t at = hash & mask;; at = (at + 1) & mask) {
    int *slot = &interner->slots[at];
    if (!*slot)
      return slot;
    const InternedKey *key = &interner->keys.items[*slot - 1];
    if (key->hash == hash && key->size == size &&
        (!size || memcmp(key->bytes, bytes, (size_t)size) == 0))
      return slot;
  }
}

static void add_slots(Context *ctx, Interner *interner) {
  interner->slot_count = interner->slot_count ? interner->slot_count * 2 : 16;
  interner->slots = NEW_ARRAY(ctx, int, interner->slot_count);
  for (int number = 0; number < interner->keys.count; number++) {
    const InternedKey *key = &interner->keys.items[number];
    *find_slot(interner, key->bytes, key->size, key->hash) = number + 1;
  }
}

static int intern(Context *ctx, Interner *interner, const void *bytes, int size) {
  if (interner->keys.count * 2 >= interner->slot_count)
    add_slots(ctx, interner);
  uint32_t hash = hash_bytes(bytes, size);
  int *slot = find_slot(interner, bytes, size, hash);
  if (!*slot) {
    char *copy = NEW_ARRAY(ctx, char, size + 1); // one more, so that names end in NUL
    if (size)
      memcpy(copy, bytes, (size_t)size);
    PUSH(ctx, &interner->keys, (InternedKey){copy, size, hash});
    *slot = interner->keys.count;
  }
  return *slot - 1;
}

int intern_ints(Context *ctx, Interner *interner, Ints key) {
  return intern(ctx, interner, key.items, key.count * (int)sizeof(int));
}

Ints interned_ints(const Interner *interner, int number) {
  const InternedKey *key = &interner->keys.items[number];
  int count = key->size / (int)sizeof(int);
  return (Ints){key->bytes, count, count};
}

int names_add(Context *ctx, Names *names, const char *name) {
  return intern(ctx, names, name, (int)strlen(name));
}

bool names_add_new(Context *ctx, Names *names, const char *name) {
  int count = names_count(names);
  return names_add(ctx, names, name) == count;
}

int names_find_part(const Names *names, const char *start, int size) {
  return names->slot_count ? *find_slot(names, start, size, hash_bytes(start, size)) - 1 : -1;
}

int names_find(const Names *names, const char *name) {
  return names_find_part(names, name, (int)strlen(name));
}

const char *names_get(const Names *names, int number) {
  return names->keys.items[number].bytes;
}

Strings names_of(Context *ctx, const Names *names, Ints numbers) {
  Strings list = {0};
  for (int i = 0; i < numbers.count; i++)
    PUSH(ctx, &list, names_get(names, numbers.items[i]));
  return list;
}
