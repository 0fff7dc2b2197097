// The panels that show a run: its tapes, its state diagrams and its list of descriptions.
#include "methods/turing/tm_run/parts.h"

#include "trace/panels.h"
#include "trace/tape_panels.h"

// Cells to either side of a head: on the tape, and in a description that has to be cut down.
enum { REACH = 24, LINE_REACH = 8, LONGEST_LINE = 48 };

RunFigure draw_run(Trace *trace, const Tm *tm) {
  RunFigure figure = {.trace = trace};
  figure.tapes =
      tape_panel(trace, "tape", tm->tapes > 1 ? "Tapes" : "Tape", tm->tapes, tm->one_way);
  figure.diagrams = draw_tm(trace, ROLE_INPUT, "machine", NULL, tm);
  figure.descriptions = lines_panel(trace, ROLE_WORK, "descriptions", "Descriptions");
  return figure;
}

static void put_tape_cell(RunFigure *figure, const TmRun *run, int tape, int cell) {
  const TmTable *table = run->table;
  int symbol = tape_at(&run->tapes[tape], cell);
  Strings tracks = {0};
  for (int i = 0; i < table->tm->tracks; i++)
    PUSH(figure->trace->ctx, &tracks,
         table->symbols.items[table->symbols.items[symbol].tracks[i]].name);
  put_square(figure->tapes, tape, cell, tracks, tm_shade(symbol));
}

static void show_tape(RunFigure *figure, const TmRun *run, int tape, bool jumped) {
  int head = run->tapes[tape].head;
  Span near = {head - REACH, head + REACH}, drawn = figure->drawn[tape];
  if (run->table->tm->one_way && near.left < 0)
    near.left = 0;
  int written = drawn.right - REACH; // where the head was
  for (int cell = near.left; cell <= near.right; cell++)
    if (jumped || cell < drawn.left || cell > drawn.right || cell == written)
      put_tape_cell(figure, run, tape, cell);
  figure->drawn[tape] = near;
}

// "In compare, called by copy, called by q1"
static const char *calls_text(Context *ctx, const TmTable *table, int frame) {
  const Tm *tm = table->tm;
  Strings names = {0};
  TmFrame call = table->frames.items[frame];
  for (;; call = table->frames.items[call.parent]) {
    PUSH(ctx, &names, as_name(ctx, tm->routines.items[call.routine].name));
    if (!call.parent)
      break;
  }
  PUSH(ctx, &names, as_name(ctx, tm_term_text(ctx, tm, call.caller, NULL)));
  return format(ctx, "In %s", join(ctx, names, ", called by "));
}

void show_tapes(RunFigure *figure, const TmRun *run, bool jumped, const char *caption) {
  Context *ctx = figure->trace->ctx;
  const TmTable *table = run->table;
  int heads[MOST_TAPES] = {0}, frame = tm_frame_of(run);
  for (int tape = 0; tape < table->tm->tapes; tape++) {
    show_tape(figure, run, tape, jumped);
    heads[tape] = run->tapes[tape].head;
  }
  Moment moment = {.move = run->moves,
                   .state = tm_state_text(ctx, table, run->state),
                   .caption = caption,
                   .heads = heads,
                   .tapes = table->tm->tapes};
  if (frame) {
    moment.routine = table->tm->routines.items[table->frames.items[frame].routine].name;
    moment.calls = calls_text(ctx, table, frame);
    moment.way_out = format(ctx, SEEK_RETURN "%d", frame);
  }
  put_moment(figure->tapes, moment);
}

bool fits_on_a_line(const TmRun *run) {
  for (int i = 0; i < run->table->tm->tapes; i++) {
    Span span = tape_shown(&run->tapes[i]);
    if (span.right - span.left >= LONGEST_LINE)
      return false;
  }
  return true;
}

Item show_description(RunFigure *figure, const TmRun *run, const char *lead) {
  Context *ctx = figure->trace->ctx;
  const char *text =
      fits_on_a_line(run) ? tm_description_text(ctx, run) : tm_excerpt_text(ctx, run, LINE_REACH);
  return put_line(figure->descriptions, run->moves, lead, text, "");
}

Item scanned_square(const RunFigure *figure, const TmRun *run, int tape) {
  return square(figure->tapes, tape, run->tapes[tape].head);
}

Item present_node(const RunFigure *figure, const TmRun *run) {
  return tm_node_item(figure->diagrams, run->table->states.items[run->state].node);
}
