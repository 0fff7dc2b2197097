// A run, a step for each move. A long one is told a window at a time: the steps start at the
// story's `from`, and only the window that reaches the end has the verdict.
#include "methods/turing/tm_run/parts.h"
#include "trace/panels.h"

// A run of up to WHOLE_RUN moves is told whole.
enum { WHOLE_RUN = 1000, WINDOW = 200 };

typedef struct {
  Context *ctx;
  const TmStory *story;
  RunFigure figure;
  TmRun *run;
} Narrator;

static const char *routine_text(Context *ctx, const Tm *tm, int routine) {
  return as_name(ctx, tm->routines.items[routine].name);
}

static const char *phase_of(Context *ctx, const TmRun *run) {
  const TmTable *table = run->table;
  int routine = table->frames.items[tm_frame_of(run)].routine;
  return routine ? format(ctx, "in %s", table->tm->routines.items[routine].name) : "moving";
}

static void open_window(Narrator *it) {
  Context *ctx = it->ctx;
  const TmRun *run = it->run;
  const char *moves = count_text(ctx, run->moves, "move");
  Telling telling = {format(ctx, "After %s the machine is in %s, reading %s.", moves,
                            tm_state_text(ctx, run->table, run->state), tm_scanned_text(ctx, run)),
                     format(ctx, "After %s", moves)};
  if (!run->moves)
    telling = tell_start(ctx, it->story, run);
  show_tapes(&it->figure, run, true, telling.caption);
  mark(show_description(&it->figure, run, run->moves ? "⊢*" : ""), MARK_MADE);
  mark(present_node(&it->figure, run), MARK_READ);
  step(it->figure.trace, run->moves ? phase_of(ctx, run) : "the start", "%s", telling.sentence);
}

// "writes x over a and moves right"
static const char *action_text(Context *ctx, const TmTable *table, int number, int tape) {
  const TmMove *move = &table->moves.items[number];
  int shift = tm_rule_of(table, number)->shift[tape];
  const char *goes = shift < 0 ? "moves left" : shift > 0 ? "moves right" : "stays put";
  if (move->write[tape] == move->read[tape])
    return format(ctx, "keeps the %s and %s", tm_symbol_text(ctx, table, move->read[tape]), goes);
  return format(ctx, "writes %s and %s", tm_symbol_text(ctx, table, move->write[tape]), goes);
}

// Where the move leaves the control: the state, and any call or return on the way to it.
static const char *control_text(Context *ctx, const TmTable *table, int number) {
  const Tm *tm = table->tm;
  const TmMove *move = &table->moves.items[number];
  const TmRule *rule = tm_rule_of(table, number);
  TmNode target = tm->nodes.items[rule->to_node];
  const char *state = tm_state_text(ctx, table, move->to);
  if (target.exit)
    return format(ctx, "That ends %s, and the machine goes on in %s.",
                  routine_text(ctx, tm, rule->routine), state);
  if (target.call >= 0 &&
      table->states.items[move->to].frame != table->states.items[move->from].frame)
    return format(ctx, "It enters %s, which calls %s, so it is now in %s.",
                  tm_node_text(ctx, tm, rule->to_node),
                  routine_text(ctx, tm, tm->calls.items[target.call].callee), state);
  return format(ctx, move->to == move->from ? "It stays in %s." : "It goes to %s.", state);
}

// The first rule that this branch passes over.
static const char *other_branch_text(Context *ctx, const TmTable *table, int taken) {
  const TmMove *move = &table->moves.items[taken];
  if (!move->is_choice)
    return "";
  int read[MOST_TAPES];
  for (int tape = 0; tape < table->tm->tapes; tape++)
    read[tape] = move->read[tape];
  int first = tm_find_move(table, move->from, read), other = first == taken ? move->other : first;
  return format(ctx, " Another branch takes %s.",
                tm_rule_text(ctx, table->tm, table->moves.items[other].rule));
}

static const char *move_text(Context *ctx, const TmRun *run, int move) {
  const TmTable *table = run->table;
  Strings actions = {0};
  for (int i = 0; i < table->tm->tapes; i++)
    PUSH(ctx, &actions,
         format(ctx, "%s%s", action_text(ctx, table, move, i), tm_on_tape_text(ctx, table->tm, i)));
  return format(ctx, "In %s, reading %s, %s %s. %s%s", tm_state_text(ctx, table, run->state),
                tm_scanned_text(ctx, run),
                table->moves.items[move].is_choice ? "this branch" : "the machine",
                join(ctx, actions, "; it "), control_text(ctx, table, move),
                other_branch_text(ctx, table, move));
}

