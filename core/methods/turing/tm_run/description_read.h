// Reading one tape's instantaneous description as a student types it: "aa q1 bb", or "aaq1bb".
#pragma once

#include "kinds/tm/machine/run.h"

typedef struct {
  int state;
  Ints cells;
  int head;    // the place in `cells` of the one after the state; it may be just past them
  bool spaced; // the state is a word of its own
} TypedDescription;

typedef VEC(TypedDescription) TypedDescriptions;

// Without spaces a text can have several readings (q1 0, or q10), so this gives them all. Those in
// the state `likely` come first. A state inside a call may go by its own name.
TypedDescriptions read_description(Context *ctx, const TmTable *table, const char *text,
                                   int likely);

// Why `answer` does not describe `run` after `move`, as a rich sentence; NULL if it does. With
// NO_MOVE it must describe `run` as it stands.
const char *description_fault(Context *ctx, const TmRun *run, int move, const char *answer);
