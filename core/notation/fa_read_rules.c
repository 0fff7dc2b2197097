// Reads an automaton written as `start q0`, `accept q1` and rules like `q0, a -> q1`.
#include "base/names.h"
#include "notation/alphabet.h"
#include "notation/fa_draft.h"

#include <string.h>

static const char *const start_words = "start initial";
static const char *const accept_words = "accept accepts accepting final finals";
static const char *const function_words = "δ Δ τ delta d";
static const char *const rule_shape = "A rule looks like “q0, a -> q1” or “δ(q0, a) = q1”.";

typedef struct {
  Tokens from, symbol, targets;
} Rule;

typedef struct {
  VEC(Rule) rules;
  TokenLines accept, states, alphabet;
  Tokens start;
} RuleList;

static bool is_function_rule(Tokens line) {
  take_keyword(&line, function_words);
  return kind_at(line, 0) == TOKEN_OPEN && same(line.items[0].text, "(") &&
         has_kind(term_inside(take_term(&line)), TOKEN_COMMA) &&
         (kind_at(line, 0) == TOKEN_EQUALS || kind_at(line, 0) == TOKEN_ARROW);
}

// In a table an arrow comes before any comma.
static bool is_arrow_rule(Tokens line) {
  return starts_name(line) && take_term(&line).count &&
         (kind_at(line, 0) == TOKEN_COMMA || kind_at(line, 0) == TOKEN_DASH) &&
         kind_at(line, 1) != TOKEN_ARROW && has_kind(line, TOKEN_ARROW);
}

bool is_fa_rule_list(TokenLines lines) {
  for (int i = 0; i < lines.count; i++)
    if (is_function_rule(lines.items[i]) || is_arrow_rule(lines.items[i]))
      return true;
  // Without a single move, a start line tells; but in a table `start` may be a state.
  bool has_start_line = false;
  for (int i = 0; i < lines.count; i++) {
    if (has_kind(lines.items[i], TOKEN_ARROW) && kind_at(lines.items[i], 0) != TOKEN_NAME)
      return false;
    has_start_line = has_start_line || is_keyword(lines.items[i], 0, start_words);
  }
  return has_start_line;
}

static bool read_rule(Context *ctx, Tokens line, Rule *rule) {
  Tokens rest = line, left = {line.items, 0};
  if (is_function_rule(line)) {
    take_keyword(&rest, function_words);
    left = term_inside(take_term(&rest));
  } else {
    while (rest.count && kind_at(rest, 0) != TOKEN_ARROW && kind_at(rest, 0) != TOKEN_EQUALS)
      left.count += take_term(&rest).count;
  }
  if (!take_count(&rest, rest.count > 0).count)
    return fail_at(ctx, place_of(line), "This line has no arrow. %s", rule_shape);
  if (!starts_name(left))
    return fail_at(ctx, line.items->place, "Expected a state first. %s", rule_shape);
  rule->from = take_term(&left);
  if (!(take_kind(&left, TOKEN_COMMA) || take_kind(&left, TOKEN_DASH)) || !left.count)
    return fail_at(ctx, place_after(rule->from), "Expected a comma and a symbol here. %s",
                   rule_shape);
  rule->symbol = take_term(&left);
  TokenKind kind = kind_at(rule->symbol, 0);
  if (left.count || (kind != TOKEN_NAME && kind != TOKEN_EMPTY_WORD))
    return fail_at(ctx, place_of(left.count ? left : rule->symbol),
                   "A rule reads one symbol. Write a rule for each, and put a sign such as \"*\" "
                   "in quotes.");
  rule->targets = rest;
  return rest.count ||
         fail_at(ctx, place_after(line), "Expected the state that this move goes to.");
}

// After its keyword, `accepting states: {p, q}` is just `{p, q}`.
static bool take_heading(Tokens *line, const char *words, const char *letter) {
  bool lettered = is_keyword(*line, 0, letter) && kind_at(*line, 1) == TOKEN_EQUALS;
  if (is_arrow_rule(*line) || !(lettered || is_keyword(*line, 0, words)))
    return false;
  take_count(line, 1);
  if (line->count > 1)
    take_keyword(line, "state states");
  take_kind(line, TOKEN_EQUALS);
  return true;
}

static bool read_statement(Context *ctx, Tokens line, RuleList *list) {
  Tokens rest = line;
  if (take_heading(&rest, start_words, "")) {
    if (!starts_name(rest))
      return fail_at(ctx, place_after(line), "Expected the start state here.");
    if (!list->start.count)
      list->start = take_term(&rest);
    return !rest.count || fail_second_start(ctx, place_of(rest), term_text(ctx, list->start));
  }
  Rule rule;
  if (take_heading(&rest, accept_words, "F"))
    PUSH(ctx, &list->accept, rest);
  else if (take_heading(&rest, "states", "Q"))
    PUSH(ctx, &list->states, rest);
  else if (take_heading(&rest, "alphabet", "Σ"))
    PUSH(ctx, &list->alphabet, rest);
  else if (read_rule(ctx, line, &rule))
    PUSH(ctx, &list->rules, rule);
  return !failed(ctx);
}

