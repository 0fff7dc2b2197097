#include "kinds/tm/text.h"

#include <stdlib.h>

const char *tm_state_text(Context *ctx, const TmTable *table, int state) {
  return as_name(ctx, table->states.items[state].name);
}

const char *tm_symbol_text(Context *ctx, const TmTable *table, int symbol) {
  return as_symbol(ctx, table->symbols.items[symbol].name);
}

// A star that is a symbol must not look like the wildcard.
static const char *shown_name(Context *ctx, const Tm *tm, const char *name) {
  (void)ctx, (void)tm;
  return same(name, "*") ? "\"*\"" : name;
}

static const char *state_term_text(Context *ctx, const Tm *tm, TmTerm state) {
  return as_name(ctx, tm_term_text(ctx, tm, state, NULL));
}

static const char *symbol_term_text(Context *ctx, const Tm *tm, TmTerm symbol) {
  return as_symbol(ctx, tm_term_text(ctx, tm, symbol, shown_name));
}

const char *tm_node_text(Context *ctx, const Tm *tm, int node) {
  return state_term_text(ctx, tm, tm->nodes.items[node].label);
}

const char *tm_summary_text(Context *ctx, const Tm *tm) {
  Strings parts = {0};
  PUSH(ctx, &parts, count_text(ctx, tm->nodes.count, "state"));
  PUSH(ctx, &parts, count_text(ctx, tm->rules.count, "rule"));
  if (tm->routines.count > 1)
    PUSH(ctx, &parts, count_text(ctx, tm->routines.count - 1, "subroutine"));
  if (tm->tapes > 1 || tm->one_way)
    PUSH(ctx, &parts, count_text(ctx, tm->tapes, tm->one_way ? "one-way tape" : "tape"));
  if (tm->tracks > 1)
    PUSH(ctx, &parts, count_text(ctx, tm->tracks, "track"));
  return format(ctx, "A %sTuring machine with %s. Its blank is %s.",
                tm->table->deterministic ? "" : "nondeterministic ", join_and(ctx, parts),
                as_symbol(ctx, tm->blank));
}

const char *tm_shift_name(int shift) {
  return shift < 0 ? "L" : shift > 0 ? "R" : "S";
}

const char *tm_shifts_plain(Context *ctx, const TmRule *rule) {
  Strings shifts = {0};
  for (int i = 0; i < rule->read.count; i++)
    PUSH(ctx, &shifts, tm_shift_name(rule->shift[i]));
  return join(ctx, shifts, " ");
}

const char *tm_label_text(Context *ctx, const Tm *tm, int number) {
  const TmRule *rule = &tm->rules.items[number];
  Strings tapes = {0};
  for (int i = 0; i < tm->tapes; i++)
    PUSH(ctx, &tapes,
         format(ctx, "%s/%s, %s", symbol_term_text(ctx, tm, rule->read.items[i]),
                symbol_term_text(ctx, tm, rule->write.items[i]), tm_shift_name(rule->shift[i])));
  // Where a node stands for many states, the label must say which are meant.
  const char *from = state_term_text(ctx, tm, rule->from), *to = state_term_text(ctx, tm, rule->to);
  return format(ctx, "%s%s%s",
                same(from, tm_node_text(ctx, tm, rule->from_node)) ? "" : format(ctx, "%s: ", from),
                join(ctx, tapes, " | "),
                same(to, tm_node_text(ctx, tm, rule->to_node)) ? "" : format(ctx, " → %s", to));
}

const char *tm_call_label_text(Context *ctx, const Tm *tm, int number, int then) {
  TmCall call = tm->calls.items[number];
  TmRoutine callee = tm->routines.items[call.callee];
  const char *label = format(ctx, "call %s", as_name(ctx, callee.name));
  return call.then.count > 1
             ? format(ctx, "%s: %s", label, state_term_text(ctx, tm, callee.exits.items[then]))
             : label;
}

typedef struct {
  const char *from, *to;
  Strings read, write;
} RuleParts;

static const char *join_rule(Context *ctx, RuleParts parts, const TmRule *rule) {
  return format(ctx, "%s, %s → %s, %s, %s", parts.from, join(ctx, parts.read, " "), parts.to,
                join(ctx, parts.write, " "), tm_shifts_plain(ctx, rule));
}

const char *tm_rule_text(Context *ctx, const Tm *tm, int number) {
  const TmRule *rule = &tm->rules.items[number];
  RuleParts parts = {.from = state_term_text(ctx, tm, rule->from),
                     .to = state_term_text(ctx, tm, rule->to)};
  for (int i = 0; i < tm->tapes; i++) {
    PUSH(ctx, &parts.read, symbol_term_text(ctx, tm, rule->read.items[i]));
    PUSH(ctx, &parts.write, symbol_term_text(ctx, tm, rule->write.items[i]));
  }
  return join_rule(ctx, parts, rule);
}

