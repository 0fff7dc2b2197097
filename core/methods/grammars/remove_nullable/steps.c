// Retells the removal of all ε-rules at once: the nullable set, each body with each choice of
// symbols struck out, and the tidy grammar.
#include "methods/grammars/remove_nullable/steps.h"

#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/cleaning/steps.h"
#include "trace/panels.h"

enum { MOST_VARIANTS_SHOWN = 64 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Nullable *removal;
  const Grammar *grammar;
  Panel rules, result;
  int *first_number; // for each rule, the number of its first variant in `result`
} Telling;

static int shown_count(const Striking *striking) {
  return striking->variants.count < MOST_VARIANTS_SHOWN ? striking->variants.count
                                                        : MOST_VARIANTS_SHOWN;
}

static void put_variants(Telling *t, const Striking *striking) {
  mark(rule_item(t->rules, t->grammar, striking->rule), MARK_READ);
  put_variable(t->result, t->grammar, striking->source.head, "");
  for (int i = 0; i < shown_count(striking) && !failed(t->ctx); i++)
    mark(put_production(t->result, t->grammar, striking->source,
                        t->first_number[striking->rule] + i, striking->variants.items[i].struck),
         MARK_MADE);
}

static void tell_copies(Telling *t) {
  Context *ctx = t->ctx;
  Ints copied = {0}, empty = {0};
  for (int rule = 0; rule < t->removal->strikings.count && !failed(ctx); rule++) {
    const Striking *striking = &t->removal->strikings.items[rule];
    if (!striking->source.body.count) {
      PUSH(ctx, &empty, rule);
    } else if (striking->variants.count == 1) {
      PUSH(ctx, &copied, rule);
      put_variants(t, striking);
    }
  }
  mark_rules(t->rules, t->grammar, empty, MARK_REMOVED);
  const char *copies =
      copied.count
          ? format(ctx, " %s %s no nullable variable, and %s copied.",
                   copied.count > 2 ? count_text(ctx, copied.count, "rule")
                                    : rules_text(ctx, t->grammar, copied),
                   by_count(copied.count, "has", "have"), by_count(copied.count, "is", "are"))
          : "";
  if (empty.count)
    step(t->trace, "striking out", "The new grammar leaves out %s.%s",
         rules_text(ctx, t->grammar, empty), copies);
  else
    step(t->trace, "striking out",
         "There is nothing to strike out, so the grammar stays as it is.");
}

static void tell_striking(Telling *t, const Striking *striking) {
  Context *ctx = t->ctx;
  const char *rule = rule_text(ctx, t->grammar, striking->rule);
  ask_variants(t->removal, striking,
               format(ctx, "Which bodies does %s give the new grammar?", rule),
               rule_item(t->rules, t->grammar, striking->rule));
  put_variants(t, striking);
  Ints body = striking->source.body;
  Ints positions = nullable_positions(ctx, &t->removal->nullable, body);
  if (positions.count == 1)
    step(t->trace, "striking out",
         "In %s, %s may vanish. So write the body twice: as it is, and with %s struck out.", rule,
         grammar_symbol_text(ctx, t->grammar, body.items[positions.items[0]]),
         grammar_symbol_text(ctx, t->grammar, body.items[positions.items[0]]));
  else
    step(t->trace, "striking out",
         "In %s, %d symbols are nullable, and each may stay or go. That makes %s ways to write the "
         "body%s.",
         rule, positions.count, number_text(ctx, striking->variants.count),
         striking->variants.count > MOST_VARIANTS_SHOWN
             ? format(ctx, "; the first %d are shown", MOST_VARIANTS_SHOWN)
             : ", fewest erasures first");
}

static void tell_strikings(Telling *t) {
  int count = 0;
  for (int rule = 0; rule < t->removal->strikings.count && !failed(t->ctx); rule++) {
    const Striking *striking = &t->removal->strikings.items[rule];
    if (striking->variants.count > 1)
      (count++ < MOST_STEPS_ALIKE ? tell_striking : put_variants)(t, striking);
  }
  if (count > MOST_STEPS_ALIKE)
    step(t->trace, "striking out", "Do the same for the remaining %s.",
         count_text(t->ctx, count - MOST_STEPS_ALIKE, "rule"));
}

