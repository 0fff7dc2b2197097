// Retells the removal of ε-rules one variable per round. The working writes ε into each body and
// simplifies it, and what is new is appended to the grammar.
#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/remove_nullable/steps.h"
#include "trace/panels.h"

enum { MOST_STEPS = 2 * MOST_STEPS_ALIKE, MOST_LINES_PER_RULE = 32 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Nullable *removal;
  const Grammar *written;
  Panel rules, working;
  Choices *variables;
  bool *done;
  int rules_shown, lines, strikings_told;
} Telling;

// Past some point the changes pile up, for one last step to sum them up.
static bool is_told_singly(const Telling *t) {
  return t->trace->step_count < MOST_STEPS;
}

static Ints waiting_variables(const Telling *t) {
  Ints waiting = {0};
  for (int rule = 0; rule < t->rules_shown; rule++) {
    Production production = t->written->rules.items[rule];
    if (!production.body.count && !t->done[production.head])
      PUSH(t->ctx, &waiting, production.head);
  }
  ints_sort(waiting);
  return waiting;
}

static void ask_waiting(Telling *t, Ints waiting) {
  Context *ctx = t->ctx;
  const char *empty = ctx->conventions.empty_word;
  Question question = {
      .prompt = format(ctx, "Which variables have %s-rules in the grammar as it stands?", empty),
      .hint = "Look for empty bodies only, including any that the last round made."};
  int wrong = ask_set(t->trace, question, t->variables, waiting);
  if (wrong < 0)
    return;
  const char *name = variable_text(ctx, t->written, wrong);
  if (ints_has(waiting, wrong))
    explain(t->trace, "%s is missing: the grammar has %s → %s.", name, name, empty);
  else if (t->done[wrong])
    explain(t->trace, "%s lost its %s-rule in its own round.", name, empty);
  else
    explain(t->trace, "The grammar has no rule %s → %s%s.", name, empty,
            t->removal->nullable.round_of[wrong] ? " yet, although a later round will make one"
                                                 : "");
}

static void tell_turn(Telling *t, int round) {
  Context *ctx = t->ctx;
  int variable = t->removal->turns.items[round];
  int rule = grammar_find_rule(t->written, variable, (Ints){0});
  const char *name = variable_text(ctx, t->written, variable);
  Ints waiting = is_told_singly(t) ? waiting_variables(t) : (Ints){0};
  if (is_told_singly(t))
    ask_waiting(t, waiting);
  t->done[variable] = true;
  item_remove(rule_item(t->rules, t->written, rule));
  if (grammar_rules_of(t->written, variable).count == 1)
    remove_variable(t->rules, t->written, variable);
  mark(put_line(t->working, t->lines++, format(ctx, "%s =", name),
                body_text(ctx, t->written, (Ints){0}), format(ctx, "round %d", round + 1)),
       MARK_MADE);
  bool occurs = t->strikings_told < t->removal->strikings.count &&
                t->removal->strikings.items[t->strikings_told].variable == variable;
  if (is_told_singly(t))
    step(t->trace, format(ctx, "round %d", round + 1), "%s %s the body %s. Take away %s. %s",
         variables_text(ctx, t->written, waiting), by_count(waiting.count, "has", "each have"),
         ctx->conventions.empty_word, rule_text(ctx, t->written, rule),
         format(ctx,
                occurs ? "To make up for it, every body that holds %s must be able to do without."
                       : "No body holds %s, so there is nothing to make up for.",
                name));
}

// "S → a ε b = a b"
static void put_variant_line(Telling *t, Production source, Variant variant) {
  Context *ctx = t->ctx;
  Strings symbols = {0};
  for (int at = 0; at < source.body.count; at++)
    PUSH(ctx, &symbols,
         ints_has(variant.struck, at)
             ? body_text(ctx, t->written, (Ints){0})
             : grammar_symbol_text(ctx, t->written, source.body.items[at]));
  const char *text = join(ctx, symbols, " ");
  if (source.body.count > 1)
    text = format(ctx, "%s = %s", text, body_text(ctx, t->written, variant.body));
  mark(put_line(t->working, t->lines++,
                format(ctx, "%s →", variable_text(ctx, t->written, source.head)), text,
                variant.is_new     ? ""
                : variant.rule < 0 ? "left out"
                                   : "already there"),
       MARK_MADE);
}

