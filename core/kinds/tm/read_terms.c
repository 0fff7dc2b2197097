// Symbols and states, with their wildcards: a, *, ?x, ?x:{a,b}, {a,b}, !a, [a,*].
#include "kinds/tm/draft.h"
#include "kinds/tm/machine/input.h"

#include <string.h>

bool is_wildcard(const char *text) {
  return same(text, "*") || same(text, "~");
}

// `a/x` is the label of an arrow, not a symbol.
static bool has_inner_slash(const char *text) {
  const char *slash = *text ? strchr(text + 1, '/') : NULL;
  return slash && slash[1];
}

static TmTerm with_part(Context *ctx, TmTerm term, TmTerm part) {
  TmTerm *copy = NEW(ctx, TmTerm);
  *copy = part;
  term.parts = copy;
  term.count = 1;
  return term;
}

static bool may_match(TmDraft *draft, TermUse use, Place place) {
  return use == USE_MATCH || use == USE_FILTER ||
         fail_at(draft->ctx, place,
                 "Expected one symbol here. A set or an exception can only be read; for a choice "
                 "of moves, write a rule for each.");
}

static TmTerm read_variable(TmDraft *draft, const Token *token, Tokens *rest, TermUse use) {
  Context *ctx = draft->ctx;
  TmTerm term = {.kind = TERM_VARIABLE, .name = token->text + 1, .place = token->place};
  if (rest->count > 1 && !rest->items->quoted && is_one_of(rest->items->text, ": =") &&
      kind_at(*rest, 1) != TOKEN_COMMA && may_match(draft, use, token->place)) {
    take_count(rest, 1);
    if (use == USE_FILTER)
      fail_at(ctx, token->place, "A variable cannot be restricted inside a set or an exception.");
    else
      term = with_part(ctx, term, take_tm_symbol(draft, rest, USE_FILTER));
  }
  for (int i = 0; i < draft->variables.count; i++)
    if (same(draft->variables.items[i], term.name))
      return term;
  if (use != USE_MATCH)
    fail_at(ctx, token->place,
            "“%s” has no value here. A variable gets one where the rule first reads it, on the "
            "left of the arrow.",
            token->text);
  else if (draft->variables.count == MOST_RULE_VARIABLES)
    fail_limit(ctx, "variables in a rule", MOST_RULE_VARIABLES);
  else
    PUSH(ctx, &draft->variables, term.name);
  return term;
}

// The tokenizer leaves the `!` of `!a` on the name, and that of `!{a,b}` by itself.
static TmTerm read_exception(TmDraft *draft, const Token *token, Tokens *rest, TermUse use) {
  TmTerm term = {.kind = TERM_NOT, .place = token->place};
  Token name = *token;
  name.text++;
  Tokens alone = {&name, 1}, *operand = *name.text ? &alone : rest;
  if (!operand->items->quoted && *operand->items->text == '!')
    fail_at(draft->ctx, token->place, "One “!” is enough. For the symbol, write \"!\" in quotes.");
  if (failed(draft->ctx) || !may_match(draft, use, token->place))
    return term;
  return with_part(draft->ctx, term, take_tm_symbol(draft, operand, USE_FILTER));
}

static bool touches(const Token *token, Tokens rest) {
  return rest.count && kind_at(rest, 0) != TOKEN_COMMA &&
         rest.items->place.column == token->place.column + token->place.length;
}

static TmTerm read_single(TmDraft *draft, const Token *token, Tokens *rest, TermUse use) {
  const char *text = token->text;
  TmTerm term = {.kind = TERM_NAME, .name = text, .place = token->place};
  if (token->kind == TOKEN_COMMA || token->kind == TOKEN_ARROW || !*text)
    fail_at(draft->ctx, token->place, "Expected a symbol here.");
  if (token->quoted || same(text, draft->tm->blank))
    return term;
  if (spells_blank(text))
    term.name = draft->tm->blank;
  else if (spells_empty_word(text))
    fail_at(draft->ctx, token->place,
            "A Turing machine always reads and writes one cell. For an empty cell, write %s; for "
            "any symbol, *.",
            draft->tm->blank);
  else if (has_inner_slash(text))
    fail_at(draft->ctx, token->place,
            "Expected one symbol, not “%s”. For either of two, write a set: {a,b}. The label "
            "“a/x, R” is the rule “q0, a -> q1, x, R”.",
            text);
  else if (use == USE_PLAIN || names_find(&draft->listed, text) >= 0)
    return term;
  else if (is_wildcard(text))
    term.kind = TERM_ANY;
  else if (*text == '?' && text[1])
    return read_variable(draft, token, rest, use);
  else if (*text == '!' && (text[1] || touches(token, *rest)))
    return read_exception(draft, token, rest, use);
  return term;
}

