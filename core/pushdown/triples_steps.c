// Retells the construction by triples: the start rules, the rules of each move, and the clean-up.
// Where the textbook's grammar would be too long to read, only its useful rules are written.
#include "grammar/grammar_panels.h"
#include "grammar/grammar_text.h"
#include "pushdown/pda_panels.h"
#include "pushdown/pda_questions.h"
#include "pushdown/pda_text.h"
#include "pushdown/shape_steps.h"
#include "pushdown/triples.h"
#include "pushdown/triples_pattern.h"

enum { MOST_RULES_IN_FULL = 48, MOST_MOVES_TOLD = 24, MOST_RULES_SHOWN = 5000, MOST_NAMED = 4 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Pda *pda;
  const TripleGrammar *useful, *shown;
  const Grammar *grammar; // that of `shown`
  Panel diagram, rules;
  bool *has_line, *is_gone, *is_struck; // for each variable, each variable, each rule
} Telling;

static bool is_in_full(const Telling *t) {
  return t->shown != t->useful;
}

// Writes the rules of the moves from `first` to `last`; -1 stands for the start's. Counts them.
static int write_rules(Telling *t, int first, int last) {
  int count = 0;
  for (int rule = 0; rule < t->grammar->rules.count && spend(t->ctx, 1); rule++) {
    int move = t->shown->move_of.items[rule], head = t->grammar->rules.items[rule].head;
    if (move < first || move > last)
      continue;
    if (!t->has_line[head])
      put_variable(t->rules, t->grammar, head, "");
    t->has_line[head] = true;
    mark(put_rule(t->rules, t->grammar, rule), MARK_MADE);
    count++;
  }
  return count;
}

static void tell_plan(Telling *t) {
  mark(put_variable(t->rules, t->grammar, 0, ""), MARK_MADE);
  t->has_line[0] = true;
  step(t->trace, "the plan",
       "Besides %s, the variables are triples. %s derives what the PDA can read while it gets rid "
       "of the symbol %s, starting in a state %s and ending in a state %s.",
       variable_text(t->ctx, t->grammar, 0), as_name(t->ctx, "(p,X,q)"), as_name(t->ctx, "X"),
       as_name(t->ctx, "p"), as_name(t->ctx, "q"));
  if (!is_in_full(t))
    step(t->trace, "the plan",
         "Written out for every choice of states, the grammar would have %s. We write only the "
         "useful ones: those that take part in deriving some word.",
         count_text(t->ctx, all_triples_rule_count(t->pda), "rule"));
}

static const char *written_text(const Telling *t, int64_t all, int written) {
  const char *rules = count_text(t->ctx, all, "rule");
  if (is_in_full(t))
    return format(t->ctx, "That makes %s.", rules);
  if (all == 1)
    return written ? "This one rule is useful." : "This one rule is useless, and is left out.";
  if (!written)
    return format(t->ctx, "None of these %s is useful.", rules);
  return format(t->ctx, "Of these %s, %d %s useful.", rules, written, written == 1 ? "is" : "are");
}

static void tell_start(Telling *t) {
  Context *ctx = t->ctx;
  Ints states = ints_range(ctx, pda_state_count(t->pda));
  const char *start = pda_state_text(ctx, t->pda, t->pda->start);
  const char *bottom = stack_symbol_text(ctx, t->pda, t->pda->stack_start);
  Question question = {
      .prompt = format(ctx,
                       "The start rules have the form %s → (%s, %s, ?). Before any clean-up, "
                       "which states go in the last place?",
                       variable_text(ctx, t->grammar, 0), start, bottom),
      .hint = "The PDA accepts by empty stack. Does it matter in which state that happens?",
      .subject = head_item(t->rules, 0)};
  int wrong = ask_set(t->trace, question, pda_state_choices(t->diagram, t->pda, states), states);
  if (wrong >= 0)
    explain(t->trace,
            "%s is missing. An empty stack accepts in any state, so each gets a rule. "
            "Those that cannot happen are cleaned away later.",
            pda_state_text(ctx, t->pda, wrong));
  mark(node(t->diagram, t->pda->start), MARK_READ);
  int written = write_rules(t, -1, -1);
  step(t->trace, "start rules",
       "To accept, the PDA starts in %s and gets rid of %s. It may end in any state, so %s gets a "
       "rule for each. %s",
       start, bottom, variable_text(ctx, t->grammar, 0), written_text(t, states.count, written));
}