static void tell_discards(Telling *t) {
  Context *ctx = t->ctx;
  int empty = 0, repeated = 0;
  for (int rule = 0; rule < t->removal->strikings.count && !failed(ctx); rule++) {
    const Striking *striking = &t->removal->strikings.items[rule];
    for (int i = 0; striking->source.body.count && i < striking->variants.count; i++) {
      if (striking->variants.items[i].is_new)
        continue;
      ++*(striking->variants.items[i].rule < 0 ? &empty : &repeated);
      if (i < shown_count(striking))
        item_remove(body_item(t->result, striking->source.head, t->first_number[rule] + i));
    }
  }
  Strings kinds = {0};
  if (empty)
    PUSH(ctx, &kinds,
         format(ctx, "%s %s with nothing left", number_text(ctx, empty),
                by_count(empty, "body", "bodies")));
  if (repeated)
    PUSH(ctx, &kinds,
         format(ctx, "%s that %s an earlier one on the same line",
                repeated == 1 ? "1 body" : format(ctx, "%s bodies", number_text(ctx, repeated)),
                by_count(repeated, "repeats", "repeat")));
  if (kinds.count)
    step(t->trace, "tidying", "Throw away %s.", join(ctx, kinds, ", and "));
}

static void tell_tidy(Telling *t) {
  Context *ctx = t->ctx;
  const Grammar *result = t->removal->result;
  for (int rule = 0; rule < t->removal->strikings.count; rule++) {
    const Striking *striking = &t->removal->strikings.items[rule];
    for (int i = 1; i < striking->variants.count && !failed(ctx); i++)
      if (striking->variants.items[i].is_new)
        mark(put_production(t->result, result,
                            result->rules.items[striking->variants.items[i].rule],
                            t->first_number[rule] + i, (Ints){0}),
             MARK_MADE);
  }
  step(t->trace, "tidying", "Close the gaps, and this is the grammar without %s-rules.%s",
       ctx->conventions.empty_word, leftovers_text(ctx, t->removal));
}

const char *leftovers_text(Context *ctx, const Nullable *removal) {
  const Grammar *result = removal->result;
  Ints emptied = {0};
  for (int i = 0; i < removal->nullable.members.count; i++)
    if (!grammar_rules_of(result, removal->nullable.members.items[i]).count)
      PUSH(ctx, &emptied, removal->nullable.members.items[i]);
  if (emptied.count)
    return format(ctx, " %s %s no rules left, and so %s useless now.",
                  variables_text(ctx, result, emptied), by_count(emptied.count, "has", "have"),
                  by_count(emptied.count, "is", "are"));
  for (int i = 0; i < result->rules.count; i++)
    if (is_idle_rule(result->rules.items[i]))
      return format(ctx, " %s does nothing; it will go with the unit rules.",
                    rule_text(ctx, result, i));
  return "";
}

Panel narrate_all_at_once(Trace *trace, const Nullable *removal) {
  Context *ctx = trace->ctx;
  const Grammar *grammar = removal->nullable.grammar;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .removal = removal,
               .grammar = grammar,
               .first_number = NEW_ARRAY(ctx, int, grammar->rules.count + 1)};
  for (int rule = 0; rule < grammar->rules.count; rule++)
    t.first_number[rule + 1] = t.first_number[rule] + removal->strikings.items[rule].variants.count;
  t.rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, grammar);
  Panel working = lines_panel(trace, ROLE_WORK, "working", "Nullable variables");
  t.result = grammar_panel(trace, ROLE_RESULT, "result", "New grammar");
  put_variable(t.result, grammar, grammar->start, "");
  step(trace, "the plan",
       "A variable is nullable if it can derive %s. Find them all; then write each body in every "
       "way "
       "that their vanishing allows, and no %s-rule is needed.",
       ctx->conventions.empty_word, ctx->conventions.empty_word);
  narrate_rounds(t.rules, working, &removal->nullable);
  tell_copies(&t);
  if (removal->nullable.members.count) {
    tell_strikings(&t);
    tell_discards(&t);
    tell_tidy(&t);
  }
  return t.result;
}
