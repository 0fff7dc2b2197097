// The identities of concatenation and star. Those of union are in union.c.
#include "algorithms/expressions/identities/identities.h"

#include "algorithms/expressions/identities/inclusion.h"
#include "algorithms/expressions/identities/parts.h"

#include <string.h>

static const Rewrite no_rewrite = {0};

static const Regex *star_of(Context *ctx, const Regex *body) {
  return regex_unary(ctx, REGEX_STAR, body);
}

static const Regex *body_of(const Regex *star) {
  return star->parts.items[0];
}

static void gather_symbols(Context *ctx, const Regex *regex, Ints *symbols, int *occurrences) {
  if (regex->kind == REGEX_SYMBOL) {
    ++*occurrences;
    if (!ints_has(*symbols, regex->value)) {
      PUSH(ctx, symbols, regex->value);
      ints_sort(*symbols);
    }
  }
  for (int i = 0; i < regex->parts.count; i++)
    gather_symbols(ctx, regex->parts.items[i], symbols, occurrences);
}

// a*(ε+b(a+b)*) is a long way to say (a+b)*.
static Rewrite as_every_word(Context *ctx, const Regex *regex) {
  if (!regex->nullable || regex->size > MOST_COVER_SIZE || !spend(ctx, regex->size))
    return no_rewrite;
  Ints symbols = {0};
  int occurrences = 0;
  gather_symbols(ctx, regex, &symbols, &occurrences);
  if (occurrences == symbols.count)
    return no_rewrite;
  Regexes letters = {0};
  for (int i = 0; i < symbols.count; i++)
    PUSH(ctx, &letters, regex_symbol(ctx, symbols.items[i]));
  const Regex *all = star_of(ctx, regex_list(ctx, REGEX_UNION, letters));
  return rewritten(regex_covers(ctx, regex, all) ? all : NULL,
                   "one part matches every word over its symbols");
}

// The same, for each stretch of factors that can all be empty.
static Rewrite stretch_as_every_word(Context *ctx, Regexes factors) {
  enum { LONGEST_STRETCH = 4 };
  for (int from = 0; from < factors.count && !failed(ctx); from++)
    for (int to = from + 2; to <= factors.count && to - from <= LONGEST_STRETCH; to++) {
      if (!factors.items[from]->nullable || !factors.items[to - 1]->nullable)
        break;
      Rewrite found =
          as_every_word(ctx, product_from(ctx, regexes_slice(factors, from, to), FROM_LEFT));
      if (!found.result)
        continue;
      Regexes shorter = regexes_splice(ctx, factors, from, to, found.result);
      return rewritten(product_from(ctx, shorter, FROM_LEFT), found.identity);
    }
  return no_rewrite;
}

// Each of these looks at the factors that follow the star factors.items[at].

static Rewrite absorb_neighbour(Context *ctx, Regexes factors, int at, Side side) {
  const Regex *star = factors.items[at], *next = factors.items[at + 1];
  bool twice = regex_alike(ctx, star, next);
  if (!twice && !(next->nullable && regex_covers(ctx, star, next)))
    return no_rewrite;
  static const char *const identities[2][2] = {
      {"r*(ε + s) = r* when r* covers s", "(ε + s)r* = r* when r* covers s"},
      {"r*s* = r* when r* covers s", "s*r* = r* when r* covers s"}};
  return rewritten(product_from(ctx, regexes_splice(ctx, factors, at + 1, at + 2, NULL), side),
                   twice ? "r*r* = r*" : identities[next->kind == REGEX_STAR][side]);
}

static const Regex *star_of_either(Context *ctx, const Regex *star, Regexes other, Side side) {
  const Regex *first = body_of(star), *second = product_from(ctx, other, side);
  bool out_of_order = first->kind == REGEX_SYMBOL && second->kind == REGEX_SYMBOL &&
                      second->value < first->value; // nobody writes (b+a)*
  return star_of(ctx, out_of_order ? regex_flat_pair(ctx, REGEX_UNION, second, first)
                                   : regex_flat_pair(ctx, REGEX_UNION, first, second));
}