const char *tm_move_text(Context *ctx, const TmTable *table, int number) {
  const TmMove *move = &table->moves.items[number];
  RuleParts parts = {.from = tm_state_text(ctx, table, move->from),
                     .to = tm_state_text(ctx, table, move->to)};
  for (int i = 0; i < table->tm->tapes; i++) {
    PUSH(ctx, &parts.read, tm_symbol_text(ctx, table, move->read[i]));
    PUSH(ctx, &parts.write, tm_symbol_text(ctx, table, move->write[i]));
  }
  return join_rule(ctx, parts, tm_rule_of(table, number));
}

const char *tm_scanned_text(Context *ctx, const TmRun *run) {
  Strings symbols = {0};
  for (int i = 0; i < run->table->tm->tapes; i++)
    PUSH(ctx, &symbols,
         tm_symbol_text(ctx, run->table, tape_at(&run->tapes[i], run->tapes[i].head)));
  return join_and(ctx, symbols);
}

const char *tm_on_tape_text(Context *ctx, const Tm *tm, int tape) {
  return tm->tapes > 1 ? format(ctx, " on tape %d", tape + 1) : "";
}

const char *tm_loop_text(Context *ctx, const TmRun *run) {
  TmLoop loop = run->loop;
  const char *then =
      loop.since ? format(ctx, "after move %s", number_text(ctx, loop.since)) : "at the start";
  if (loop.kind == LOOP_REPEAT)
    return format(ctx, "after move %s it is exactly as it was %s, so it goes round for ever",
                  number_text(ctx, loop.since + loop.period), then);
  int tape = 0;
  while (!loop.shift[tape])
    tape++;
  return format(ctx, "%s it falls into a pattern that takes it %s %s%s every %s, for ever", then,
                count_text(ctx, abs(loop.shift[tape]), "cell"),
                loop.shift[tape] > 0 ? "right" : "left", tm_on_tape_text(ctx, run->table->tm, tape),
                loop.period > 1 ? count_text(ctx, loop.period, "move") : "move");
}

static void add_cell(Context *ctx, Text *text, const TmTable *table, int symbol) {
  if (table->spaced && text->count)
    text_add(ctx, text, " ");
  text_add(ctx, text, table->symbols.items[symbol].name);
}

const char *tm_word_plain(Context *ctx, const TmTable *table, Ints symbols) {
  Text text = {0};
  for (int i = 0; i < symbols.count && spend(ctx, 2); i++)
    add_cell(ctx, &text, table, symbols.items[i]);
  return text_string(&text);
}

const char *tm_cells_plain(Context *ctx, const TmTable *table, const Tape *tape, Span span) {
  Text text = {0};
  for (int cell = span.left; cell <= span.right && spend(ctx, 2); cell++)
    add_cell(ctx, &text, table, tape_at(tape, cell));
  return text_string(&text);
}

const char *tm_tape_plain(Context *ctx, const TmRun *run, int tape) {
  return tm_cells_plain(ctx, run->table, &run->tapes[tape], tape_written(&run->tapes[tape]));
}

const char *tm_excerpt_text(Context *ctx, const TmRun *run, int reach) {
  Strings tapes = {0};
  for (int i = 0; i < run->table->tm->tapes; i++) {
    const Tape *tape = &run->tapes[i];
    Span span = tape_shown(tape);
    bool cut_left = tape->head - span.left > reach, cut_right = span.right - tape->head > reach;
    Span left = {cut_left ? tape->head - reach : span.left, tape->head - 1};
    Span right = {tape->head, cut_right ? tape->head + reach : span.right};
    const char *before = tm_cells_plain(ctx, run->table, tape, left);
    PUSH(ctx, &tapes,
         format(ctx, "%s%s%s%s %s%s", cut_left ? "…" : "", *before ? as_symbol(ctx, before) : "",
                *before ? " " : "", tm_state_text(ctx, run->table, run->state),
                as_symbol(ctx, tm_cells_plain(ctx, run->table, tape, right)),
                cut_right ? "…" : ""));
  }
  return join(ctx, tapes, " | ");
}

const char *tm_description_text(Context *ctx, const TmRun *run) {
  return tm_excerpt_text(ctx, run, LIMIT_TAPE_CELLS);
}

const char *tm_description_plain(Context *ctx, const TmRun *run) {
  return rich_plain(ctx, tm_description_text(ctx, run));
}