static void tell_move(Telling *t, int move) {
  Context *ctx = t->ctx;
  RulePattern pattern = rule_pattern(ctx, t->pda, move);
  ask_rule_pattern(t->trace, t->pda, move, pda_edge(t->diagram, t->pda, move));
  mark(pda_edge(t->diagram, t->pda, move), MARK_READ);
  const char *written = written_text(t, rules_per_move(t->pda, move), write_rules(t, move, move));
  const char *told = pda_move_text(ctx, t->pda, move);
  if (!pattern.unknowns.count)
    step(t->trace, "rules of moves",
         "The move %s pushes nothing, so it gets rid of %s at once: %s.%s", told,
         stack_text(ctx, t->pda, t->pda->moves.items[move].pop), pattern.rule,
         is_in_full(t) ? "" : format(ctx, " %s", written));
  else
    step(t->trace, "rules of moves", "The move %s gives %s, for %s %s. %s", told, pattern.rule,
         pattern.unknowns.count > 1 ? "all states" : "every state", join_and(ctx, pattern.unknowns),
         written);
}

static void tell_moves(Telling *t) {
  int count = t->pda->moves.count, told = count > MOST_MOVES_TOLD ? MOST_MOVES_TOLD / 2 : count;
  for (int move = 0; move < told && !failed(t->ctx); move++)
    tell_move(t, move);
  if (told == count)
    return;
  for (int move = told; move < count && !failed(t->ctx); move++)
    mark(pda_edge(t->diagram, t->pda, move), MARK_READ);
  step(t->trace, "rules of moves", "The other %s work in the same way, and add %s.",
       count_text(t->ctx, count - told, "move"),
       count_text(t->ctx, write_rules(t, told, count), is_in_full(t) ? "rule" : "useful rule"));
}

// A variable of the body for which `flags` is `wanted`, or -1.
static int body_variable(Ints body, const bool *flags, bool wanted) {
  for (int at = 0; at < body.count; at++)
    if (is_variable(body.items[at]) && flags[variable_of(body.items[at])] == wanted)
      return variable_of(body.items[at]);
  return -1;
}

static Ints triples_left(const Telling *t, const bool *flags, bool wanted) {
  Ints found = {0};
  for (int variable = 1; variable < grammar_variable_count(t->grammar); variable++)
    if (!t->is_gone[variable] && flags[variable] == wanted)
      PUSH(t->ctx, &found, variable);
  return found;
}

// Asks which of the triples that have a line are `kept`. Returns one that is misjudged, or -1.
static int ask_kept(Telling *t, Question question, const bool *kept) {
  Choices *choices = choices_new(t->trace);
  Ints offered = triples_left(t, t->has_line, true), right = {0};
  for (int i = 0; i < offered.count && !failed(t->ctx); i++) {
    Item tapped = head_item(t->rules, offered.items[i]);
    choices_add(choices, variable_text(t->ctx, t->grammar, offered.items[i]), &tapped, 1);
    if (kept[offered.items[i]])
      PUSH(t->ctx, &right, i);
  }
  int wrong = offered.count ? ask_set(t->trace, question, choices, right) : -1;
  return wrong < 0 ? -1 : offered.items[wrong];
}