static const char *outcome_text(const Telling *t, const Striking *striking, Ints added) {
  Context *ctx = t->ctx;
  const char *head = variable_text(ctx, t->written, striking->source.head);
  Variant barest = striking->variants.items[striking->variants.count - 1];
  const char *gain = added.count
                         ? format(ctx, "adds %s.", alternatives_text(ctx, t->written, added))
                         : "adds nothing new.";
  if (barest.rule < 0)
    return format(ctx, "%s The empty body is left out, because %s has had its round.", gain, head);
  if (barest.is_new && !barest.body.count)
    return format(ctx, "%s So %s now needs a round of its own.", gain, head);
  return gain;
}

static void tell_striking(Telling *t, int round, const Striking *striking) {
  Context *ctx = t->ctx;
  const char *rule = rule_text(ctx, t->written, striking->rule);
  const char *name = variable_text(ctx, t->written, striking->variable);
  Item source = rule_item(t->rules, t->written, striking->rule);
  if (is_told_singly(t)) {
    ask_variants(
        t->removal, striking,
        format(ctx, "Now that %s cannot vanish, which bodies must stand for %s?", name, rule),
        source);
    mark(source, MARK_READ);
  }
  Ints added = {0};
  for (int i = 1; i < striking->variants.count && !failed(ctx); i++) {
    Variant variant = striking->variants.items[i];
    if (is_told_singly(t) && i < MOST_LINES_PER_RULE)
      put_variant_line(t, striking->source, variant);
    if (variant.is_new) {
      PUSH(ctx, &added, variant.rule);
      mark(put_rule(t->rules, t->written, t->rules_shown++), MARK_MADE);
    }
  }
  if (is_told_singly(t))
    step(t->trace, format(ctx, "round %d", round + 1), "Writing %s for %s in %s%s %s",
         ctx->conventions.empty_word, name, rule,
         striking->variants.count > 2 ? ", in every way," : "", outcome_text(t, striking, added));
}

Panel narrate_one_per_round(Trace *trace, const Nullable *removal) {
  Context *ctx = trace->ctx;
  const Grammar *given = removal->nullable.grammar;
  const char *empty = ctx->conventions.empty_word;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .removal = removal,
               .written = removal->written,
               .done = NEW_ARRAY(ctx, bool, grammar_variable_count(given)),
               .rules_shown = given->rules.count};
  t.working = lines_panel(trace, ROLE_WORK, "working", "Working");
  t.rules = draw_grammar(trace, ROLE_RESULT, "result", NULL, given);
  t.variables = variable_choices(t.rules, given);
  step(
      trace, "the plan",
      "Each round takes away one %s-rule, and adds the bodies that make up for it. A variable gets "
      "one round at most, so the rounds come to an end.",
      empty);
  for (int round = 0; round < removal->turns.count && !failed(ctx); round++) {
    tell_turn(&t, round);
    while (t.strikings_told < removal->strikings.count && !failed(ctx) &&
           removal->strikings.items[t.strikings_told].variable == removal->turns.items[round])
      tell_striking(&t, round, &removal->strikings.items[t.strikings_told++]);
  }
  if (!removal->turns.count)
    step(trace, "the end", "There is no %s-rule, so the grammar stays as it is.", empty);
  else
    step(trace, "the end",
         "%s %s-rule is left. The nullable variables were those that had a round: %s.%s",
         is_told_singly(&t) ? "No" : "Go on in the same way until no", empty,
         variables_text(ctx, given, removal->nullable.members), leftovers_text(ctx, removal));
  return t.rules;
}
