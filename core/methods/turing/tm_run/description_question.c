// "Write the next description." A wrong one is explained by finding the slip that would give it:
// another symbol written, another direction, another state, or the state in another place.
#include "methods/turing/tm_run/description_read.h"
#include "methods/turing/tm_run/parts.h"
#include "trace/question.h"

#include <string.h>

enum { MOST_KEYS = 12, LONGEST_ANSWER = 4000 };

typedef struct {
  Context *ctx;
  const TmRun *run; // before the move
  int tape;
  int state, write, shift; // what the move does
} Case;

static int typed_at(TypedDescription typed, int place) {
  return place >= 0 && place < typed.cells.count ? typed.cells.items[place] : BLANK;
}

// Whether the typed cells are the old tape, apart from the cell that was scanned, if that one is
// at `place` among them.
static bool keeps_the_rest(Case it, TypedDescription typed, int place) {
  const Tape *tape = &it.run->tapes[it.tape];
  Span span = tape_shown(tape);
  int first = span.left - tape->head, last = span.right - tape->head;
  first = first < -place ? first : -place;
  last = last > typed.cells.count - place ? last : typed.cells.count - place;
  for (int away = first; away <= last && spend(it.ctx, 1); away++)
    if (away && typed_at(typed, place + away) != tape_at(tape, tape->head + away))
      return false;
  return true;
}

static bool has_right_cells(Case it, TypedDescription typed, int place) {
  return typed_at(typed, place) == it.write && keeps_the_rest(it, typed, place);
}

static const char *misplaced(Case it, int typed_shift) {
  int shift = it.shift;
  const char *rule = shift < 0   ? "L: the head goes one cell left"
                     : shift > 0 ? "R: the head goes one cell right"
                                 : "S: the head stays where it is";
  if (typed_shift && typed_shift == -shift)
    return format(it.ctx, "You moved the head %s, but the rule says %s.",
                  shift < 0 ? "right" : "left", rule);
  return format(it.ctx,
                "The symbols are right, but the state is in the wrong place. It stands just "
                "before the cell under the head, and the rule says %s.",
                rule);
}

// These two give NULL if there is no fault.
static const char *tape_fault(Case it, TypedDescription typed) {
  Context *ctx = it.ctx;
  const TmTable *table = it.run->table;
  const Tape *tape = &it.run->tapes[it.tape];
  int shift = it.shift;
  if (has_right_cells(it, typed, typed.head - shift))
    return NULL;
  for (int place = -1; place <= typed.cells.count; place++)
    if (has_right_cells(it, typed, place))
      return misplaced(it, typed.head - place);
  const int shifts[] = {shift, -1, 0, 1};
  for (int i = 0; i < COUNT_OF(shifts); i++) {
    int written = typed_at(typed, typed.head - shifts[i]);
    if (keeps_the_rest(it, typed, typed.head - shifts[i]))
      return format(ctx, "You %s %s in the cell that was under the head, but the rule writes %s.",
                    written == tape_at(tape, tape->head) ? "left" : "put",
                    tm_symbol_text(ctx, table, written), tm_symbol_text(ctx, table, it.write));
  }
  return "A move changes only the cell that was under the head. Copy all the others as they were.";
}

static const char *fault_in(Case it, TypedDescription typed) {
  const TmTable *table = it.run->table;
  int state = it.state;
  const char *fault = tape_fault(it, typed);
  if (fault || typed.state == state)
    return fault;
  return format(it.ctx, "The tape and the head are right, but the rule goes to %s, not %s.",
                tm_state_text(it.ctx, table, state), tm_state_text(it.ctx, table, typed.state));
}

static const char *judge_tape(Case it, const char *text) {
  const TmTable *table = it.run->table;
  TypedDescriptions readings = read_description(it.ctx, table, text, it.state);
  if (!readings.count)
    return "A description is the tape's symbols with one state among them, just before the cell "
           "under the head. Use only this machine's symbols and states.";
  TypedDescription nearest = readings.items[0];
  for (int i = readings.count - 1; i >= 0 && !failed(it.ctx); i--) {
    if (!fault_in(it, readings.items[i]))
      return NULL;
    if (!tape_fault(it, readings.items[i]))
      nearest = readings.items[i];
  }
  return fault_in(it, nearest);
}

static Case case_of(Context *ctx, const TmRun *run, int move, int tape) {
  if (move == NO_MOVE)
    return (Case){ctx, run, tape, run->state, tape_at(&run->tapes[tape], run->tapes[tape].head), 0};
  const TmMove *made = &run->table->moves.items[move];
  return (Case){
      ctx, run, tape, made->to, made->write[tape], tm_rule_of(run->table, move)->shift[tape]};
}

const char *description_fault(Context *ctx, const TmRun *run, int move, const char *answer) {
  int tapes = run->table->tm->tapes;
  Strings parts = {0};
  // Where a bar is also a symbol, only one with spaces round it parts the tapes.
  const char *bar = strstr(answer, " | ") ? " | " : "|";
  for (const char *end; tapes > 1 && (end = strstr(answer, bar)) && spend(ctx, 10);
       answer = end + strlen(bar))
    PUSH(ctx, &parts, format(ctx, "%.*s", (int)(end - answer), answer));
  PUSH(ctx, &parts, answer);
  if (parts.count != tapes)
    return format(ctx, "Describe all %d tapes, each with the state in it, and put | between them.",
                  tapes);
  for (int tape = 0; tape < tapes; tape++) {
    const char *fault = strlen(parts.items[tape]) > LONGEST_ANSWER
                            ? "That is far longer than what is on the tape."
                            : judge_tape(case_of(ctx, run, move, tape), parts.items[tape]);
    if (fault)
      return tapes > 1 ? format(ctx, "Tape %d. %s", tape + 1, fault) : fault;
  }
  return NULL;
}

static const char *keys_for(Context *ctx, const TmTable *table) {
  Names keys = {0};
  for (int i = 1; i <= table->symbols.count && table->symbols.count <= MOST_KEYS; i++)
    names_add(ctx, &keys, table->symbols.items[i % table->symbols.count].name); // the blank last
  for (int i = 0; i < table->states.count && table->states.count <= MOST_KEYS; i++)
    names_add(ctx, &keys, table->states.items[i].name);
  if (table->tm->tapes > 1)
    names_add(ctx, &keys, "|");
  return join(ctx, names_of(ctx, &keys, ints_range(ctx, names_count(&keys))), " ");
}

void ask_description(const RunFigure *figure, const TmRun *run, int move) {
  Trace *trace = figure->trace;
  Context *ctx = trace->ctx;
  const TmTable *table = run->table;
  TmRun *after = tm_copy(ctx, run);
  tm_make_move(ctx, after, move);
  const char *rule = tm_move_text(ctx, table, move), *now = tm_description_text(ctx, run);
  Question question = {
      .prompt = table->moves.items[move].is_choice
                    ? format(ctx, "This branch chooses the rule %s. What follows %s?", rule, now)
                    : format(ctx, "Write the description that follows %s.", now),
      .hint =
          format(ctx, "Use %s. Write first, then move the head and put the state before it.", rule),
      .subject = present_node(figure, run)};
  const char *answer =
      ask_text(trace, question, tm_description_plain(ctx, after), keys_for(ctx, table));
  const char *fault = answer ? description_fault(ctx, run, move, answer) : NULL;
  if (fault)
    explain(trace, "%s", fault);
}
