// The states of a table, found by following calls and returns. For expand.c.
#pragma once

#include "kinds/tm/machine/patterns.h"

typedef struct {
  Matcher *matcher;
  Names keys, names; // of the states
  Names frame_keys;
} StateFinder;

// The number of the state that the machine is in after going to `state` in `frame`: if that calls
// or returns, it is one in another frame. It is added if it is new. Spoils the matcher's variables.
int find_state(StateFinder *finder, int frame, TmTerm state);

// Adds the main machine's frame, and the states that are named outright in it and in its calls.
void find_written_states(StateFinder *finder);
