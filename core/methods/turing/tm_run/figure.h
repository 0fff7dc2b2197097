// The panels that show a run: its tapes, its state diagrams and its list of descriptions.
#pragma once

#include "kinds/tm/panels.h"

typedef struct {
  Trace *trace;
  Panel tapes, descriptions;
  TmDiagrams diagrams;
  Span drawn[MOST_TAPES]; // the cells that are on show, and up to date
} RunFigure;

RunFigure draw_run(Trace *trace, const Tm *tm);

// Brings the tapes up to date after one move, or after many if `jumped`.
void show_tapes(RunFigure *figure, const TmRun *run, bool jumped, const char *caption);
Item show_description(RunFigure *figure, const TmRun *run, const char *lead);

Item scanned_square(const RunFigure *figure, const TmRun *run, int tape);
Item present_node(const RunFigure *figure, const TmRun *run);
bool fits_on_a_line(const TmRun *run); // or else its description is cut down to near the heads

// The option `seek` leaves a call when it is this, followed by the number of a frame.
#define SEEK_RETURN "return from "