static void tell_move(Narrator *it) {
  Context *ctx = it->ctx;
  RunFigure *figure = &it->figure;
  TmRun *run = it->run;
  const TmTable *table = run->table;
  int move = tm_faces_choice(run) ? run->choices.items[run->chosen] : run->next;
  int rule = table->moves.items[move].rule;
  if (it->story->asks_descriptions && fits_on_a_line(run))
    ask_description(figure, run, move);
  else
    ask_rule(figure, run, move);
  const char *sentence = move_text(ctx, run, move), *phase = phase_of(ctx, run);
  mark(present_node(figure, run), MARK_READ);
  mark(tm_rule_item(figure->diagrams, rule), MARK_MADE);
  mark(tm_node_item(figure->diagrams, tm_rule_of(table, move)->to_node), MARK_MADE);
  for (int tape = 0; tape < table->tm->tapes; tape++)
    mark(scanned_square(figure, run, tape), MARK_MADE);
  tm_step(ctx, run);
  show_tapes(
      figure, run, false,
      format(ctx, "Move %s: %s", number_text(ctx, run->moves), tm_rule_text(ctx, table->tm, rule)));
  mark(show_description(figure, run, "⊢"), MARK_MADE);
  step(figure->trace, phase, "%s", sentence);
}

// The outermost call that is under way, in one step.
static void tell_call(Narrator *it) {
  Context *ctx = it->ctx;
  RunFigure *figure = &it->figure;
  TmRun *run = it->run;
  const TmTable *table = run->table;
  int frame = tm_frame_of(run), before = run->moves;
  while (table->frames.items[frame].parent)
    frame = table->frames.items[frame].parent;
  TmFrame call = table->frames.items[frame];
  bool returned = tm_finish_call(ctx, run, frame, it->story->outcome.run->moves);
  const char *name = routine_text(ctx, table->tm, call.routine);
  const char *moves = count_text(ctx, run->moves - before, "move");
  show_tapes(figure, run, true, format(ctx, "%s in %s", moves, name));
  mark(show_description(figure, run, "⊢*"), MARK_MADE);
  mark(tm_node_item(figure->diagrams, call.node), MARK_READ);
  if (!tm_frame_of(run))
    mark(present_node(figure, run), MARK_MADE);
  step(figure->trace, "moving", "The subroutine %s, called by %s, makes %s and %s in %s.", name,
       tm_node_text(ctx, table->tm, call.node), moves,
       returned ? "returns. The machine goes on" : "has not returned. The machine is",
       tm_state_text(ctx, table, run->state));
}

static void tell_verdict(Narrator *it, int first_move) {
  RunFigure *figure = &it->figure;
  TmOutcome outcome = it->story->outcome;
  const TmRun *run = it->run;
  if (tm_has_result(outcome))
    ask_verdict(figure, run);
  Telling telling = tell_end(it->ctx, it->story);
  show_tapes(figure, run, false, telling.caption);
  mark(present_node(figure, run), outcome.verdict == TM_ACCEPT ? MARK_MADE : MARK_READ);
  mark(line(figure->descriptions, run->moves), MARK_READ);
  for (int tape = 0; outcome.verdict == TM_REJECT && tape < run->table->tm->tapes; tape++)
    mark(scanned_square(figure, run, tape), MARK_READ);
  int since = outcome.run->loop.since;
  if (outcome.verdict == TM_LOOPS && since >= first_move && !it->story->steps_over_calls)
    mark(line(figure->descriptions, since), MARK_READ);
  step_in(figure->trace, PHASE_VERDICT, "%s", telling.sentence);
}

void narrate_tm_run(Trace *trace, const TmStory *story) {
  Context *ctx = trace->ctx;
  Narrator it = {ctx, story, draw_run(trace, story->table->tm),
                 tm_story_at(ctx, story, story->from)};
  int first = it.run->moves, last = story->outcome.run->moves;
  int room = last - story->start->moves <= WHOLE_RUN ? WHOLE_RUN : WINDOW;
  open_window(&it);
  for (; room && it.run->moves < last && !failed(ctx); room--) {
    if (story->steps_over_calls && tm_frame_of(it.run))
      tell_call(&it);
    else
      tell_move(&it);
  }
  if (it.run->moves == last)
    tell_verdict(&it, first);
  draw_spacetime(trace, story, it.run->moves == last);
}
