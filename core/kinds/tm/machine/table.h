// A Turing machine as it runs: plain states, symbols and moves. Each wildcard has become a move for
// every symbol that it can meet, and each call a copy of the subroutine.
#pragma once

#include "kinds/tm/machine/tm.h"

enum { BLANK = 0, NO_MOVE = -1, LIMIT_TM_MOVES = 200000 };

typedef struct {
  const char *name; // "[a,x]"; a cell with only blanks below its first track is just "a"
  // What is on each track: the numbers of symbols that have a first track only.
  int tracks[MOST_TRACKS];
  bool on_first_tape; // whether the table allows for it there
} TmSymbol;

// One use of a subroutine. Frame 0 is the main machine.
typedef struct {
  int parent, depth; // -1 and 0 for the main machine
  int routine;
  int call, node; // the call that opened it and the node that stands for that call; or -1
  TmTerm caller;  // the calling state, with what it stored
  const char *prefix;
} TmFrame;

typedef struct {
  const char *name; // in a subroutine, behind its frame's prefix: "copy.c1"
  TmTerm term;      // plain
  int frame, node;
  bool accept;
} TmState;

typedef struct {
  int from, to;
  int rule; // the written rule that it comes from, which has the shifts
  uint16_t read[MOST_TAPES], write[MOST_TAPES];
  bool is_choice; // another move applies in the same state to the same symbols...
  int other;      // ...and this is the next of them, or NO_MOVE
} TmMove;

// A move as the inner loop needs it. Where more care is due, `shift` leads off any tape.
typedef struct {
  int row, shift;
  uint16_t write;
} TmQuickMove;

enum { QUICK_STOP = 1 << 30 };

struct TmTable {
  const Tm *tm;
  VEC(TmSymbol) symbols;
  VEC(TmState) states;
  VEC(TmFrame) frames;
  VEC(TmMove) moves;
  int start;
  bool deterministic, can_accept;
  bool spaced; // some symbol is longer than a character, so cells are printed apart
  Ints input;  // the symbols that tm_expand() was given

  Interner situations; // a state, then a symbol for each tape
  Ints first_move;     // for each situation
  int *dense;          // the same without hashing; NULL if it would be too large
  TmQuickMove *quick;  // at state * symbols + symbol; NULL without `dense`, or for several tapes
};

// `input` holds plain symbols that may be on the first tape, besides those that the machine names.
// NULL on failure.
TmTable *tm_expand(Context *ctx, const Tm *tm, TmTerms input);

// The first move for a state and the symbols under the heads, or NO_MOVE.
int tm_find_move(const TmTable *table, int state, const int *symbols);

static inline const TmRule *tm_rule_of(const TmTable *table, int move) {
  return &table->tm->rules.items[table->moves.items[move].rule];
}

// For each state, whether `name` is its own, that of its node, or that of a subroutine which it
// starts. NULL if there is no such state.
const bool *tm_states_named(Context *ctx, const TmTable *table, const char *name);

void tm_index_moves(Context *ctx, TmTable *table); // the last part of tm_expand()
