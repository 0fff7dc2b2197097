// Retells the two passes, crossing rules out of the one grammar as on paper.
#include "methods/grammars/remove_useless/steps.h"

#include "kinds/grammar/panels.h"
#include "languages/variable_reasons.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/cleaning/steps.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Useless *useless;
  const Grammar *grammar;
  Panel rules, working;
  const char *start;
  int lines;
} Telling;

// Of the rules of `before`, by their numbers in the given grammar, those that `after` lacks.
static Ints rules_lost(const Telling *t, const Grammar *before, const Grammar *after) {
  Ints lost = {0};
  for (int i = 0; i < before->rules.count; i++) {
    Production rule = before->rules.items[i];
    if (!has_production(after, rule))
      PUSH(t->ctx, &lost, grammar_find_rule(t->grammar, rule.head, rule.body));
  }
  return lost;
}

static void cross_out(Telling *t, Ints variables, Ints rules) {
  for (int i = 0; i < rules.count && !failed(t->ctx); i++)
    item_remove(rule_item(t->rules, t->grammar, rules.items[i]));
  for (int i = 0; i < variables.count && !failed(t->ctx); i++)
    if (grammar_rules_of(t->grammar, variables.items[i]).count)
      remove_variable(t->rules, t->grammar, variables.items[i]);
}

static void ask_dead_rules(Telling *t, Ints lost) {
  Context *ctx = t->ctx;
  Question question = {
      .prompt = "Which rules can never help to finish a word?",
      .hint = "Hold each body against the generating set. One variable from outside it is enough."};
  int wrong = ask_rules(t->trace, question, t->grammar, rule_items(t->rules, t->grammar), lost);
  if (wrong < 0)
    return;
  const char *rule = rule_text(ctx, t->grammar, wrong);
  int doubt = doubt_in(&t->useless->generating, rule_body(t->grammar, wrong), AFTER_ALL_ROUNDS);
  if (doubt >= 0)
    explain(t->trace, "%s is missing: it brings in %s, which never turns into a word.", rule,
            grammar_symbol_text(ctx, t->grammar, doubt));
  else
    explain(t->trace, "%s brings in no variable that fails to generate, so it stays for now.",
            rule);
}

static void tell_first_removal(Telling *t, Ints dead) {
  Context *ctx = t->ctx;
  Ints lost = rules_lost(t, t->grammar, t->useless->finishing);
  ask_dead_rules(t, lost);
  cross_out(t, dead, lost);
  const char *why = dead.count == 1 ? membership_text(ctx, &t->useless->generating, dead.items[0])
                                    : format(ctx, "%s never turn into words",
                                             variables_text(ctx, t->grammar, dead));
  if (lost.count)
    step(t->trace, "generating", "%s. So %s, with every rule that mentions %s: %s.", why,
         by_count(dead.count, "it goes", "they go"), by_count(dead.count, "it", "them"),
         rules_text(ctx, t->grammar, lost));
  else
    step(t->trace, "generating", "%s. No rule mentions %s.", why,
         by_count(dead.count, "it", "them"));
}

static void tell_no_word(Telling *t) {
  Context *ctx = t->ctx;
  int start = t->grammar->start;
  cross_out(t, ints_range(ctx, grammar_variable_count(t->grammar)),
            ints_range(ctx, t->grammar->rules.count));
  step(t->trace, "no word", "The start variable %s. So the grammar generates no word, and %s.",
       membership_text(ctx, &t->useless->generating, start),
       t->grammar->rules.count ? "every rule is useless" : "there is nothing to remove");
}