static void add_parts(TmDraft *draft, Tokens inside, TermUse use, TmTerms *parts) {
  while (inside.count && spend(draft->ctx, 10)) {
    if (take_kind(&inside, TOKEN_COMMA))
      continue;
    TmTerm part = take_tm_symbol(draft, &inside, use);
    PUSH(draft->ctx, parts, part);
  }
}

static bool holds_tuple(TmTerm term) {
  for (int i = 0; i < term.count; i++)
    if (term.parts[i].kind == TERM_TUPLE || holds_tuple(term.parts[i]))
      return true;
  return false;
}

static void check_tracks(TmDraft *draft, TmTerm cell) {
  Context *ctx = draft->ctx;
  Tm *tm = draft->tm;
  if (cell.count > MOST_TRACKS)
    fail_limit(ctx, "tracks", MOST_TRACKS);
  else if (holds_tuple(cell))
    fail_at(ctx, cell.place, "A track holds one symbol, not another tuple.");
  else if (tm->tracks && tm->tracks != cell.count)
    fail_at(ctx, cell.place, "This cell has %d tracks, but the machine has %d.", cell.count,
            tm->tracks);
  tm->tracks = cell.count;
}

TmTerm take_tm_symbol(TmDraft *draft, Tokens *tokens, TermUse use) {
  Tokens whole = take_term(tokens);
  if (kind_at(whole, 0) != TOKEN_OPEN)
    return read_single(draft, whole.items, tokens, use);
  bool is_set = opens_with(whole, "{");
  TmTerms parts = {0};
  if (!is_set || may_match(draft, use, place_of(whole)))
    add_parts(draft, term_inside(whole), is_set ? USE_FILTER : use, &parts);
  TmTerm term = {is_set ? TERM_SET : TERM_TUPLE, NULL, parts.items, parts.count, place_of(whole)};
  if (!parts.count)
    fail_at(draft->ctx, term.place, "Expected a symbol between these brackets.");
  else if (!is_set && parts.count == 1)
    return parts.items[0];
  else if (!is_set)
    check_tracks(draft, term);
  return term;
}

static bool is_state_name(const Token *token) {
  return starts_name((Tokens){token, 1}) && token->kind != TOKEN_OPEN &&
         (token->quoted || !(is_wildcard(token->text) || *token->text == '?'));
}

// [a,B] is the symbol a, so a state that stores the one is the state that stores the other.
static TmTerm shortest_form(const Tm *tm, TmTerm stored) {
  if (stored.kind != TERM_TUPLE || !tm_term_is_plain(stored))
    return stored;
  for (int i = 1; i < stored.count; i++)
    if (!same(stored.parts[i].name, tm->blank))
      return stored;
  return stored.parts[0];
}

TmTerm take_tm_state(TmDraft *draft, Tokens *tokens, TermUse use) {
  Context *ctx = draft->ctx;
  Tokens whole = take_term(tokens);
  TmTerm term = {.kind = TERM_NAME, .name = term_text(ctx, whole), .place = place_of(whole)};
  if (kind_at(whole, 0) != TOKEN_OPEN) {
    if (!is_state_name(whole.items))
      fail_at(ctx, term.place, "Expected a state here, not “%s”.", term.name);
    return term;
  }
  Tokens inside = term_inside(whole);
  if (opens_with(whole, "{") || !has_kind(inside, TOKEN_COMMA) || inside.count < 3)
    return term;
  if (!is_state_name(inside.items)) {
    fail_at(ctx, inside.items->place,
            "A state that stores symbols starts with a plain name, as in [hold,?x].");
    return term;
  }
  TmTerms parts = {0};
  PUSH(ctx, &parts, tm_name_term(take_count(&inside, 1).items->text));
  add_parts(draft, inside, use, &parts);
  for (int i = 1; i < parts.count && !failed(ctx); i++)
    parts.items[i] = shortest_form(draft->tm, parts.items[i]);
  return parts.count > 1 ? (TmTerm){TERM_TUPLE, NULL, parts.items, parts.count, term.place} : term;
}

void read_tm_terms(TmDraft *draft, Tokens tokens, TakeTerm take, TermUse use, TmTerms *list) {
  if (is_wrapped_in(tokens, "{"))
    tokens = term_inside(tokens);
  while (tokens.count && spend(draft->ctx, 10)) {
    if (use == USE_MATCH)
      draft->variables.count = 0;
    if (!take_kind(&tokens, TOKEN_COMMA) && !take_kind(&tokens, TOKEN_EMPTY_SET))
      PUSH(draft->ctx, list, take(draft, &tokens, use));
  }
}