static Rewrite denest(Context *ctx, Regexes factors, int at, Side side) {
  const Regex *star = factors.items[at], *next = factors.items[at + 1];
  if (next->kind != REGEX_STAR)
    return no_rewrite;
  Regexes inside = factors_from(ctx, body_of(next), side);
  if (inside.count < 2 || !regex_alike(ctx, star, inside.items[inside.count - 1]))
    return no_rewrite;
  const Regex *either = star_of_either(ctx, star, regexes_slice(inside, 0, inside.count - 1), side);
  return rewritten(product_from(ctx, regexes_splice(ctx, factors, at, at + 2, either), side),
                   side == FROM_LEFT ? "r*(sr*)* = (r + s)*" : "(r*s)*r* = (r + s)*");
}

// Where the factors from `at` on are r and then r*: the place of that r*, or -1.
static int find_own_star(Context *ctx, Regexes factors, int at, Side side) {
  for (int end = at + 1; end < factors.count && spend(ctx, 1); end++) {
    if (factors.items[end]->kind != REGEX_STAR)
      continue;
    const Regex *body = body_of(factors.items[end]);
    if ((body->kind == REGEX_CONCAT ? body->parts.count : 1) == end - at &&
        regexes_alike(ctx, regexes_slice(factors, at, end), factors_from(ctx, body, side)))
      return end;
  }
  return -1;
}

static Rewrite denest_repeat(Context *ctx, Regexes factors, int at, Side side) {
  int end = find_own_star(ctx, factors, at, side);
  if (end < at + 2)
    return no_rewrite;
  const Regex *either =
      star_of_either(ctx, factors.items[at], regexes_slice(factors, at + 1, end), side);
  Regexes shorter = regexes_splice(ctx, factors, end, end + 1, NULL);
  shorter.items[at] = either;
  return rewritten(product_from(ctx, shorter, side),
                   side == FROM_LEFT ? "r*s(r*s)* = (r + s)*s" : "(sr*)*sr* = s(r + s)*");
}

static Rewrite shorten_beside_stars(Context *ctx, const Regex *regex) {
  static Rewrite (*const rules[])(Context *, Regexes, int, Side) = {absorb_neighbour, denest,
                                                                    denest_repeat};
  for (Side side = FROM_LEFT; side <= FROM_RIGHT; side++) {
    Regexes factors = factors_from(ctx, regex, side);
    for (int at = 0; at + 1 < factors.count && spend(ctx, 1); at++)
      for (int i = 0; i < COUNT_OF(rules) && factors.items[at]->kind == REGEX_STAR; i++) {
        Rewrite found = rules[i](ctx, factors, at, side);
        if (found.result)
          return found;
      }
  }
  return no_rewrite;
}

static Rewrite drop_idle_factor(Context *ctx, const Regex *regex) {
  for (int i = 0; i < regex->parts.count && regex->size <= MOST_COVER_SIZE; i++) {
    if (!regex->parts.items[i]->nullable)
      continue;
    const Regex *without = regex_with_part(ctx, regex, i, NULL);
    if (regex_covers(ctx, without, regex))
      return rewritten(without, "a factor that adds no word can go");
  }
  return no_rewrite;
}

static Rewrite shorten_concat(Context *ctx, const Regex *regex) {
  int nothing = regexes_find_kind(regex->parts, REGEX_EMPTY_SET);
  if (nothing >= 0)
    return rewritten(regex->parts.items[nothing], "∅r = r∅ = ∅");
  int empty = regexes_find_kind(regex->parts, REGEX_EMPTY_WORD);
  if (empty >= 0)
    return (Rewrite){regex_with_part(ctx, regex, empty, NULL), empty ? "rε = r" : "εr = r", true};
  Rewrite found = shorten_beside_stars(ctx, regex);
  if (!found.result)
    found = stretch_as_every_word(ctx, regex->parts);
  return found.result ? found : drop_idle_factor(ctx, regex);
}

static const Regex *star_with(Context *ctx, Regexes alternatives, int index, const Regex *part) {
  Regexes changed = regexes_splice(ctx, alternatives, index, index + 1, part);
  return star_of(ctx, regex_flat(ctx, REGEX_UNION, changed));
}