static void tell_reachable(Telling *t) {
  Context *ctx = t->ctx;
  const Reach *reach = &t->useless->reachable;
  Question question = {
      .prompt = "Which variables are reachable in the grammar that is left?",
      .hint =
          "Begin with the start variable. Add each variable in its bodies, then those in theirs."};
  int wrong = ask_set(t->trace, question, variable_choices(t->rules, t->grammar), reach->members);
  if (wrong >= 0 && !t->useless->generating.round_of[wrong])
    explain(t->trace, "%s went in the first pass, with every rule that mentioned it.",
            variable_text(ctx, t->grammar, wrong));
  else if (wrong >= 0)
    explain(t->trace, "%s.", reach_text(ctx, t->useless, wrong));

  Ints others = word_part(reach->found, 1, reach->found.count);
  for (int i = 0; i < reach->found.count && !failed(ctx); i++) {
    int variable = reach->found.items[i];
    put_variable(t->rules, t->grammar, variable, "useful");
    if (!i)
      continue;
    Production rule = t->useless->finishing->rules.items[reach->through[variable]];
    mark(rule_item(t->rules, t->grammar, grammar_find_rule(t->grammar, rule.head, rule.body)),
         MARK_READ);
  }
  mark(head_item(t->rules, t->grammar->start), MARK_READ);
  mark(put_line(t->working, t->lines++,
                "reachable:", variable_set_text(ctx, t->grammar, reach->members), ""),
       MARK_MADE);
  if (others.count)
    step(t->trace, "reachable",
         "Now follow the remaining rules from %s, body by body. They lead to %s.", t->start,
         variables_text(ctx, t->grammar, others));
  else
    step(t->trace, "reachable",
         "Now follow the remaining rules from %s. They lead to no other variable.", t->start);
}

static const char *vanished_terminals_text(const Telling *t) {
  Context *ctx = t->ctx;
  Ints kept = grammar_terminals(ctx, t->useless->result);
  ints_sort(kept);
  Ints gone = ints_without(ctx, grammar_terminals(ctx, t->grammar), kept);
  if (!gone.count)
    return "";
  return format(ctx, " No rule uses the %s %s any more.",
                by_count(gone.count, "terminal", "terminals"), symbols_text(ctx, t->grammar, gone));
}

static void tell_second_removal(Telling *t, Ints cut_off) {
  Context *ctx = t->ctx;
  cross_out(t, cut_off, rules_lost(t, t->useless->finishing, t->useless->result));
  if (cut_off.count)
    step(t->trace, "reachable", "No derivation from %s meets %s, so %s rules go too.%s", t->start,
         variables_text(ctx, t->grammar, cut_off), by_count(cut_off.count, "its", "their"),
         vanished_terminals_text(t));
  else
    step(t->trace, "reachable",
         "Every generating variable is reachable, so this pass removes nothing.%s",
         vanished_terminals_text(t));
}

static void tell_order(Telling *t, Ints cut_off) {
  Context *ctx = t->ctx;
  Ints never_reached = ints_without(ctx, cut_off, reach_from_start(ctx, t->grammar).members);
  Ints stranded = ints_without(ctx, cut_off, never_reached);
  mark(line(t->working, t->lines - 1), MARK_READ);
  if (stranded.count)
    step(t->trace, "the order",
         "The order mattered. %s %s reachable at first, but only through rules that never finish. "
         "With the passes swapped, %s would have survived.",
         variables_text(ctx, t->grammar, stranded), by_count(stranded.count, "was", "were"),
         by_count(stranded.count, "it", "they"));
  else
    step(t->trace, "the order",
         "Reachability comes second because the first pass can cut a variable off from %s. Here it "
         "cut off none. Every variable that is left helps to derive some word.",
         t->start);
}

void narrate_useless(Trace *trace, const Useless *useless) {
  Context *ctx = trace->ctx;
  const Grammar *grammar = useless->generating.grammar;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .useless = useless,
               .grammar = grammar,
               .start = variable_text(ctx, grammar, grammar->start)};
  t.rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, grammar);
  t.working = lines_panel(trace, ROLE_WORK, "working", "Working");
  step(trace, "the plan",
       "Two passes. First keep the generating variables, which can turn into a word of terminals. "
       "Of what is left, keep those that %s can reach.",
       t.start);
  t.lines = narrate_rounds(t.rules, t.working, &useless->generating);
  if (!useless->reachable.members.count) {
    tell_no_word(&t);
    return;
  }
  Ints dead = ints_without(ctx, ints_range(ctx, grammar_variable_count(grammar)),
                           useless->generating.members);
  if (dead.count)
    tell_first_removal(&t, dead);
  Ints cut_off = ints_without(ctx, useless->generating.members, useless->reachable.members);
  tell_reachable(&t);
  tell_second_removal(&t, cut_off);
  tell_order(&t, cut_off);
}
