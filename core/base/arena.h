// Memory that lives for one call and is freed whole.
#pragma once

#include <stddef.h>

typedef struct Block Block;

typedef struct {
  Block *blocks;
  char *spare; // unused end of the newest shared block
  size_t spare_size;
  size_t total; // bytes taken from the system
} Arena;

// Zeroed and never NULL. The work budget stops a call long before the system runs out; if it
// does run out the process aborts, which the WebAssembly wrapper reports as `limit`.
void *arena_alloc(Arena *arena, size_t count, size_t size);

// Like realloc: `old` is invalid afterwards, and the added bytes are unspecified.
void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size);

void arena_free(Arena *arena);
