#include "methods/expressions/to_regex/equations/text.h"

#include "methods/expressions/to_regex/telling/telling.h"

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

const char *unknown_text(const Scribe *scribe, int state) {
  return as_name(scribe->ctx, scribe->unknowns.items[state]);
}

static const char *beside(const Scribe *scribe, const char *coefficient, const char *rest) {
  return scribe->incoming ? format(scribe->ctx, "%s %s", rest, coefficient)
                          : format(scribe->ctx, "%s%s", coefficient, rest);
}

static const char *term_of(const Scribe *scribe, Term term, int room) {
  bool is_constant = term.unknown == scribe->unknowns.count;
  const char *coefficient = regex_within(scribe->ctx, term.coefficient, room, !is_constant);
  return is_constant ? coefficient
                     : beside(scribe, coefficient, unknown_text(scribe, term.unknown));
}

static const char *sum_of(const Scribe *scribe, Strings parts) {
  return join(scribe->ctx, parts, format(scribe->ctx, " %s ", scribe->ctx->conventions.union_sign));
}

const char *terms_text(const Scribe *scribe, Terms terms, int room) {
  Strings parts = {0};
  for (int i = 0; i < terms.count && !failed(scribe->ctx); i++)
    PUSH(scribe->ctx, &parts, term_of(scribe, terms.items[i], room));
  return sum_of(scribe, parts);
}

const char *partly_expanded_text(const Scribe *scribe, Terms kept, const Regex *factor,
                                 Terms pending, int place) {
  Context *ctx = scribe->ctx;
  if (!pending.count)
    return terms_text(scribe, kept, ROOM_IN_LINE);
  const char *inside = pending.items[0].unknown == scribe->unknowns.count
                           ? regex_within(ctx, pending.items[0].coefficient, ROOM_IN_LINE, true)
                           : format(ctx, "(%s)", terms_text(scribe, pending, ROOM_IN_LINE));
  const char *product = beside(scribe, regex_within(ctx, factor, ROOM_IN_LINE, true), inside);
  Strings parts = {0};
  int at = 0;
  for (; at < kept.count && kept.items[at].unknown < place; at++)
    PUSH(ctx, &parts, term_of(scribe, kept.items[at], ROOM_IN_LINE));
  PUSH(ctx, &parts, product);
  for (; at < kept.count; at++)
    PUSH(ctx, &parts, term_of(scribe, kept.items[at], ROOM_IN_LINE));
  return sum_of(scribe, parts);
}
