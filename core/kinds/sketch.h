// A machine as it was written, for an editor: states and rules in pieces, each spelt so that it
// reads back. It may be unfinished, with no start state or no states at all, so the model behind it
// must never reach an algorithm. Its fields: wasm/protocol/sketch-types.ts.
#pragma once

#include "base/json.h"

typedef struct {
  const char *name, *text;
} Mention;

typedef VEC(Mention) Mentions;

typedef struct {
  Mention from, to;
  const char *left, *right, *call, *label, *typed;
  int line;
} SketchMove;

enum { STATES, START, ACCEPT, REJECT, EXITS, LIST_COUNT };

typedef struct {
  Mention title;
  Mentions lists[LIST_COUNT];
  VEC(SketchMove) moves;
} Routine;

typedef struct {
  Context *ctx;
  Json *json;
  Strings settings;
  Routine *routines;
  int routine_count;
} Sketch;

// What a kind that is drawn as a diagram gives the editor.
typedef struct Editing {
  const char *title;
  void (*sketch)(Sketch *sketch, const char *text);
  void (*read_label)(Json *moves, const char *line); // see label.h
} Editing;

// Writes the member `kind`, and for a machine `sketch`.
void write_sketch(Json *json, const char *text);

Routine *add_routines(Sketch *sketch, int count);
void add_sketched_state(Context *ctx, Routine *routine, const char *name, bool start, bool accept);
const char *written_symbol(Context *ctx, int symbol);
