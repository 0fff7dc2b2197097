// Retells the construction by triples: the start rules, the rules of each move, and the clean-up.
// Where the textbook's grammar would be too long to read, only its useful rules are written.
#include "methods/pushdown/pda_to_grammar/steps.h"

#include "kinds/grammar/panels.h"
#include "kinds/pda/panels.h"
#include "kinds/pda/questions.h"
#include "trace/panels.h"

enum { MOST_RULES_IN_FULL = 48, MOST_MOVES_TOLD = 24, MOST_RULES_SHOWN = 5000 };

static bool is_in_full(const TripleTelling *t) {
  return t->shown != t->useful;
}

// Writes the rules of the moves from `first` to `last`; -1 stands for the start's. Counts them.
static int write_rules(TripleTelling *t, int first, int last) {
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

static void tell_plan(TripleTelling *t) {
  mark(put_variable(t->rules, t->grammar, 0, ""), MARK_MADE);
  t->has_line[0] = true;
  // An example from this PDA, since any general letter might be one of its own names.
  Context *ctx = t->ctx;
  const Pda *pda = t->pda;
  Triple example = t->useful->grammar->rules.count
                       ? triple_of(t->useful, 1)
                       : (Triple){pda->start, pda->stack_start, pda->start};
  step(t->trace, "the plan",
       "Besides %s, each variable is a triple: a state, a stack symbol and a state. For example, "
       "%s derives what the PDA can read on a trip from %s to %s that gets rid of %s.",
       variable_text(ctx, t->grammar, 0),
       triple_text(ctx, pda, names_get(&pda->states, example.from), example.top,
                   names_get(&pda->states, example.to)),
       pda_state_text(ctx, pda, example.from), pda_state_text(ctx, pda, example.to),
       stack_symbol_text(ctx, pda, example.top));
  if (!is_in_full(t))
    step(t->trace, "the plan",
         "Written out for every choice of states, the grammar would have %s. We write only the "
         "useful ones: those that take part in deriving some word.",
         count_text(t->ctx, all_triples_rule_count(t->pda), "rule"));
}

static const char *written_text(const TripleTelling *t, int64_t all, int written) {
  const char *rules = count_text(t->ctx, all, "rule");
  if (is_in_full(t))
    return format(t->ctx, "That makes %s.", rules);
  if (all == 1)
    return written ? "This one rule is useful." : "This one rule is useless, and is left out.";
  if (!written)
    return format(t->ctx, "None of these %s is useful.", rules);
  return format(t->ctx, "Of these %s, %d %s useful.", rules, written, written == 1 ? "is" : "are");
}

static void tell_start(TripleTelling *t) {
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

// Why the body is a chain: what the move leaves to do. `ends` names the state after each job.
static const char *jobs_text(const TripleTelling *t, int number, Strings ends) {
  Context *ctx = t->ctx;
  PdaMove move = t->pda->moves.items[number];
  if (move.push.count > 2)
    return format(ctx, "%d symbols to get rid of, one trip after another", move.push.count);
  const char *first = format(ctx, "%s to get rid of, from %s to some state %s",
                             stack_symbol_text(ctx, t->pda, move.push.items[0]),
                             pda_state_text(ctx, t->pda, move.to), ends.items[0]);
  if (move.push.count == 1)
    return first;
  return format(ctx, "%s, and then %s, from %s to some %s", first,
                stack_symbol_text(ctx, t->pda, move.push.items[1]), ends.items[0], ends.items[1]);
}

static void tell_move(TripleTelling *t, int move) {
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
    step(t->trace, "rules of moves", "The move %s leaves %s. So %s, for %s %s. %s", told,
         jobs_text(t, move, pattern.unknowns), pattern.rule,
         by_count(pattern.unknowns.count, "every", "all"), join_and(ctx, pattern.unknowns),
         written);
}

static void tell_moves(TripleTelling *t) {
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

static void tell_letters(TripleTelling *t) {
  Grammar *lettered = triples_lettered(t->ctx, t->shown, t->useful);
  for (int head = 1; head < grammar_variable_count(lettered) && !failed(t->ctx); head++)
    if (!t->is_gone[head])
      mark(put_variable(t->rules, lettered, head, variable_text(t->ctx, t->grammar, head)),
           MARK_MADE);
  for (int rule = 0; rule < t->grammar->rules.count && !failed(t->ctx); rule++)
    if (!t->is_struck[rule])
      put_rule(t->rules, lettered, rule);
  step(t->trace, "the grammar", "Give each triple a letter. The grammar has %s.",
       grammar_size_text(t->ctx, t->useful->grammar));
}

static void tell_result(TripleTelling *t, bool lettered) {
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
  TripleTelling t = {.ctx = ctx,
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
  if (fits && !failed(ctx))
    tell_triples_cleanup(&t);
  tell_result(&t, lettered);
}
