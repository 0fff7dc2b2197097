#include "kinds/grammar/panels.h"
#include "kinds/grammar/rounds.h"
#include "methods/pushdown/pda_to_grammar/steps.h"
#include "trace/panels.h"

enum { MOST_NAMED = 4 };

static Ints triples_left(const TripleTelling *t, const bool *flags, bool wanted) {
  Ints found = {0};
  for (int variable = 1; variable < grammar_variable_count(t->grammar); variable++)
    if (!t->is_gone[variable] && flags[variable] == wanted)
      PUSH(t->ctx, &found, variable);
  return found;
}

// Asks which of the triples that have a line are `kept`. Returns one that is misjudged, or -1.
static int ask_kept(TripleTelling *t, Question question, const bool *kept) {
  Ints offered = triples_left(t, t->has_line, true), right = triples_left(t, kept, true);
  Choices *choices = head_choices(t->rules, t->grammar, offered);
  return offered.count ? ask_among(t->trace, question, choices, offered, right) : -1;
}

// Strikes out the triples that are not kept, and every rule that mentions one. Counts the rules.
static int strike_out(TripleTelling *t, const bool *kept) {
  int count = 0;
  for (int number = 0; number < t->grammar->rules.count; number++) {
    Production rule = t->grammar->rules.items[number];
    if (t->is_struck[number] || (kept[rule.head] && variable_outside(rule.body, kept) < 0))
      continue;
    t->is_struck[number] = true;
    item_remove(rule_item(t->rules, t->grammar, number));
    count++;
  }
  Ints going = triples_left(t, kept, false);
  for (int i = 0; i < going.count; i++) {
    t->is_gone[going.items[i]] = true;
    if (t->has_line[going.items[i]])
      item_remove(head_item(t->rules, going.items[i]));
  }
  return count;
}

static const char *triples_text(const TripleTelling *t, Ints triples) {
  return triples.count > MOST_NAMED ? count_text(t->ctx, triples.count, "triple")
                                    : variables_text(t->ctx, t->grammar, triples);
}

// The first rule by which the triple is found to derive a word, so never one that leans on itself.
static int grounding_rule(const TripleTelling *t, int variable) {
  bool *known = NEW_ARRAY(t->ctx, bool, grammar_variable_count(t->grammar));
  for (int round = 0; round < grammar_variable_count(t->grammar); round++)
    for (int number = 0; number < t->grammar->rules.count; number++) {
      Production rule = t->grammar->rules.items[number];
      if (variable_outside(rule.body, known) >= 0)
        continue;
      if (rule.head == variable)
        return number;
      known[rule.head] = true;
    }
  return -1;
}

// Why none of them derives a word.
static const char *death_text(const TripleTelling *t, Ints dead) {
  Ints ruleless = {0};
  for (int i = 0; i < dead.count; i++)
    if (!has_rules(t->grammar, dead.items[i]))
      PUSH(t->ctx, &ruleless, dead.items[i]);
  if (ruleless.count == dead.count)
    return format(t->ctx, "No move gives %s a rule", by_count(dead.count, "it", "them"));
  if (!ruleless.count)
    return format(t->ctx, "Each of %s bodies holds a dead triple again, and so never finishes",
                  by_count(dead.count, "its", "their"));
  return format(t->ctx, "%s no rule, and each body of the rest holds a dead triple",
                ruleless.count == 1
                    ? format(t->ctx, "%s has", variables_text(t->ctx, t->grammar, ruleless))
                    : format(t->ctx, "Of these, %s have", number_text(t->ctx, ruleless.count)));
}

static void tell_generating(TripleTelling *t) {
  Context *ctx = t->ctx;
  const bool *generating = grammar_generating(ctx, t->grammar);
  Question question = {.prompt = "Which triples derive some word?",
                       .hint = "Begin with the rules whose bodies hold no triple. Then add any "
                               "head with a body made only of terminals and triples you have."};
  int wrong = ask_kept(t, question, generating);
  if (wrong >= 0 && generating[wrong])
    explain(t->trace, "%s is missing. It derives a word, starting with the rule %s.",
            variable_text(ctx, t->grammar, wrong),
            rule_text(ctx, t->grammar, grounding_rule(t, wrong)));
  else if (wrong >= 0) {
    Ints body = rule_body(t->grammar, grammar_rules_of(t->grammar, wrong).items[0]);
    explain(t->trace,
            "%s never finishes. Each of its bodies holds a triple that derives no word: "
            "in the first, that is %s.",
            variable_text(ctx, t->grammar, wrong),
            variable_text(ctx, t->grammar, variable_outside(body, generating)));
  }
  Ints dead = triples_left(t, generating, false);
  int struck = strike_out(t, generating);
  if (!dead.count)
    step(t->trace, "cleaning up", "Every triple derives some word, so none goes yet.");
  else
    step(t->trace, "cleaning up",
         "%s %s dead: no run makes such a trip. %s. Strike out the %s that %s a dead triple.",
         triples_text(t, dead), by_count(dead.count, "is", "are"), death_text(t, dead),
         struck == 1 ? "rule" : count_text(ctx, struck, "rule"),
         by_count(struck, "mentions", "mention"));
}

// A rule that is left, with a reachable head other than the triple, that has it in its body.
static int reaching_rule(const TripleTelling *t, const bool *reachable, int variable) {
  for (int number = 0; number < t->grammar->rules.count; number++) {
    Production rule = t->grammar->rules.items[number];
    if (!t->is_struck[number] && reachable[rule.head] && rule.head != variable &&
        ints_find(rule.body, variable_symbol(variable)) >= 0)
      return number;
  }
  return -1;
}

static void tell_reachable(TripleTelling *t) {
  Context *ctx = t->ctx;
  const char *start = variable_text(ctx, t->grammar, 0);
  bool *reachable = NEW_ARRAY(ctx, bool, grammar_variable_count(t->grammar));
  for (int variable = 0; variable < grammar_variable_count(t->grammar); variable++)
    reachable[variable] =
        !variable || triple_variable(t->useful, triple_of(t->shown, variable)) >= 0;
  Question question = {
      .prompt = format(ctx, "Which of the triples that are left can %s reach?", start),
      .hint = format(ctx,
                     "Take the triples in the bodies of %s, then those in their bodies, and "
                     "so on.",
                     start)};
  int wrong = ask_kept(t, question, reachable);
  if (wrong >= 0 && reachable[wrong])
    explain(t->trace, "%s is missing. It is reached through the rule %s.",
            variable_text(ctx, t->grammar, wrong),
            rule_text(ctx, t->grammar, reaching_rule(t, reachable, wrong)));
  else if (wrong >= 0)
    explain(t->trace, "%s derives a word, but no rules that are left lead to it from %s.",
            variable_text(ctx, t->grammar, wrong), start);
  Ints cut_off = triples_left(t, reachable, false);
  int struck = strike_out(t, reachable);
  if (cut_off.count)
    step(t->trace, "cleaning up", "%s cannot reach %s, so strike out %s.", start,
         triples_text(t, cut_off), count_text(ctx, struck, "more rule"));
  else
    step(t->trace, "cleaning up", "%s can reach every triple that is left, so no more go.", start);
}

void tell_triples_cleanup(TripleTelling *t) {
  tell_generating(t);
  tell_reachable(t);
}
