// Retells the removal of unit rules: spot them, find what each variable reaches by them, and then
// give it the bodies found there.
#include "methods/grammars/remove_units/steps.h"

#include "algorithms/normal_forms/useless.h"
#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/questions.h"
#include "trace/panels.h"

enum { LONGEST_CHAIN_SPOKEN = 6, LARGEST_SET_SHOWN = 12 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Units *units;
  const Grammar *grammar;
  Panel rules, pairs, result;
  Choices *variables;
  Ints movers; // the variables that have a unit rule
} Telling;

static const char *name(const Telling *t, int variable) {
  return variable_text(t->ctx, t->grammar, variable);
}

static bool has_unit_rule(UnitReach reach) {
  return reach.found.count > 1 || reach.on_cycle;
}

// Of the variables that this one reaches: the unit rules, or else the others.
static void mark_reached_rules(const Telling *t, int variable, bool units) {
  Ints found = t->units->reach[variable].found;
  for (int i = 0; i < found.count; i++) {
    Ints rules = grammar_rules_of(t->grammar, found.items[i]);
    for (int r = 0; r < rules.count; r++)
      if (is_unit_body(rule_body(t->grammar, rules.items[r])) == units)
        mark(rule_item(t->rules, t->grammar, rules.items[r]), MARK_READ);
  }
}

// "S ⇒ B ⇒ A"
static const char *chain_text(const Telling *t, UnitReach reach, int index) {
  const char *text = name(t, reach.found.items[index]);
  for (int length = 1; index > 0; length++) {
    index = length < LONGEST_CHAIN_SPOKEN ? reach.from.items[index] : 0;
    text = format(t->ctx, "%s %s %s", name(t, reach.found.items[index]),
                  length < LONGEST_CHAIN_SPOKEN ? "⇒" : "⇒*", text);
  }
  return text;
}

static void tell_unit_rules(Telling *t) {
  Ints rules = t->units->unit_rules;
  ask_unit_rules(t->trace, t->units, rule_items(t->rules, t->grammar));
  mark_rules(t->rules, t->grammar, rules, MARK_MADE);
  if (rules.count)
    step(t->trace, "unit rules", "%s %s a single variable as %s body.",
         rules_text(t->ctx, t->grammar, rules), by_count(rules.count, "has", "each have"),
         by_count(rules.count, "its", "their"));
  else
    step(t->trace, "unit rules",
         "No body is a single variable, so there is no unit rule to remove.");
}

static void put_pairs(Telling *t, int variable) {
  Ints found = t->units->reach[variable].found;
  mark(put_row(t->pairs, variable, name(t, variable), 0), MARK_MADE);
  mark(put_cell(t->pairs, variable, 0,
                (found.count > LARGEST_SET_SHOWN ? variables_text
                                                 : variable_set_text)(t->ctx, t->grammar, found)),
       MARK_MADE);
}

static void ask_pairs(Telling *t, int variable) {
  Context *ctx = t->ctx;
  UnitReach reach = t->units->reach[variable];
  Ints right = ints_copy(ctx, reach.found);
  ints_sort(right);
  Question question = {
      .prompt =
          format(ctx, "Which variables can %s turn into by unit rules alone, counting itself?",
                 name(t, variable)),
      .hint = "Follow its unit rules, then the unit rules of what you reach, until nothing is new.",
      .subject = head_item(t->rules, variable)};
  int wrong = ask_set(t->trace, question, t->variables, right);
  if (wrong < 0)
    return;
  if (wrong == variable)
    explain(t->trace, "%s itself is missing. It takes no rule at all to get there.",
            name(t, variable));
  else if (ints_has(right, wrong))
    explain(t->trace, "%s is missing: %s uses only unit rules.", name(t, wrong),
            chain_text(t, reach, ints_find(reach.found, wrong)));
  else
    explain(t->trace,
            "No chain of unit rules leads from %s to %s. Each rule must have one variable as its "
            "whole body.",
            name(t, variable), name(t, wrong));
}

static void tell_pairs(Telling *t, int variable) {
  Context *ctx = t->ctx;
  UnitReach reach = t->units->reach[variable];
  int last = reach.found.count - 1;
  ask_pairs(t, variable);
  mark_reached_rules(t, variable, true);
  put_pairs(t, variable);
  if (!last)
    step(t->trace, "unit pairs",
         "The only unit rule of %s leads straight back, so it reaches just itself.",
         name(t, variable));
  else
    step(t->trace, "unit pairs", "Besides itself, %s reaches %s by unit rules%s.%s",
         name(t, variable), variables_text(ctx, t->grammar, word_part(reach.found, 1, last + 1)),
         reach.from.items[last] ? format(ctx, ", as in %s", chain_text(t, reach, last)) : "",
         reach.on_cycle ? format(ctx, " A cycle leads back to %s, which is in the set already.",
                                 name(t, variable))
                        : "");
}

static void put_bodies(Telling *t, int variable) {
  Ints rules = grammar_rules_of(t->units->result, variable);
  if (rules.count)
    put_variable(t->result, t->grammar, variable, "");
  for (int r = 0; r < rules.count && !failed(t->ctx); r++)
    mark(put_rule(t->result, t->units->result, rules.items[r]), MARK_MADE);
}

static const char *wrong_body_text(const Telling *t, int variable, Ints body) {
  Context *ctx = t->ctx;
  UnitReach reach = t->units->reach[variable];
  const char *text = body_text(ctx, t->grammar, body);
  if (is_unit_body(body))
    return format(ctx, "%s → %s would be a unit rule again.", name(t, variable), text);
  for (int i = 0; i < reach.found.count; i++)
    if (grammar_find_rule(t->grammar, reach.found.items[i], body) >= 0)
      return i ? format(ctx, "%s is missing: %s, and %s has that body.", text,
                        chain_text(t, reach, i), name(t, reach.found.items[i]))
               : format(ctx, "%s is missing: %s keeps its own bodies too.", text,
                        name(t, variable));
  return format(ctx, "Nothing that %s reaches by unit rules has the body %s.", name(t, variable),
                text);
}

