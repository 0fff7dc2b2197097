#include "algorithms/expressions/to_dfa.h"

#include "algorithms/automata/combine.h"
#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/subset.h"
#include "algorithms/expressions/as_fa.h"

static const Fa *operand_fa(Context *ctx, const Part *part, int number) {
  return dfa_as_fa(ctx, part->operands.items[number]->dfa);
}

// Joins `count` machines, halving so that each is copied only log(count) times.
static const Fa *joined(Context *ctx, const Part *part, int from, int count) {
  RegexKind kind = part->regex->kind;
  if (count == 1)
    return operand_fa(ctx, part, kind == REGEX_POWER ? 0 : from);
  const Fa *left = joined(ctx, part, from, count / 2);
  const Fa *right = left ? joined(ctx, part, from + count / 2, count - count / 2) : NULL;
  if (!right)
    return NULL;
  return kind == REGEX_UNION ? fa_union(ctx, left, right) : fa_concat(ctx, left, right);
}

// For an ordinary operator, whose operands may be extended.
static const Fa *nfa_of(Context *ctx, const Part *part) {
  const Regex *regex = part->regex;
  if (!regex->extended)
    return regex_as_fa(ctx, regex);
  if (regex->kind == REGEX_POWER)
    return regex->value ? joined(ctx, part, 0, regex->value)
                        : regex_as_fa(ctx, regex_leaf(ctx, REGEX_EMPTY_WORD));
  const Fa *inside = joined(ctx, part, 0, regex->parts.count);
  if (inside && regex->kind == REGEX_STAR)
    return fa_star(ctx, inside);
  return inside && regex->kind == REGEX_PLUS ? fa_plus(ctx, inside) : inside;
}

static const Dfa *dfa_of(Context *ctx, Part *part) {
  RegexKind kind = part->regex->kind;
  if (kind == REGEX_COMPLEMENT)
    return dfa_complement(ctx, part->operands.items[0]->dfa);
  if (kind == REGEX_INTERSECTION || kind == REGEX_DIFFERENCE) {
    part->product = product_construction(
        ctx, part->operands.items[0]->dfa, part->operands.items[1]->dfa,
        kind == REGEX_INTERSECTION ? PRODUCT_INTERSECTION : PRODUCT_DIFFERENCE);
    return part->product ? &part->product->dfa : NULL;
  }
  const Fa *nfa = nfa_of(ctx, part);
  return nfa ? determinize(ctx, nfa) : NULL;
}

const Part *regex_to_dfa(Context *ctx, const Regex *regex) {
  Part *part = NEW(ctx, Part);
  part->regex = regex;
  for (int i = 0; regex->extended && i < regex->parts.count && spend(ctx, 10); i++)
    PUSH(ctx, &part->operands, regex_to_dfa(ctx, regex->parts.items[i]));
  const Dfa *dfa = failed(ctx) ? NULL : dfa_of(ctx, part);
  if (!dfa)
    return NULL;
  part->states_before = dfa_state_count(dfa);
  // Flipping a minimal DFA leaves it minimal.
  part->dfa = regex->kind == REGEX_COMPLEMENT ? dfa : dfa_minimal(ctx, dfa);
  return part->dfa ? part : NULL;
}

const Dfa *regex_minimal_dfa(Context *ctx, const Regex *regex) {
  const Part *root = regex_to_dfa(ctx, regex);
  return root ? root->dfa : NULL;
}
