// Numbers distinct keys 0, 1, 2... in order of arrival. A zeroed interner is empty.
// Keys are names, or lists of integers such as sets and pairs of states.
#pragma once

#include "base/vec.h"

typedef struct {
  void *bytes;
  int size;
  uint32_t hash;
} InternedKey;

typedef struct Interner {
  VEC(InternedKey) keys;
  int *slots; // open addressing; holds number + 1
  int slot_count;
} Interner;

// The key is copied. It was new if its number equals the count before the call.
int intern_ints(Context *ctx, Interner *interner, Ints key);
Ints interned_ints(const Interner *interner, int number); // read only

int names_add(Context *ctx, Names *names, const char *name);
bool names_add_new(Context *ctx, Names *names, const char *name); // false if it was there
int names_find(const Names *names, const char *name);             // -1 if absent
int names_find_part(const Names *names, const char *start, int size);
const char *names_get(const Names *names, int number);
Strings names_of(Context *ctx, const Names *names, Ints numbers);

static inline int names_count(const Names *names) {
  return names->keys.count;
}
