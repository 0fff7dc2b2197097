#include "algorithms/expressions/simplify.h"

typedef Rewrite Rule(Context *ctx, const Regex *regex);

static int number_of(Simplifier *simplifier, const Regex *regex) {
  uint64_t address = (uintptr_t)regex;
  int halves[] = {(int)(uint32_t)address, (int)(uint32_t)(address >> 32)};
  int number = intern_ints(simplifier->ctx, &simplifier->seen, (Ints){halves, 2, 2});
  if (number == simplifier->settled.count)
    PUSH(simplifier->ctx, &simplifier->settled, false);
  return number;
}

static Rewrite rewrite_once(Simplifier *simplifier, Rule *rule, const Regex *regex) {
  Context *ctx = simplifier->ctx;
  if (!regex->parts.count || !spend(ctx, 10))
    return (Rewrite){0};
  int number = number_of(simplifier, regex);
  if (simplifier->settled.items[number])
    return (Rewrite){0};
  for (int i = 0; i < regex->parts.count; i++) {
    Rewrite inner = rewrite_once(simplifier, rule, regex->parts.items[i]);
    if (inner.result) {
      inner.result = regex_with_part(ctx, regex, i, inner.result);
      return inner;
    }
  }
  Rewrite found = failed(ctx) ? (Rewrite){0} : rule(ctx, regex);
  simplifier->settled.items[number] = !found.result;
  return found;
}

static void extend(Simplifier *simplifier, Rule *rule, Chain *chain) {
  for (Rewrite link; (link = rewrite_once(simplifier, rule, chain->last)).result;) {
    PUSH(simplifier->ctx, &chain->links, link);
    chain->last = link.result;
  }
}

Chain simplify(Simplifier *simplifier, const Regex *regex) {
  Chain chain = {.first = regex, .last = regex};
  extend(simplifier, shorten_root, &chain);
  return chain;
}

Chain simplify_finally(Simplifier *simplifier, const Regex *regex) {
  Chain chain = simplify(simplifier, regex);
  extend(&(Simplifier){.ctx = simplifier->ctx}, abbreviate_root, &chain);
  return chain;
}