static void ask_new_bodies(Telling *t, int variable) {
  Context *ctx = t->ctx;
  const Grammar *result = t->units->result;
  Grammar *offered = grammar_with_variables_of(ctx, t->grammar);
  Ints rules = grammar_rules_of(result, variable);
  for (int r = 0; r < rules.count && r <= MOST_KEYS; r++)
    grammar_add_rule(ctx, offered, variable, rule_body(result, rules.items[r]));
  Ints right = ints_range(ctx, offered->rules.count);
  for (int i = 0; i < t->grammar->rules.count && offered->rules.count < MOST_KEYS; i++)
    grammar_add_rule(ctx, offered, variable, rule_body(t->grammar, i));
  Question question = {
      .prompt = format(ctx, "Which bodies does %s have in the new grammar?", name(t, variable)),
      .hint =
          "Go through every variable in its row, itself included, and pass over their unit rules.",
      .subject = head_item(t->rules, variable)};
  int wrong = ask_bodies(t->trace, question, offered, right,
                         (OtherBodies){.why_not = "Bodies are copied whole and unchanged, and no "
                                                  "rule of the given grammar has that one."});
  if (wrong >= 0)
    explain(t->trace, "%s", wrong_body_text(t, variable, rule_body(offered, wrong)));
}

static void tell_bodies(Telling *t, int variable) {
  Context *ctx = t->ctx;
  Ints found = t->units->reach[variable].found;
  ask_new_bodies(t, variable);
  mark(cell(t->pairs, variable, 0), MARK_READ);
  mark_reached_rules(t, variable, false);
  put_bodies(t, variable);
  Ints rules = grammar_rules_of(t->units->result, variable);
  if (rules.count)
    step(t->trace, "new bodies", "%s gets every body of %s that is not a single variable: %s.",
         name(t, variable), variables_text(ctx, t->grammar, found),
         alternatives_text(ctx, t->units->result, rules));
  else
    step(t->trace, "new bodies",
         "Unit rules are all that %s can ever use, so it is left with no rules.",
         name(t, variable));
}

static void tell_movers(Telling *t, const char *phase, void (*tell)(Telling *, int),
                        void (*put)(Telling *, int)) {
  for (int i = 0; i < t->movers.count && !failed(t->ctx); i++)
    (i < MOST_STEPS_ALIKE ? tell : put)(t, t->movers.items[i]);
  if (t->movers.count > MOST_STEPS_ALIKE)
    step(t->trace, phase, "Do the same for the remaining %s.",
         count_text(t->ctx, t->movers.count - MOST_STEPS_ALIKE, "variable"));
}

static void tell_stayers(Telling *t, Ints stayers) {
  for (int i = 0; i < stayers.count && !failed(t->ctx); i++) {
    put_pairs(t, stayers.items[i]);
    put_bodies(t, stayers.items[i]);
  }
  mark_variables(t->rules, t->grammar, stayers, MARK_READ);
  step(t->trace, "unit pairs",
       "%s %s no unit rule, so %s only itself and keeps its bodies as they are.",
       variables_text(t->ctx, t->grammar, stayers), by_count(stayers.count, "has", "have"),
       by_count(stayers.count, "it reaches", "each reaches"));
}

static void tell_stranded(Telling *t) {
  Context *ctx = t->ctx;
  const Grammar *result = t->units->result;
  Ints before = reach_from_start(ctx, t->grammar).members, stranded = {0};
  Ints after = reach_from_start(ctx, result).members;
  for (int i = 0; i < before.count; i++)
    if (!ints_has(after, before.items[i]) && grammar_rules_of(result, before.items[i]).count)
      PUSH(ctx, &stranded, before.items[i]);
  mark_variables(t->result, result, stranded, MARK_READ);
  if (stranded.count)
    step(t->trace, "new bodies",
         "No unit rule is left, but %s can no longer be reached from %s. That is why useless "
         "variables are removed last.",
         variables_text(ctx, result, stranded), name(t, result->start));
}

void narrate_units(Trace *trace, const Units *units) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx, .trace = trace, .units = units, .grammar = units->grammar};
  t.rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, t.grammar);
  t.pairs = table_panel(trace, ROLE_WORK, "pairs", "Unit pairs", "");
  t.result = grammar_panel(trace, ROLE_RESULT, "result", "New grammar");
  t.variables = variable_choices(t.rules, t.grammar);
  put_column(t.pairs, 0, "reaches by unit rules");
  put_variable(t.result, t.grammar, t.grammar->start, "");
  step(trace, "the plan",
       "A unit rule only swaps one variable for another. Find where such rules can lead each "
       "variable, and give it the other bodies found there directly.");
  Ints stayers = {0};
  for (int variable = 0; variable < grammar_variable_count(t.grammar); variable++) {
    Ints *group = has_unit_rule(units->reach[variable]) ? &t.movers : &stayers;
    if (grammar_rules_of(t.grammar, variable).count)
      PUSH(ctx, group, variable);
  }
  tell_unit_rules(&t);
  tell_movers(&t, "unit pairs", tell_pairs, put_pairs);
  if (stayers.count)
    tell_stayers(&t, stayers);
  tell_movers(&t, "new bodies", tell_bodies, put_bodies);
  tell_stranded(&t);
}
