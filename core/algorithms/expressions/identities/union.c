// The identities of union: dropping alternatives, closing up a star, and factoring.
#include "algorithms/expressions/identities/inclusion.h"
#include "algorithms/expressions/identities/parts.h"

static Rewrite drop_repeat(Context *ctx, const Regex *regex) {
  Regexes parts = regex->parts;
  for (int later = 1; later < parts.count && !failed(ctx); later++)
    for (int earlier = 0; earlier < later; earlier++)
      if (regex_alike(ctx, parts.items[earlier], parts.items[later]))
        return rewritten(regex_with_part(ctx, regex, later, NULL), "r + r = r");
  return (Rewrite){0};
}

static Rewrite drop_covered(Context *ctx, const Regex *regex) {
  for (int i = regex->parts.count - 1; i >= 0 && !failed(ctx); i--) {
    const Regex *part = regex->parts.items[i];
    bool is_empty_word = part->kind == REGEX_EMPTY_WORD;
    if (!is_empty_word && regex->size - part->size > MOST_COVER_SIZE)
      continue;
    const Regex *others = regex_with_part(ctx, regex, i, NULL);
    if (is_empty_word ? others->nullable : regex_covers(ctx, others, part))
      return rewritten(others,
                       is_empty_word ? "ε + r = r when r matches ε" : "r + s = r when r covers s");
  }
  return (Rewrite){0};
}

// r(sr)*s is one or more of rs, and either of r and s may be missing. Gives (rs)* and the identity.
static Rewrite as_star(Context *ctx, const Regex *regex) {
  Regexes factors = regex->parts;
  for (int at = 0; regex->kind == REGEX_CONCAT && at < factors.count && spend(ctx, 1); at++) {
    if (factors.items[at]->kind != REGEX_STAR)
      continue;
    Regexes body = factors_from(ctx, factors.items[at]->parts.items[0], FROM_LEFT);
    Regexes before = regexes_slice(factors, 0, at);
    Regexes after = regexes_slice(factors, at + 1, factors.count);
    if (body.count == factors.count - 1 &&
        regexes_alike(ctx, regexes_slice(body, 0, after.count), after) &&
        regexes_alike(ctx, regexes_slice(body, after.count, body.count), before))
      return rewritten(regex_unary(ctx, REGEX_STAR, regex_with_part(ctx, regex, at, NULL)),
                       !after.count    ? "ε + rr* = r*"
                       : !before.count ? "ε + r*r = r*"
                                       : "ε + r(sr)*s = (rs)*");
  }
  return (Rewrite){0};
}

static Rewrite close_up_star(Context *ctx, const Regex *regex) {
  for (int i = 0; i < regex->parts.count && regex->nullable; i++) {
    Rewrite star = as_star(ctx, regex->parts.items[i]);
    if (!star.result)
      continue;
    const Regex *closed = regex_with_part(ctx, regex, i, star.result);
    int empty = regexes_find_kind(closed->parts, REGEX_EMPTY_WORD);
    return rewritten(empty < 0 ? closed : regex_with_part(ctx, closed, empty, NULL), star.identity);
  }
  return (Rewrite){0};
}

static Rewrite shorten_without_factoring(Context *ctx, const Regex *regex) {
  int nothing = regexes_find_kind(regex->parts, REGEX_EMPTY_SET);
  if (nothing >= 0)
    return rewritten(regex_with_part(ctx, regex, nothing, NULL), "∅ + r = r");
  Rewrite found = drop_repeat(ctx, regex);
  if (!found.result)
    found = close_up_star(ctx, regex);
  return found.result ? found : drop_covered(ctx, regex);
}

typedef VEC(Regexes) Products;

// The alternatives as lists of factors. Those that together spell `head`, as a and b do in
// a + b + (a+b)c, count as one.
static Products products_around(Context *ctx, const Regex *regex, const Regex *head, Side side) {
  Products all = {0}, gathered = {0};
  int found = 0;
  for (int i = 0; i < regex->parts.count; i++) {
    const Regex *part = regex->parts.items[i];
    bool in_head = head->kind == REGEX_UNION && has_part_alike(ctx, head, part);
    Regexes factors = factors_from(ctx, part, side);
    PUSH(ctx, &all, factors);
    if (!in_head || !found++)
      PUSH(ctx, &gathered, in_head ? factors_from(ctx, head, side) : factors);
  }
  return found == head->parts.count ? gathered : all;
}

typedef struct {
  const Regex *result;
  int gain; // roughly, in characters
} Factoring;

// Takes out all that is common to the alternatives that begin as `leader` does.
static Factoring factor_like(Context *ctx, const Regex *regex, Regexes leader, Side side) {
  Products products = products_around(ctx, regex, leader.items[0], side), members = {0};
  Regexes others = {0}, rests = {0};
  int common = leader.count, place = 0;
  for (int i = 0; i < products.count; i++) {
    int shared = shared_length(ctx, leader, products.items[i]);
    if (!shared) {
      PUSH(ctx, &others, product_from(ctx, products.items[i], side));
      place += !members.count;
      continue;
    }
    PUSH(ctx, &members, products.items[i]);
    common = shared < common ? shared : common;
  }
  if (members.count < 2)
    return (Factoring){0};
  for (int i = 0; i < members.count; i++)
    PUSH(ctx, &rests,
         product_from(ctx, regexes_slice(members.items[i], common, members.items[i].count), side));
  const Regex *rest = regex_flat(ctx, REGEX_UNION, rests);

  // Brackets and an ε cost characters, so b + ab stays, unless what is left then collapses.
  int gain = -1 - (regexes_find_kind(rests, REGEX_EMPTY_WORD) >= 0);
  for (int i = 0; i < common; i++)
    gain += leader.items[i]->size * (members.count - 1);
  if (gain <= 0 && shorten_without_factoring(ctx, rest).result)
    gain = 1;
  const Regex *product =
      product_from(ctx, regexes_splice(ctx, leader, common, leader.count, rest), side);
  return (Factoring){
      regex_flat(ctx, REGEX_UNION, regexes_splice(ctx, others, place, place, product)), gain};
}

static Rewrite factor(Context *ctx, const Regex *regex) {
  Factoring best = {0};
  const char *identity = NULL;
  for (Side side = FROM_LEFT; side <= FROM_RIGHT; side++)
    for (int i = 0; i < regex->parts.count && !failed(ctx); i++) {
      const Regex *part = regex->parts.items[i];
      if (part->kind != REGEX_CONCAT)
        continue;
      Factoring found = factor_like(ctx, regex, factors_from(ctx, part, side), side);
      if (found.gain > best.gain) {
        best = found;
        identity = side == FROM_LEFT ? "rs + rt = r(s + t)" : "sr + tr = (s + t)r";
      }
    }
  return rewritten(best.result, identity);
}

Rewrite shorten_union(Context *ctx, const Regex *regex) {
  Rewrite found = shorten_without_factoring(ctx, regex);
  return found.result || failed(ctx) ? found : factor(ctx, regex);
}
