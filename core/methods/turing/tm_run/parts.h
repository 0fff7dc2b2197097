// What the files that narrate a run share: its panels, its questions and its first and last words.
#pragma once

#include "kinds/tm/panels.h"
#include "methods/turing/tm_run/story.h"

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

int tm_shade(int symbol); // 0 for the blank; the others take 1 to 7 in turn
// Replays the whole story, unless it is a window, whose picture has no rows.
void draw_spacetime(Trace *trace, const TmStory *story, bool tells_end);

// Each is asked about `run` as it stands, before `move` is made.
void ask_rule(const RunFigure *figure, const TmRun *run, int move);
void ask_description(const RunFigure *figure, const TmRun *run, int move);
void ask_verdict(const RunFigure *figure, const TmRun *run); // of a run that has halted

// A sentence for the step, and a few words to stand under the tape.
typedef struct {
  const char *sentence, *caption;
} Telling;

Telling tell_start(Context *ctx, const TmStory *story, const TmRun *run); // `run` is at move 0
Telling tell_end(Context *ctx, const TmStory *story);
