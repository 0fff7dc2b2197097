#include "kinds/tm/machine/patterns.h"

#include <string.h>

static const TmSymbol *symbol_at(const Matcher *matcher, int symbol) {
  return &matcher->table->symbols.items[symbol];
}

// Without `tracks`, it is a symbol of one track.
static int named_symbol(Matcher *matcher, const char *name, const int *tracks) {
  Context *ctx = matcher->ctx;
  int number = names_find(&matcher->symbol_names, name);
  if (number >= 0)
    return number;
  if (matcher->table->symbols.count == LIMIT_SYMBOLS) {
    fail_limit(ctx, "symbols", LIMIT_SYMBOLS);
    return BLANK;
  }
  number = names_add(ctx, &matcher->symbol_names, name);
  TmSymbol symbol = {.name = name, .tracks = {number}};
  if (tracks)
    memcpy(symbol.tracks, tracks, sizeof symbol.tracks);
  PUSH(ctx, &matcher->table->symbols, symbol);
  return number;
}

static int cell_for(Matcher *matcher, TmTerm tuple, int old) {
  int tracks[MOST_TRACKS] = {0};
  bool first_only = true;
  for (int i = 0; i < tuple.count; i++) {
    int part = symbol_for(matcher, tuple.parts[i], symbol_at(matcher, old)->tracks[i]);
    tracks[i] = symbol_at(matcher, part)->tracks[0]; // a variable may hold a whole cell
    first_only = first_only && (!i || tracks[i] == BLANK);
  }
  if (first_only)
    return tracks[0];
  Strings names = {0};
  for (int i = 0; i < tuple.count; i++)
    PUSH(matcher->ctx, &names, symbol_at(matcher, tracks[i])->name);
  return named_symbol(matcher, format(matcher->ctx, "[%s]", join(matcher->ctx, names, ",")),
                      tracks);
}

static int value_of(const Matcher *matcher, const char *variable) {
  for (int i = 0; i < matcher->bound; i++)
    if (same(matcher->variables[i].name, variable))
      return matcher->variables[i].symbol;
  return -1;
}

int symbol_for(Matcher *matcher, TmTerm term, int old) {
  if (term.kind == TERM_NAME)
    return named_symbol(matcher, term.name, NULL);
  if (term.kind == TERM_TUPLE)
    return cell_for(matcher, term, old);
  int value = term.kind == TERM_VARIABLE ? value_of(matcher, term.name) : -1;
  return value >= 0 ? value : old;
}

static bool variable_matches(Matcher *matcher, TmTerm variable, int symbol) {
  if (variable.count && !symbol_matches(matcher, variable.parts[0], symbol))
    return false;
  int value = value_of(matcher, variable.name);
  if (value >= 0)
    return value == symbol;
  matcher->variables[matcher->bound].name = variable.name;
  matcher->variables[matcher->bound++].symbol = symbol;
  return true;
}

bool symbol_matches(Matcher *matcher, TmTerm pattern, int symbol) {
  if (!spend(matcher->ctx, 2))
    return false;
  switch (pattern.kind) {
  case TERM_NAME:
    return same(pattern.name, symbol_at(matcher, symbol)->name);
  case TERM_VARIABLE:
    return variable_matches(matcher, pattern, symbol);
  case TERM_NOT:
    return !symbol_matches(matcher, pattern.parts[0], symbol);
  case TERM_SET:
    for (int i = 0; i < pattern.count; i++)
      if (symbol_matches(matcher, pattern.parts[i], symbol))
        return true;
    return false;
  case TERM_TUPLE:
    for (int i = 0; i < pattern.count; i++)
      if (!symbol_matches(matcher, pattern.parts[i], symbol_at(matcher, symbol)->tracks[i]))
        return false;
    return true;
  case TERM_ANY:
    break;
  }
  return true;
}

TmTerm state_for(Matcher *matcher, TmTerm term, TmTerm old) {
  if (!term.count)
    return term;
  TmTerm *parts = NEW_ARRAY(matcher->ctx, TmTerm, term.count);
  parts[0] = term.parts[0];
  for (int i = 1; i < term.count; i++) {
    int kept = i < old.count ? symbol_for(matcher, old.parts[i], BLANK) : BLANK;
    int stored = symbol_for(matcher, term.parts[i], kept);
    parts[i] = tm_name_term(symbol_at(matcher, stored)->name);
  }
  term.parts = parts;
  return term;
}

bool state_matches(Matcher *matcher, TmTerm pattern, TmTerm state) {
  matcher->bound = 0;
  if (pattern.count != state.count)
    return false;
  if (!pattern.count)
    return same(pattern.name, state.name);
  if (!same(pattern.parts[0].name, state.parts[0].name))
    return false;
  for (int i = 1; i < pattern.count; i++)
    if (!symbol_matches(matcher, pattern.parts[i], symbol_for(matcher, state.parts[i], BLANK)))
      return false;
  return true;
}

// `width` is how many tracks the term speaks for.
static int64_t precision(Context *ctx, TmTerm term, int64_t width, Names *seen) {
  int64_t sum = 0;
  switch (term.kind) {
  case TERM_NAME:
    return width << 36;
  case TERM_VARIABLE:
    if (!names_add_new(ctx, seen, term.name))
      return width << 24;
    return term.count ? precision(ctx, term.parts[0], width, seen) : 0;
  case TERM_SET:
    return width << 12;
  case TERM_NOT:
    return 1;
  case TERM_TUPLE:
    for (int i = 0; i < term.count; i++)
      sum += precision(ctx, term.parts[i], 1, seen);
    break;
  case TERM_ANY:
    break;
  }
  return sum;
}

int64_t rule_precision(Context *ctx, const Tm *tm, const TmRule *rule) {
  Names seen = {0};
  int64_t sum = precision(ctx, rule->from, 1, &seen);
  for (int tape = 0; tape < tm->tapes; tape++)
    sum += precision(ctx, rule->read.items[tape], tm->tracks, &seen);
  return sum;
}