static Rewrite shorten_under_star(Context *ctx, const Regex *star, Regexes alternatives, int at) {
  const Regex *part = alternatives.items[at];
  bool alone = alternatives.count == 1;
  if (part->kind == REGEX_EMPTY_WORD)
    return rewritten(star_with(ctx, alternatives, at, NULL), "(ε + r)* = r*");
  if (part->kind == REGEX_STAR)
    return rewritten(star_with(ctx, alternatives, at, body_of(part)),
                     alone ? "(r*)* = r*" : "(r* + s)* = (r + s)*");
  if (part->kind == REGEX_CONCAT && part->nullable)
    return rewritten(star_with(ctx, alternatives, at, regex_flat(ctx, REGEX_UNION, part->parts)),
                     "under a star, rs is r + s when both match ε");
  if (star->size > MOST_COVER_SIZE || part->kind != REGEX_CONCAT)
    return no_rewrite;
  const Regex *others = star_with(ctx, alternatives, at, NULL);
  if (!alone && regex_covers(ctx, others, part))
    return rewritten(others, "(r + s)* = r* when r* covers s");
  for (int i = 0; i < part->parts.count; i++) {
    if (!part->parts.items[i]->nullable)
      continue;
    const Regex *without = star_with(ctx, alternatives, at, regex_with_part(ctx, part, i, NULL));
    if (regex_covers(ctx, without, part))
      return rewritten(without, "a factor that adds no word can go");
  }
  return no_rewrite;
}

static Rewrite shorten_star(Context *ctx, const Regex *star) {
  RegexKind inside = body_of(star)->kind;
  if (inside == REGEX_EMPTY_SET || inside == REGEX_EMPTY_WORD)
    return rewritten(regex_leaf(ctx, REGEX_EMPTY_WORD),
                     inside == REGEX_EMPTY_SET ? "∅* = ε" : "ε* = ε");
  Regexes alternatives = alternatives_of(ctx, body_of(star));
  Rewrite found = no_rewrite;
  for (int at = 0; at < alternatives.count && !found.result && spend(ctx, 1); at++)
    found = shorten_under_star(ctx, star, alternatives, at);
  return found;
}

Rewrite shorten_root(Context *ctx, const Regex *regex) {
  Rewrite found = regex->kind == REGEX_UNION    ? shorten_union(ctx, regex)
                  : regex->kind == REGEX_CONCAT ? shorten_concat(ctx, regex)
                  : regex->kind == REGEX_STAR   ? shorten_star(ctx, regex)
                                                : no_rewrite;
  return found.result ? found : as_every_word(ctx, regex);
}

Rewrite abbreviate_root(Context *ctx, const Regex *regex) {
  for (Side side = FROM_LEFT; side <= FROM_RIGHT && regex->kind == REGEX_CONCAT; side++) {
    Regexes factors = factors_from(ctx, regex, side);
    for (int at = 0; at < factors.count && spend(ctx, 1); at++) {
      if (factors.items[at]->kind != REGEX_STAR || !body_of(factors.items[at])->parts.count)
        continue;
      const Regex *body = body_of(factors.items[at]);
      Regexes once = factors_from(ctx, body, side);
      int from = at - once.count;
      if (from < 0 || !regexes_alike(ctx, regexes_slice(factors, from, at), once))
        continue;
      const Regex *plus = regex_unary(ctx, REGEX_PLUS, body);
      return rewritten(product_from(ctx, regexes_splice(ctx, factors, from, at + 1, plus), side),
                       side == FROM_LEFT ? "rr* = r⁺" : "r*r = r⁺");
    }
  }
  return no_rewrite;
}

const char *identity_text(Context *ctx, const char *identity) {
  Text text = {0};
  while (*identity) {
    bool is_empty_word = strncmp(identity, "ε", strlen("ε")) == 0;
    if (is_empty_word)
      text_add(ctx, &text, ctx->conventions.empty_word);
    else if (*identity == '+')
      text_add(ctx, &text, ctx->conventions.union_sign);
    else
      text_add_part(ctx, &text, identity, 1);
    identity += is_empty_word ? strlen("ε") : 1;
  }
  return text_string(&text);
}