// Adds the states that `tokens` name. Braces hold a set, unless a state is already called that.
static void gather(Context *ctx, Roster *roster, Tokens tokens) {
  while (tokens.count && spend(ctx, 4)) {
    Tokens term = take_term(&tokens);
    if (!starts_name(term) || roster_find(ctx, roster, term) >= 0)
      continue;
    if (same(term.items->text, "{") && term.count > 1)
      gather(ctx, roster, term_inside(term));
    else if (kind_at(term, 0) == TOKEN_NAME || kind_at(term, 0) == TOKEN_OPEN)
      roster_add(ctx, roster, term_text(ctx, term));
  }
}

static int declare(Context *ctx, Roster *roster, Tokens term) {
  int state = roster_find(ctx, roster, term);
  return state >= 0 ? state : roster_add(ctx, roster, term_text(ctx, term));
}

// Like q0, q1, q2: one stem, then a number.
static bool are_numbered(const Names *names) {
  const char *first = names_get(names, 0);
  size_t stem = strcspn(first, "0123456789");
  for (int i = 0; i < names_count(names); i++) {
    const char *name = names_get(names, i);
    if (strncmp(name, first, stem) != 0 || strspn(name + stem, "0123456789") != strlen(name + stem))
      return false;
  }
  return true;
}

// A state with no move of its own, and not declared, is a dead end or a typo.
static void warn_of_strays(Context *ctx, const RuleList *list, Roster *found) {
  for (int i = 0; i < list->rules.count && !failed(ctx); i++) {
    int known = names_count(&found->names);
    Tokens targets = list->rules.items[i].targets;
    gather(ctx, found, targets);
    if (names_count(&found->names) > known)
      warn_at(ctx, place_of(targets), "“%s” has no moves and does not accept. Is it a typo?",
              names_get(&found->names, known));
  }
}

// Rows come in the order of a `states` line; else by number; else in the order of their rules.
static bool find_states(Context *ctx, const RuleList *list, Roster *states) {
  Roster found = {0};
  for (int i = 0; i < list->states.count; i++)
    gather(ctx, states, list->states.items[i]);
  states->unknown = "is not in the list of states.";
  if (names_count(&states->names))
    return !failed(ctx);
  declare(ctx, &found, list->start);
  for (int i = 0; i < list->rules.count; i++)
    declare(ctx, &found, list->rules.items[i].from);
  for (int i = 0; i < list->accept.count; i++)
    gather(ctx, &found, list->accept.items[i]);
  warn_of_strays(ctx, list, &found);
  Ints order = are_numbered(&found.names) ? names_in_order(ctx, &found.names)
                                          : ints_range(ctx, names_count(&found.names));
  for (int i = 0; i < order.count; i++)
    roster_add(ctx, states, names_get(&found.names, order.items[i]));
  return !failed(ctx);
}

// Columns come in the order of an `alphabet` line; else alphabetically.
static void find_symbols(Context *ctx, const RuleList *list) {
  SymbolSightings used = {0};
  for (int i = 0; i < list->alphabet.count; i++)
    for (int t = 0; t < list->alphabet.items[i].count; t++) {
      const Token *token = &list->alphabet.items[i].items[t];
      if (token->kind == TOKEN_NAME)
        alphabet_add(ctx, token->text, token->place);
    }
  for (int i = 0; i < list->rules.count; i++) {
    const Token *token = list->rules.items[i].symbol.items;
    if (token->kind != TOKEN_NAME)
      continue;
    if (list->alphabet.count && names_find(ctx->alphabet, token->text) < 0)
      fail_at(ctx, token->place, "“%s” is not in the alphabet.", token->text);
    sight_symbol(ctx, &used, token->text, token->place);
  }
  alphabet_add_sorted(ctx, &used);
}

static int state_of(Context *ctx, const Roster *states, Tokens term) {
  int state = roster_find(ctx, states, term);
  if (state < 0)
    fail_at(ctx, place_of(term), "“%s” %s", term_text(ctx, term), states->unknown);
  return state;
}

bool draft_from_rules(Context *ctx, TokenLines lines, FaDraft *draft) {
  RuleList list = {0};
  for (int i = 0; i < lines.count; i++) {
    TokenLines statements = split_at(ctx, lines.items[i], TOKEN_SEMICOLON);
    for (int s = 0; s < statements.count; s++)
      if (statements.items[s].count && !read_statement(ctx, statements.items[s], &list))
        return false;
  }
  if (!list.start.count)
    return fail_at(ctx, lines.items[0].items->place,
                   "There is no start state. Add a line like “start q0”.");
  find_symbols(ctx, &list);
  if (!find_states(ctx, &list, &draft->states))
    return false;

  draft->start = state_of(ctx, &draft->states, list.start);
  Ints accepting = {0};
  for (int i = 0; i < list.accept.count; i++)
    if (roster_read_set(ctx, &draft->states, list.accept.items[i], &accepting))
      for (int a = 0; a < accepting.count; a++)
        PUSH(ctx, &draft->accepting, accepting.items[a]);
  for (int i = 0; i < list.rules.count; i++) {
    Rule rule = list.rules.items[i];
    const Token *read = rule.symbol.items;
    int symbol = read->kind == TOKEN_NAME ? names_find(ctx->alphabet, read->text) : EPSILON;
    PUSH(ctx, &draft->moves,
         (DraftMove){state_of(ctx, &draft->states, rule.from), symbol, rule.targets});
  }
  return !failed(ctx);
}
