#include "kinds/tm/machine/tm.h"

bool tm_term_is_plain(TmTerm term) {
  for (int i = 0; i < term.count; i++)
    if (!tm_term_is_plain(term.parts[i]))
      return false;
  return term.kind == TERM_NAME || term.kind == TERM_TUPLE;
}

const char *tm_term_text(Context *ctx, const Tm *tm, TmTerm term, TmSpelling spelling) {
  Strings parts = {0};
  for (int i = 0; i < term.count; i++)
    PUSH(ctx, &parts, tm_term_text(ctx, tm, term.parts[i], spelling));
  switch (term.kind) {
  case TERM_NAME:
    return spelling ? spelling(ctx, tm, term.name) : term.name;
  case TERM_VARIABLE:
    return format(ctx, "?%s%s%s", term.name, parts.count ? ":" : "", join(ctx, parts, ""));
  case TERM_SET:
    return format(ctx, "{%s}", join(ctx, parts, ","));
  case TERM_NOT:
    return format(ctx, "!%s", join(ctx, parts, ""));
  case TERM_TUPLE:
    return format(ctx, "[%s]", join(ctx, parts, ","));
  case TERM_ANY:
    break;
  }
  return "*";
}

const char *tm_family_key(Context *ctx, int routine, TmTerm state) {
  return format(ctx, "%d/%d %s", routine, state.count,
                state.count ? state.parts[0].name : state.name);
}

const char *tm_state_key(Context *ctx, int routine, TmTerm state) {
  return format(ctx, "%d=%d %s", routine, state.count, tm_term_text(ctx, NULL, state, NULL));
}

int tm_node_of(Context *ctx, const Tm *tm, int routine, TmTerm state) {
  int node = names_find(&tm->node_keys, tm_state_key(ctx, routine, state));
  return node >= 0 ? node : names_find(&tm->node_keys, tm_family_key(ctx, routine, state));
}
