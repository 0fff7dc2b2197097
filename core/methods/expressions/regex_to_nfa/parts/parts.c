#include "methods/expressions/regex_to_nfa/parts/parts.h"

#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/subset.h"
#include "algorithms/expressions/as_fa.h"

static const Regex *written_out(Context *ctx, const Regex *regex) {
  if (!spend(ctx, 4) || is_block(regex))
    return regex;
  Regexes parts = {0};
  if (regex->kind == REGEX_POWER) {
    const Regex *part = regex->value ? written_out(ctx, regex->parts.items[0]) : NULL;
    for (int i = 0; i < regex->value && spend(ctx, 4); i++)
      PUSH(ctx, &parts, part);
    return regex_list(ctx, REGEX_CONCAT, parts);
  }
  bool changed = false;
  for (int i = 0; i < regex->parts.count; i++) {
    const Regex *part = written_out(ctx, regex->parts.items[i]);
    changed = changed || part != regex->parts.items[i];
    PUSH(ctx, &parts, part);
  }
  return changed ? regex_new(ctx, regex->kind, regex->value, parts) : regex;
}

const Regex *regex_without_powers(Context *ctx, const Regex *regex) {
  const Regex *result = written_out(ctx, regex);
  // Copies share their tree, so powers of powers are cheap to write and far too large to build.
  if (result->size > LIMIT_STATES)
    fail_limit(ctx, "symbols and operators once powers are written out", LIMIT_STATES);
  return failed(ctx) ? NULL : result;
}

const Fa *regex_block(Context *ctx, const Regex *regex) {
  const Fa *nfa = regex_as_fa(ctx, regex);
  const Dfa *dfa = nfa ? determinize(ctx, nfa) : NULL;
  dfa = dfa ? dfa_minimal(ctx, dfa) : NULL;
  if (!dfa || failed(ctx))
    return NULL;
  // A state gets its number when a move first enters it. So the DFA's start, if it is entered
  // again, appears a second time, and state 0 stays clear.
  Fa *block = NEW(ctx, Fa);
  int *number = NEW_ARRAY(ctx, int, dfa_state_count(dfa)), trap = dfa_trap(dfa);
  Ints original = ints_of(ctx, dfa->start);
  for (int state = 0; state < original.count && !failed(ctx); state++) {
    fa_add_state(ctx, block, NULL, dfa->accept.items[original.items[state]]);
    for (int symbol = 0; symbol < dfa->symbol_count && spend(ctx, 2); symbol++) {
      int target = dfa_next(dfa, original.items[state], symbol);
      if (!number[target] && spend(ctx, dfa->symbol_count) && target != trap) {
        number[target] = original.count;
        PUSH(ctx, &original, target);
      }
      if (number[target])
        fa_add_move(ctx, block, state, symbol, number[target]);
    }
  }
  return fa_finish(ctx, block);
}
