// Writes equations, with each coefficient on the side of its unknown that the method asks for.
#include "methods/expressions/to_regex/equations/steps.h"

#include <string.h>

static const char digits[] = "0123456789";

// Whether the names are q0, q1 and so on, or bare numbers, so that the numbers tell them apart.
static bool are_numbered(Context *ctx, const Fa *fa) {
  const char *first = fa_name(ctx, fa, 0);
  size_t stem = strcspn(first, digits);
  for (int state = 0; state < fa_state_count(fa); state++) {
    const char *name = fa_name(ctx, fa, state);
    if (strncmp(name, first, stem) != 0 || !name[stem] || name[stem + strspn(name + stem, digits)])
      return false;
  }
  return true;
}

static bool may_pass_for_symbols(Context *ctx, const Fa *fa) {
  for (int state = 0; state < fa_state_count(fa); state++) {
    const char *name = fa_name(ctx, fa, state);
    if (strspn(name, digits) || names_find(ctx->alphabet, name) >= 0)
      return true;
  }
  return false;
}

Strings unknown_names(Context *ctx, const Fa *fa, Solving solving) {
  bool incoming = solving == BY_INCOMING_EQUATIONS, numbered = are_numbered(ctx, fa);
  bool as_they_are = incoming && !may_pass_for_symbols(ctx, fa);
  Strings names = {0};
  for (int state = 0; state < fa_state_count(fa); state++) {
    const char *name = fa_name(ctx, fa, state);
    PUSH(ctx, &names,
         as_they_are ? name
                     : format(ctx, "%s%s%s", incoming ? "q" : "X", numbered ? "" : "_",
                              numbered ? name + strcspn(name, digits) : name));
  }
  return names;
}

static const char *beside(const Telling *t, const char *coefficient, const char *rest) {
  return t->incoming ? format(t->ctx, "%s %s", rest, coefficient)
                     : format(t->ctx, "%s%s", coefficient, rest);
}

static const char *factor_text(Context *ctx, const Regex *regex) {
  return formula_within(ctx, write_regex_factor(ctx, regex), ROOM_IN_LINE);
}

static const char *term_of(const Telling *t, Term term) {
  if (term.unknown == constant_unknown(t->fa))
    return regex_in_line(t->ctx, term.coefficient);
  return beside(t, factor_text(t->ctx, term.coefficient), unknown(t, term.unknown));
}

const char *sum_of(const Telling *t, Strings parts) {
  return join(t->ctx, parts, format(t->ctx, " %s ", t->plus));
}

const char *terms_text(const Telling *t, Terms terms) {
  Strings parts = {0};
  for (int i = 0; i < terms.count && !failed(t->ctx); i++)
    PUSH(t->ctx, &parts, term_of(t, terms.items[i]));
  return sum_of(t, parts);
}

const char *partly_expanded_text(const Telling *t, Terms kept, const Regex *factor, Terms pending,
                                 int place) {
  Context *ctx = t->ctx;
  if (!pending.count)
    return terms_text(t, kept);
  const char *inside = pending.items[0].unknown == constant_unknown(t->fa)
                           ? factor_text(ctx, pending.items[0].coefficient)
                           : format(ctx, "(%s)", terms_text(t, pending));
  const char *product = beside(t, factor_text(ctx, factor), inside);
  Strings parts = {0};
  int at = 0;
  for (; at < kept.count && kept.items[at].unknown < place; at++)
    PUSH(ctx, &parts, term_of(t, kept.items[at]));
  PUSH(ctx, &parts, product);
  for (; at < kept.count; at++)
    PUSH(ctx, &parts, term_of(t, kept.items[at]));
  return sum_of(t, parts);
}
