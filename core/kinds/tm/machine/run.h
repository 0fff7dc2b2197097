// Running a Turing machine.
//
//   const TmTable *table = tm_expand(ctx, tm, tm_read_word(ctx, tm, "aabb"));
//   TmOutcome outcome = tm_decide(ctx, tm_start(ctx, table, table->input), 1000000, NULL);
//
// To tell what happened, go over the same branch again:
//
//   TmRun *run = tm_replay(ctx, table, table->input, outcome.choices);
//   tm_advance(ctx, run, 500, NULL);                       // jump to move 500, or else
//   while (run->moves < outcome.run->moves && !failed(ctx))
//     tell(run, tm_rule_of(table, tm_step(ctx, run)));     // take the moves one by one
//
// A run only goes forward. To go back, keep a tm_copy() or a checkpoint (checkpoint.h).
#pragma once

#include "kinds/tm/machine/tape.h"

enum { LIMIT_MOVES = 1000 * 1000 * 1000 };

typedef enum { TM_UNDECIDED, TM_ACCEPT, TM_REJECT, TM_LOOPS } TmVerdict;

typedef enum {
  LOOP_NONE,
  LOOP_REPEAT, // the configuration is exactly what it was
  LOOP_DRIFT,  // a head has shifted, and all that it will ever read has shifted with it
} TmLoopKind;

// A proof that a run never ends: after move `since`, every `period` moves do the same again.
typedef struct {
  TmLoopKind kind;
  int since, period;
  int shift[MOST_TAPES]; // cells to the right in each period
} TmLoop;

// An earlier configuration that the run is being compared with. See loops.c.
typedef struct {
  int since, until; // it is compared after the moves since + 1 to `until`
  int state;
  Tape tapes[MOST_TAPES];
  Span visited[MOST_TAPES]; // since then
  int differed[MOST_TAPES]; // where the last comparison failed; it is tried first
} TmWatch;

typedef struct {
  const TmTable *table;
  int state, moves;
  Tape tapes[MOST_TAPES];
  TmVerdict verdict; // of this branch so far
  int next;          // the move that applies, or the first of several; NO_MOVE if there is none
  bool fell_off;     // it rejects because `next` would leave a one-way tape
  TmLoop loop;
  TmWatch watch;
  bool ignores_loops;
  Ints choices; // the moves to take where there are several...
  int chosen;   // ...and how many of them have been taken
} TmRun;

// `input` goes on the first tape. Its symbols must be ones that the table allows for there.
TmRun *tm_start(Context *ctx, const TmTable *table, Ints input);
// The same, for a run that takes `choices` and goes on however it loops.
TmRun *tm_replay(Context *ctx, const TmTable *table, Ints input, Ints choices);
TmRun *tm_copy(Context *ctx, const TmRun *run);

// Makes one move and returns it. NO_MOVE if the run has halted, or faces a choice that it has no
// answer to. It does go on in a loop.
int tm_step(Context *ctx, TmRun *run);

// Goes on until there is a verdict or an open choice, until `last_move` moves have been made in
// all, or until a move enters one of `stops` (for each state; may be NULL). True for the last.
bool tm_advance(Context *ctx, TmRun *run, int last_move, const bool *stops);

// A run that has no verdict, and several moves to choose from.
bool tm_faces_choice(const TmRun *run);

const char *tm_verdict_name(TmVerdict verdict); // as in facts

// For those who set a run's state and tapes themselves, or try each of its choices.
void tm_settle(TmRun *run); // works out `verdict`, `next` and `fell_off`
bool tm_falls_off(const TmRun *run, int move);
void tm_make_move(Context *ctx, TmRun *run, int number);
