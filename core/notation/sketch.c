#include "notation/sketch.h"

#include "kinds/fa/draft.h"
#include "kinds/pda/notation.h"
#include "kinds/pda/text.h"
#include "kinds/tm/draft.h"
#include "kinds/tm/notation.h"
#include "kinds/tm/text.h"
#include "reading/cursor.h"
#include "words/text.h"
#include "words/words.h"

typedef struct {
  const char *name, *text;
} Mention;

typedef VEC(Mention) Mentions;

typedef struct {
  Mention from, to;
  const char *left, *right, *call, *label, *typed;
  int line;
} SketchMove;

enum { STATES, START, ACCEPT, REJECT, EXITS, LIST_COUNT };

typedef struct {
  Mention title;
  Mentions lists[LIST_COUNT];
  VEC(SketchMove) moves;
} Routine;

typedef struct {
  Context *ctx;
  Json *json;
  Strings settings;
  Routine *routines;
  int routine_count;
} Sketch;

static Routine *add_routines(Sketch *sketch, int count) {
  sketch->routine_count = count;
  sketch->routines = NEW_ARRAY(sketch->ctx, Routine, count);
  sketch->routines->title = (Mention){"", ""};
  return sketch->routines;
}

static void add_state(Context *ctx, Routine *routine, const char *name, bool start, bool accept) {
  Mention state = {name, name_in_rules(ctx, name)};
  const bool is_in[] = {[STATES] = true, [START] = start, [ACCEPT] = accept};
  for (int list = 0; list < COUNT_OF(is_in); list++)
    if (is_in[list])
      PUSH(ctx, &routine->lists[list], state);
}

static const char *written_symbol(Context *ctx, int symbol) {
  return symbol == EPSILON ? ctx->conventions.empty_word
                           : name_in_rules(ctx, names_get(ctx->alphabet, symbol));
}

static void sketch_fa(Sketch *sketch, const char *text) {
  Context *ctx = sketch->ctx;
  FaDraft draft;
  const Fa *fa =
      read_fa_draft(ctx, text, &draft) ? fa_from_draft(ctx, &draft, CLAIMS_NOTHING) : NULL;
  if (!fa)
    return;
  Routine *routine = add_routines(sketch, 1);
  for (int state = 0; state < fa_state_count(fa) && spend(ctx, 50); state++)
    add_state(ctx, routine, fa_name(ctx, fa, state), state == fa->start, fa->accept.items[state]);
  const Mention *states = routine->lists[STATES].items;
  Ints targets = {0};
  Interner seen = {0};
  for (int i = 0; i < draft.moves.count && spend(ctx, 50); i++) {
    DraftMove move = draft.moves.items[i];
    const char *symbol = written_symbol(ctx, move.symbol);
    roster_read_set(ctx, &draft.states, move.targets, &targets);
    for (int t = 0; t < targets.count; t++) {
      Ints key = {(int[]){move.from, move.symbol, targets.items[t]}, 3, 3};
      if (intern_ints(ctx, &seen, key) == routine->moves.count)
        PUSH(ctx, &routine->moves,
             (SketchMove){states[move.from], states[targets.items[t]], symbol, "", NULL,
                          symbol_text(ctx, move.symbol), symbol, move.targets.items->place.line});
    }
  }
  json_bool(sketch->json, "isTable", draft.is_table);
  json_string(sketch->json, "table", write_fa(ctx, fa));
}

// Also marks its symbols as `used`.
static const char *written_string(Context *ctx, Strings written, Ints symbols, bool *used) {
  Text text = {0};
  add_stack_string(ctx, &text, written, symbols);
  for (int i = 0; i < symbols.count; i++)
    used[symbols.items[i]] = true;
  return text_string(&text);
}

static void sketch_pda(Sketch *sketch, const char *text) {
  Context *ctx = sketch->ctx;
  const Pda *pda = read_pda(ctx, text);
  if (!pda)
    return;
  Routine *routine = add_routines(sketch, 1);
  for (int state = 0; state < pda_state_count(pda) && spend(ctx, 50); state++)
    add_state(ctx, routine, names_get(&pda->states, state), state == pda->start,
              pda_is_accepting(pda, state));
  const Mention *states = routine->lists[STATES].items;
  Strings stack = written_stack_symbols(ctx, pda), unused = {0};
  bool *used = NEW_ARRAY(ctx, bool, stack.count);
  for (int i = 0; i < pda->moves.count && spend(ctx, 100); i++) {
    PdaMove move = pda->moves.items[i];
    const char *left = format(ctx, "%s, %s", written_symbol(ctx, move.symbol),
                              written_string(ctx, stack, move.pop, used));
    const char *right = written_string(ctx, stack, move.push, used);
    PUSH(ctx, &routine->moves,
         (SketchMove){states[move.from], states[move.to], left, right, NULL,
                      pda_label_text(ctx, pda, i), format(ctx, "%s / %s", left, right),
                      pda->places[i].line});
  }
  for (int symbol = 0; symbol < stack.count; symbol++)
    if (!used[symbol] && symbol != pda->stack_start)
      PUSH(ctx, &unused, stack.items[symbol]);
  PUSH(ctx, &sketch->settings, format(ctx, "stack %s", stack.items[pda->stack_start]));
  if (unused.count)
    PUSH(ctx, &sketch->settings, format(ctx, "stack alphabet %s", join(ctx, unused, " ")));
  json_bool(sketch->json, "byEmptyStack", pda->by_empty_stack);
}

