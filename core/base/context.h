// What every function of one call shares: memory, the work budget, the alphabet, the first error.
//
// There is no unwinding. A function that fails records why and returns NULL or false; from then
// on spend() is false, so every loop above it ends too.
#pragma once

#include "base/arena.h"
#include "base/conventions.h"
#include "base/limits.h"

#include <stdbool.h>
#include <stdint.h>

#ifdef __GNUC__
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define PRINTF_LIKE(position)
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef enum {
  ERROR_NONE,
  ERROR_SYNTAX,   // a text cannot be read
  ERROR_LIMIT,    // see limits.h
  ERROR_REQUEST,  // unknown operation, bad option, wrong number of inputs
  ERROR_KIND,     // a well-formed input that the operation cannot take
  ERROR_INTERNAL, // a result failed its own check
} ErrorCode;

// Counted from 1, in code points. Line 0 means no place.
typedef struct {
  int line, column, length;
} Place;

// An error, or a note on how a text was read.
typedef struct Remark {
  const char *message;
  int input; // -1 when it is not about one input
  Place place;
  bool warning; // for notes: probably a mistake, not just a choice of reading
  struct Remark *next;
} Remark;

// Part of the fix for the remark that has this message: `text` in place of what was typed there.
typedef struct Edit {
  const char *message;
  int input;
  Place place; // of no length, to insert
  const char *text;
  struct Edit *next;
} Edit;

// Lets a program recognise an error, whatever its wording. wasm/protocol/types.ts lists the ids.
typedef struct {
  const char *id;
  const char *name, *suggestion; // what it is about, and what may have been meant; or NULL
} ErrorTag;

typedef struct Interner Names;

typedef struct {
  Arena *arena;
  int64_t work_left;
  Names *alphabet;    // one for the whole call, so symbol 0 means the same in every model
  int stated_symbols; // how many of them the `alphabet` option named
  bool has_question;  // that option or a question gave the symbols, so any other may be a sign
  Conventions conventions;
  int input;             // the input being read, or -1
  bool sketching;        // a machine may be unfinished: see kinds/sketch.h
  struct Asides *asides; // for a sketch alone: see reading/asides.h
  ErrorCode error_code;
  Remark error;
  ErrorTag error_tag;
  Remark *notes; // newest first
  int note_count;
  const char *last_message; // of the remark just made; NULL if that was not kept
  Edit *edits;              // newest first
} Context;

Context context_new(Arena *arena);

#define NEW(ctx, Type) ((Type *)arena_alloc((ctx)->arena, 1, sizeof(Type)))
#define NEW_ARRAY(ctx, Type, count) ((Type *)arena_alloc((ctx)->arena, count, sizeof(Type)))

static inline bool failed(const Context *ctx) {
  return ctx->error_code != ERROR_NONE;
}

// These return false, for `return fail(...)`. Only the first error is kept.
bool fail(Context *ctx, ErrorCode code, const char *pattern, ...) PRINTF_LIKE(3);
bool fail_at(Context *ctx, Place place, const char *pattern, ...) PRINTF_LIKE(3);
bool fail_tagged(Context *ctx, ErrorTag tag, Place place, const char *pattern, ...) PRINTF_LIKE(4);
bool fail_limit(Context *ctx, const char *what, int limit);
bool fail_budget(Context *ctx);
// Makes a syntax error one about an option, or its place would be taken for one in an input.
void blame_option(Context *ctx, const char *option);

// Each message is kept once for an input, at its first place.
void note_at(Context *ctx, Place place, const char *pattern, ...) PRINTF_LIKE(3);
void warn_at(Context *ctx, Place place, const char *pattern, ...) PRINTF_LIKE(3);

// Adds an edit to the fix for the error or note just made. Edits must not overlap.
void offer_fix(Context *ctx, Place place, const char *text);

// Draws on the budget; a unit is one simple step, such as following a move. False means stop.
static inline bool spend(Context *ctx, int64_t work) {
  ctx->work_left -= work;
  if (ctx->work_left < 0 || ctx->arena->total > LIMIT_MEMORY_BYTES)
    return fail_budget(ctx);
  return !failed(ctx);
}

// Ask before one allocation whose size is a product, such as states times states.
bool afford(Context *ctx, int64_t count, size_t size);
