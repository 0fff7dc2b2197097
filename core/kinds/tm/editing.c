// A Turing machine in the pieces that an editor works with, and its labels: `a / x, R`.
#include "kinds/label.h"
#include "kinds/tm/draft.h"
#include "kinds/tm/notation.h"
#include "kinds/tm/text.h"

#include <string.h>

static Mention tm_mention(Context *ctx, const Tm *tm, int routine, TmTerm state) {
  TmNode node = tm->nodes.items[tm_node_of(ctx, tm, routine, state)];
  return (Mention){tm_term_text(ctx, tm, node.label, NULL), written_term(ctx, tm, state)};
}

static SketchMove tm_move(Context *ctx, const Tm *tm, int number) {
  const TmRule *rule = &tm->rules.items[number];
  Strings tapes = {0};
  for (int i = 0; i < tm->tapes; i++)
    PUSH(ctx, &tapes,
         format(ctx, "%s / %s, %s", written_term(ctx, tm, rule->read.items[i]),
                written_term(ctx, tm, rule->write.items[i]), tm_shift_name(rule->shift[i])));
  return (SketchMove){
      tm_mention(ctx, tm, rule->routine, rule->from),
      tm_mention(ctx, tm, rule->routine, rule->to),
      written_terms(ctx, tm, rule->read),
      format(ctx, "%s, %s", written_terms(ctx, tm, rule->write), tm_shifts_plain(ctx, rule)),
      NULL,
      tm_label_text(ctx, tm, number),
      join(ctx, tapes, " | "),
      tm->lines_depend ? 0 : rule->from.place.line};
}

static void add_tm_routine(Context *ctx, const Tm *tm, int number, Routine *routine) {
  TmRoutine written = tm->routines.items[number];
  const TmTerms lists[] = {[START] = {&written.start, tm_has_start(&written), 1},
                           [ACCEPT] = written.accept,
                           [REJECT] = written.reject,
                           [EXITS] = written.exits};
  if (number)
    routine->title = (Mention){written.name, written_term(ctx, tm, tm_name_term(written.name))};
  for (int list = 0; list < LIST_COUNT; list++)
    for (int i = 0; i < lists[list].count && spend(ctx, 100); i++)
      PUSH(ctx, &routine->lists[list], tm_mention(ctx, tm, number, lists[list].items[i]));
}

static void sketch_tm(Sketch *sketch, const char *text) {
  Context *ctx = sketch->ctx;
  const Tm *tm = read_tm(ctx, text);
  if (!tm)
    return;
  Routine *routines = add_routines(sketch, tm->routines.count);
  add_tape_lines(ctx, &sketch->settings, tm);
  for (int i = 0; i < tm->routines.count; i++)
    add_tm_routine(ctx, tm, i, &routines[i]);
  for (int i = 0; i < tm->nodes.count && spend(ctx, 100); i++) {
    TmNode node = tm->nodes.items[i];
    PUSH(ctx, &routines[node.routine].lists[STATES], tm_mention(ctx, tm, node.routine, node.label));
  }
  for (int i = 0; i < tm->rules.count && spend(ctx, 300); i++)
    PUSH(ctx, &routines[tm->rules.items[i].routine].moves, tm_move(ctx, tm, i));
  for (int i = 0; i < tm->calls.count; i++) {
    TmCall call = tm->calls.items[i];
    const char *callee = routines[call.callee].title.text;
    for (int t = 0; t < call.then.count && spend(ctx, 200); t++)
      PUSH(ctx, &routines[call.routine].moves,
           (SketchMove){tm_mention(ctx, tm, call.routine, call.state),
                        tm_mention(ctx, tm, call.routine, call.then.items[t]), "", "", callee,
                        tm_call_label_text(ctx, tm, i, t), format(ctx, "call %s", callee),
                        call.state.place.line});
  }
}

// `[hold,a]: … → [put,a]` says which of a family of states it leaves and enters.
static const char *take_states(Json *json, const char *line) {
  Context *ctx = json->ctx;
  const char *colon = *line == '[' ? strstr(line, "]:") : NULL;
  if (colon) {
    json_string(json, "from", trimmed(ctx, line, colon + 1));
    line = colon + 2 + strspn(colon + 2, " ");
  }
  Cut end = cut_at_sign(ctx, line, (char[]){ARROW, 0}, true);
  if (*end.rest != '[' || end.rest[strlen(end.rest) - 1] != ']')
    return line;
  json_string(json, "to", end.rest);
  return end.front;
}

// After what is read: `a, x, R` is read, write and move, while `a, R` and `a, b, c, R` write
// nothing.
static Cut cut_at_comma(Context *ctx, const char *label) {
  Cut last = cut_at_sign(ctx, label, ",", true);
  Cut first = cut_at_sign(ctx, last.front, ",", false);
  bool is_triple =
      first.sign && !strpbrk(last.front, "[{(") && !cut_at_sign(ctx, first.rest, ",", false).sign;
  return is_triple ? cut_at_sign(ctx, label, ",", false) : last;
}

static void read_tm_move(Json *json, const char *line) {
  Context *ctx = json->ctx;
  json_object(json, NULL);
  line = take_states(json, line);
  Cut words = cut_at_sign(ctx, line, " ", false);
  if (is_one_of(words.front, "call calls") && !cut_at_sign(ctx, line, ",;/", false).sign) {
    json_string(json, "call", words.rest);
    end_move(json, "", "");
    return;
  }
  Strings reads = {0}, writes = {0}, shifts = {0};
  for (Cut tape = {.rest = line, .sign = '|'}; tape.sign && !failed(ctx);) {
    tape = cut_at_sign(ctx, tape.rest, "|", false);
    Cut sides = cut_at_sign(ctx, tape.front, SLASHES, false);
    if (!sides.sign)
      sides = cut_at_comma(ctx, tape.front);
    Cut result = cut_at_sign(ctx, sides.rest, ",", true);
    const char *shift = result.sign ? result.rest : result.front;
    if (!*sides.front || !spells_shift(&(Token){.text = shift}, &(int){0}) || !*result.front ||
        cut_at_sign(ctx, sides.rest, ";/", false).sign)
      fail_at(ctx, (Place){0},
              "Write a move as “a / x, R”: what it reads, what it writes, and L, R or S. Give each "
              "move its own line.");
    // `0,1 -> R` reads either, unless the commas part tapes.
    bool is_list = cut_at_sign(ctx, sides.front, ",", false).sign && !strpbrk(sides.front, "[{(") &&
                   !cut_at_sign(ctx, result.front, ", ", false).sign;
    PUSH(ctx, &reads, is_list ? format(ctx, "{%s}", sides.front) : sides.front);
    PUSH(ctx, &writes, result.sign ? result.front : "*");
    PUSH(ctx, &shifts, shift);
    if (!result.sign && !tape.sign && reads.count == 1)
      writes.count = 0; // the reader then writes back what was read
  }
  end_move(json, join(ctx, reads, " "),
           format(ctx, "%s%s%s", join(ctx, writes, " "), writes.count ? ", " : "",
                  join(ctx, shifts, " ")));
}

const Editing tm_editing = {"Turing machine", sketch_tm, read_tm_move};
