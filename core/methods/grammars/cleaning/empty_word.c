#include "methods/grammars/cleaning/empty_word.h"

#include "kinds/grammar/panels.h"
#include "kinds/grammar/rounds.h"

// Above whatever numbers the narrator gave to bodies, so that these come last on their line.
enum { FIRST_ADDED_BODY = 1 << 30 };

static Grammar *with_empty_word(Context *ctx, const Grammar *grammar, NewStart new_start) {
  Grammar *kept = grammar_copy(ctx, grammar);
  if (occurs_in_body(grammar, grammar->start)) {
    kept->start = grammar_fresh_variable(ctx, kept, "S0");
    Ints rules = grammar_rules_of(grammar, grammar->start);
    if (new_start == START_BY_UNIT_RULE)
      grammar_add_rule(ctx, kept, kept->start, ints_of(ctx, variable_symbol(grammar->start)));
    for (int r = 0; new_start == START_COPIES_BODIES && r < rules.count && !failed(ctx); r++)
      grammar_add_rule(ctx, kept, kept->start, rule_body(grammar, rules.items[r]));
  }
  grammar_add_rule(ctx, kept, kept->start, (Ints){0});
  return kept;
}

static void tell_kept(Panel shown, const Grammar *converted, const Grammar *kept,
                      NewStart new_start) {
  Context *ctx = shown.trace->ctx;
  const char *old_start = variable_text(ctx, kept, converted->start);
  const char *empty_rule = rule_text(ctx, kept, kept->rules.count - 1);
  put_variable(shown, kept, converted->start, "");
  mark(put_variable(shown, kept, kept->start, ""), MARK_MADE);
  for (int i = converted->rules.count; i < kept->rules.count && !failed(ctx); i++)
    mark(put_production(shown, kept, kept->rules.items[i], FIRST_ADDED_BODY + i, (Ints){0}),
         MARK_MADE);
  if (kept->start == converted->start)
    step(shown.trace, "the empty word",
         "To keep the empty word, add %s. No body holds %s, so this rule can derive nothing else.",
         empty_rule, old_start);
  else
    step(
        shown.trace, "the empty word",
        "The empty word is to be kept, but %s occurs in a body, where it must not vanish. So a new "
        "start variable gets %s %s, and %s.",
        old_start, new_start == START_BY_UNIT_RULE ? "the body" : "the bodies of", old_start,
        empty_rule);
}

void call_return_converted(Call *call, const Grammar *given, const Grammar *converted, Panel shown,
                           NewStart new_start) {
  Context *ctx = call->ctx;
  if (failed(ctx))
    return;
  bool has_empty = find_in_rounds(ctx, given, GOAL_EMPTY_WORD).round_of[given->start] > 0;
  bool keep = has_empty && call_choice(call, "keepEmpty"), dropped = has_empty && !keep;
  const Grammar *result = keep ? with_empty_word(ctx, converted, new_start) : converted;
  json_bool(&call->facts, "droppedEmpty", dropped);
  call_return_grammar(call, result);
  if (call->trace && keep)
    tell_kept(shown, converted, result, new_start);
  if (call->trace && dropped)
    step(
        call->trace, "the empty word",
        "The given grammar generates the empty word and this one does not: %s was dropped. To keep "
        "it, set the option “The empty word” to “keep it”.",
        ctx->conventions.empty_word);
  call_check_context_free(call, grammar_model(given), "the given grammar", dropped);
}
