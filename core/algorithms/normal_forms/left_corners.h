// What can come to stand at the front when a variable is expanded: its left corners.
#pragma once

#include "kinds/grammar/rounds.h"

// Each is a rule that shows the fault, or -1.
typedef struct {
  int recursive; // its head derives something that starts with that head
  int hidden;    // likewise, but only once nullable symbols at its front have vanished
  int cyclic;    // its head derives itself, with nothing after it
} LeftRecursion;

// Costs the number of variables times the size of the grammar.
LeftRecursion find_left_recursion(Context *ctx, const Grammar *grammar);
Ints cyclic_variables(Context *ctx, const Growth *nullable); // those with A ⇒+ A

// Rosenkrantz's left-corner construction, for a grammar without empty or unit rules. In the result
// the old variables' bodies start with terminals, and no new variable starts a body. Its size is
// at most the number of variables times the old size, doubled. NULL on failure.
Grammar *grammar_by_left_corners(Context *ctx, const Grammar *grammar);