// Strikes out the triples that are not kept, and every rule that mentions one. Counts the rules.
static int strike_out(Telling *t, const bool *kept) {
  int count = 0;
  for (int number = 0; number < t->grammar->rules.count; number++) {
    Production rule = t->grammar->rules.items[number];
    if (t->is_struck[number] || (kept[rule.head] && body_variable(rule.body, kept, false) < 0))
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

static const char *triples_text(const Telling *t, Ints triples) {
  return triples.count > MOST_NAMED ? count_text(t->ctx, triples.count, "triple")
                                    : variables_text(t->ctx, t->grammar, triples);
}

// The first rule by which the triple is found to derive a word, so never one that leans on itself.
static int grounding_rule(const Telling *t, int variable) {
  bool *known = NEW_ARRAY(t->ctx, bool, grammar_variable_count(t->grammar));
  for (int round = 0; round < grammar_variable_count(t->grammar); round++)
    for (int number = 0; number < t->grammar->rules.count; number++) {
      Production rule = t->grammar->rules.items[number];
      if (body_variable(rule.body, known, false) >= 0)
        continue;
      if (rule.head == variable)
        return number;
      known[rule.head] = true;
    }
  return -1;
}

static void tell_generating(Telling *t) {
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
    Ints body = t->grammar->rules.items[grammar_rules_of(t->grammar, wrong).items[0]].body;
    explain(t->trace,
            "%s never finishes. Each of its bodies holds a triple that derives no word: "
            "in the first, that is %s.",
            variable_text(ctx, t->grammar, wrong),
            variable_text(ctx, t->grammar, body_variable(body, generating, false)));
  }
  Ints dead = triples_left(t, generating, false);
  int struck = strike_out(t, generating);
  if (!dead.count)
    step(t->trace, "cleaning up", "Every triple derives some word, so none goes yet.");
  else
    step(t->trace, "cleaning up",
         "No word can be derived from %s. Strike out %s with the %s %s in.", triples_text(t, dead),
         dead.count == 1 ? "that triple" : "those triples", count_text(ctx, struck, "rule"),
         dead.count == 1 ? "it occurs" : "they occur");
}

// A rule that is left, with a reachable head other than the triple, that has it in its body.
static int reaching_rule(const Telling *t, const bool *reachable, int variable) {
  bool *is_it = NEW_ARRAY(t->ctx, bool, grammar_variable_count(t->grammar));
  is_it[variable] = true;
  for (int number = 0; number < t->grammar->rules.count; number++) {
    Production rule = t->grammar->rules.items[number];
    if (!t->is_struck[number] && reachable[rule.head] && rule.head != variable &&
        body_variable(rule.body, is_it, true) >= 0)
      return number;
  }
  return -1;
}

static void tell_reachable(Telling *t) {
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
    step(t->trace, "cleaning up", "No triple that is left is out of the reach of %s.", start);
}

static void tell_letters(Telling *t) {
  Grammar *lettered = triples_lettered(t->ctx, t->shown, t->useful);
  Ints left = triples_left(t, t->has_line, true);
  for (int i = 0; i < left.count && !failed(t->ctx); i++)
    mark(put_variable(t->rules, lettered, left.items[i],
                      variable_text(t->ctx, t->grammar, left.items[i])),
         MARK_MADE);
  for (int rule = 0; rule < t->grammar->rules.count && !failed(t->ctx); rule++)
    if (!t->is_struck[rule])
      put_rule(t->rules, lettered, rule);
  step(t->trace, "the grammar", "Give each triple a letter. The grammar has %s.",
       grammar_size_text(t->ctx, t->useful->grammar));
}

static void tell_result(Telling *t, bool lettered) {
  if (!t->useful->grammar->rules.count)
    step(t->trace, "the grammar",
         "No rule is useful: the PDA can never empty its stack, so it accepts no word.");
  else if (lettered)
    tell_letters(t);
  else
    step(t->trace, "the grammar", "The finished grammar has %s, all of them useful.",
         grammar_size_text(t->ctx, t->useful->grammar));
}

void narrate_triples(Trace *trace, const Shaping *shaping, const TripleGrammar *useful,
                     bool lettered) {
  Context *ctx = trace->ctx;
  if (useful->grammar->rules.count > MOST_RULES_SHOWN)
    fail_limit(ctx, "rules in a walkthrough", MOST_RULES_SHOWN);
  bool fits = all_triples_rule_count(useful->pda) <= MOST_RULES_IN_FULL;
  const TripleGrammar *shown = fits ? all_triples(ctx, useful->pda) : useful;
  if (failed(ctx))
    return;
  int variables = grammar_variable_count(shown->grammar);
  Telling t = {.ctx = ctx,
               .trace = trace,
               .pda = useful->pda,
               .useful = useful,
               .shown = shown,
               .grammar = shown->grammar,
               .has_line = NEW_ARRAY(ctx, bool, variables),
               .is_gone = NEW_ARRAY(ctx, bool, variables),
               .is_struck = NEW_ARRAY(ctx, bool, shown->grammar->rules.count)};
  t.diagram = narrate_shaping(trace, shaping);
  t.rules = grammar_panel(trace, ROLE_WORK, "grammar", "Grammar");
  tell_plan(&t);
  tell_start(&t);
  tell_moves(&t);
  if (fits && !failed(ctx)) {
    tell_generating(&t);
    tell_reachable(&t);
  }
  tell_result(&t, lettered);
}
