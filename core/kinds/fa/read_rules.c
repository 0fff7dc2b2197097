// Reads an automaton written as `start q0`, `accept q1` and rules like `q0, a -> q1`.
#include "kinds/fa/draft.h"
#include "reading/rule_list.h"

static bool check_rule(Context *ctx, Rule rule) {
  Tokens rest = rule.reads, symbol = take_term(&rest);
  TokenKind kind = kind_at(symbol, 0);
  if (rest.count || (kind != TOKEN_NAME && kind != TOKEN_EMPTY_WORD))
    return fail_at(ctx, place_of(rest.count ? rest : symbol),
                   "A rule reads one symbol. Write a rule for each, and put a sign such as \"*\" "
                   "in quotes.");
  return rule.targets.count ||
         fail_at(ctx, place_after(rule.line), "Expected the state that this move goes to.");
}

bool draft_from_rules(Context *ctx, TokenLines lines, FaDraft *draft) {
  RuleList list = {.shape = "A rule looks like “q0, a -> q1” or “δ(q0, a) = q1”."};
  TokenLines statements = rule_statements(ctx, lines);
  for (int i = 0; i < statements.count; i++) {
    int next = list.rules.count;
    if (!read_statement(ctx, statements.items[i], &list) ||
        (list.rules.count > next && !check_rule(ctx, list.rules.items[next])))
      return false;
  }
  find_symbols(ctx, &list);
  ListedStates states = {0};
  if (!find_states(ctx, &list, lines.items[0], false, &states))
    return false;
  *draft = (FaDraft){.states = states.roster, .start = states.start, .accepting = states.accepting};
  for (int i = 0; i < list.rules.count; i++) {
    Rule rule = list.rules.items[i];
    int from = listed_state(ctx, &draft->states, rule.from);
    PUSH(ctx, &draft->moves, (DraftMove){from, symbol_read_by(ctx, rule), rule.targets});
  }
  return !failed(ctx);
}
