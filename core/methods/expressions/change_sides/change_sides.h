// Turns a right-linear grammar into a left-linear one for the same language, or back.
//
// Mirroring every body changes the side but reverses the language, and reversing an automaton
// reverses the language too, so doing both changes only the side. Linear time.
#pragma once

#include "algorithms/grammars/linear.h"
#include "kinds/grammar/forms.h"
#include "trace/trace.h"

typedef struct {
  const Drawing *drawing; // for left to right, of the mirrored bodies
  // Keeps the drawing's state numbers. Unless exactly one state accepted, its start is new and
  // last. Its start has swapped names with the old one, so the start variable keeps its name.
  const Fa *reversed;
  const Grammar *read_off; // from `reversed`
  const Grammar *result;   // for right to left, `read_off` mirrored under the same rule numbers
} SideChange;

// The grammar must take the side `from`. NULL if the call fails.
SideChange *change_sides(Context *ctx, const Grammar *grammar, Sides from);

void narrate_side_change(Trace *trace, const SideChange *change);