static Mention tm_mention(Context *ctx, const Tm *tm, int routine, TmTerm state) {
  TmNode node = tm->nodes.items[tm_node_of(ctx, tm, routine, state)];
  return (Mention){tm_term_text(ctx, tm, node.label, NULL), written_term(ctx, tm, state)};
}

static SketchMove tm_move(Context *ctx, const Tm *tm, int number) {
  const TmRule *rule = &tm->rules.items[number];
  Strings shifts = {0}, tapes = {0};
  for (int i = 0; i < tm->tapes; i++) {
    PUSH(ctx, &shifts, tm_shift_name(rule->shift[i]));
    PUSH(ctx, &tapes,
         format(ctx, "%s / %s, %s", written_term(ctx, tm, rule->read.items[i]),
                written_term(ctx, tm, rule->write.items[i]), shifts.items[i]));
  }
  return (SketchMove){
      tm_mention(ctx, tm, rule->routine, rule->from),
      tm_mention(ctx, tm, rule->routine, rule->to),
      written_terms(ctx, tm, rule->read),
      format(ctx, "%s, %s", written_terms(ctx, tm, rule->write), join(ctx, shifts, " ")),
      NULL,
      tm_label_text(ctx, tm, number),
      join(ctx, tapes, " | "),
      rule->from.place.line};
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

// Leaves the object open.
static void open_mention(Json *json, const char *key, Mention mention) {
  json_object(json, key);
  json_string(json, "name", mention.name);
  json_string(json, "text", mention.text);
}

static void write_mention(Json *json, const char *key, Mention mention) {
  open_mention(json, key, mention);
  json_end_object(json);
}

static void write_routine(Json *json, const Routine *routine) {
  static const char *const keys[] = {"states", "start", "accept", "reject", "exits"};
  open_mention(json, NULL, routine->title);
  for (int list = 0; list < LIST_COUNT; list++) {
    json_array(json, keys[list]);
    for (int i = 0; i < routine->lists[list].count; i++)
      write_mention(json, NULL, routine->lists[list].items[i]);
    json_end_array(json);
  }
  json_array(json, "moves");
  for (int i = 0; i < routine->moves.count && spend(json->ctx, 100); i++) {
    const SketchMove *move = &routine->moves.items[i];
    json_object(json, NULL);
    write_mention(json, "from", move->from);
    write_mention(json, "to", move->to);
    json_string(json, "left", move->left);
    json_string(json, "right", move->right);
    if (move->call)
      json_string(json, "call", move->call);
    json_rich(json, "label", move->label);
    json_string(json, "typed", move->typed);
    json_int(json, "line", move->line);
    json_end_object(json);
  }
  json_end_array(json);
  json_end_object(json);
}

// The blanks before a comment belong to it.
static void write_lines(Json *json, const char *text) {
  Context *ctx = json->ctx;
  json_array(json, "lines");
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && spend(ctx, 20);) {
    const char *start = cursor.at, *end = start;
    for (cursor_skip_blanks(&cursor); cursor_peek(&cursor) && cursor_peek(&cursor) != '\n';
         cursor_skip_blanks(&cursor)) {
      if (cursor_peek(&cursor) == '"')
        cursor_quoted(ctx, &cursor);
      else
        cursor_next(&cursor);
      end = cursor.at;
    }
    const char *parts[] = {format(ctx, "%.*s", (int)(end - start), start),
                           format(ctx, "%.*s", (int)(cursor.at - end), end)};
    json_strings(json, NULL, (Strings){parts, 2, 2});
    cursor_next(&cursor);
  }
  json_end_array(json);
}

void write_sketch(Json *json, const char *text) {
  Context *ctx = json->ctx;
  if (!check_readable(ctx, text))
    return;
  KindedText found = find_kind(ctx, text);
  json_string(json, "kind", model_kind_name(found.kind));
  if (found.kind == MODEL_REGEX || found.kind == MODEL_GRAMMAR)
    return;
  Sketch sketch = {.ctx = ctx, .json = json};
  const char *body = found.is_empty ? "accept" : found.body;
  ctx->sketching = true;
  json_object(json, "sketch");
  json_string(json, "kind", model_kind_name(found.kind));
  json_string(json, "claim", found.word);
  (found.kind == MODEL_FA    ? sketch_fa
   : found.kind == MODEL_PDA ? sketch_pda
                             : sketch_tm)(&sketch, body);
  json_array(json, "symbols");
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    json_string(json, NULL, written_symbol(ctx, symbol));
  json_end_array(json);
  json_strings(json, "settings", sketch.settings);
  json_array(json, "routines");
  for (int i = 0; i < sketch.routine_count && !failed(ctx); i++)
    write_routine(json, &sketch.routines[i]);
  json_end_array(json);
  write_lines(json, text);
  json_end_object(json);
}
