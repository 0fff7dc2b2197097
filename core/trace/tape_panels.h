// The panels of a Turing machine's run. They follow the conventions of panels.h.
#pragma once

#include "trace/trace.h"

// Tapes, each sliding under its head. They always show, above the other panels.
Panel tape_panel(Trace *trace, const char *id, const char *title, int tapes, bool one_way);

// A cell of a tape, at any whole `position`. `shade` is its colour in the space-time picture.
Item square(Panel tapes, int tape, int position);
Item put_square(Panel tapes, int tape, int position, Strings tracks, int shade);

// Where the run stands. There is one, and each step replaces it.
typedef struct {
  int move;
  const char *state, *caption;
  const int *heads; // a position for each tape
  int tapes;
  // Inside a subroutine: its name, which calls are open, and the `seek` that leaves the innermost.
  const char *routine, *calls, *way_out;
} Moment;

Item put_moment(Panel tapes, Moment moment);

// A space-time picture of a run, and what a page needs in order to travel along that run.
typedef struct {
  int first_move;   // of the picture; it ends where the run does
  bool tells_end;   // the last step is the verdict, so no moves lie beyond the steps
  Strings states;   // that the run can be asked to seek
  const Json *rows; // objects: see PictureRow in wasm/protocol/trace-types.ts
} Spacetime;

Panel spacetime_panel(Trace *trace, const char *id, const char *title, Spacetime picture);
