// States that are declared by describing them: `States: q0 (start), q1 (saw a), *q2`, or a line
// each, as in `q2: ends in ab (accepting)`.
#include "reading/asides.h"
#include "reading/declarations.h"
#include "reading/rule_list.h"
#include "reading/wording.h"

#include <string.h>

// Only a clause that says nothing else counts: `on the way to the final state` does not.
static void add_roles(Context *ctx, Declarations *found, Tokens state, Tokens words) {
  while (words.count && spend(ctx, 10)) {
    Tokens clause = {words.items, 0};
    while (kind_at(words, 0) == TOKEN_NAME || kind_at(words, 0) == TOKEN_EMPTY_WORD)
      clause.count += take_count(&words, 1).count;
    take_count(&words, words.count > 0);
    Phrase role = role_in(clause);
    if (role.keyword)
      add_declaration(ctx, &found->plain, role.keyword, state);
    if (role.second)
      add_declaration(ctx, &found->plain, role.second, state);
  }
}

// Where signs may be symbols, a star comes as a name.
static bool take_star(Tokens *entry) {
  return take_kind(entry, TOKEN_STAR) || take_keyword(entry, "*");
}

// Where commas part the states, a bracket straight after a name is no state of its own.
Tokens without_descriptions(Context *ctx, Declarations *found, Tokens states) {
  if ((is_wrapped_in(states, "{") || is_wrapped_in(states, "[")) &&
      has_kind(term_inside(states), TOKEN_COMMA) && !opens_with(term_inside(states), "{"))
    states = term_inside(states);
  if (!has_kind(states, TOKEN_COMMA))
    return states;
  TokenList names = {0};
  TokenLines entries = split_at(ctx, states, TOKEN_COMMA);
  for (int i = 0; i < entries.count && spend(ctx, 4); i++) {
    Tokens rest = entries.items[i];
    bool starts = take_kind(&rest, TOKEN_ARROW), accepts = take_star(&rest);
    Tokens state = take_count(&rest, kind_at(rest, 0) == TOKEN_NAME);
    accepts = take_star(&rest) || accepts;
    if (!state.count || (rest.count && !is_wrapped_in(rest, "("))) {
      state = entries.items[i];
    } else {
      if (starts)
        add_declaration(ctx, &found->plain, "start", state);
      if (accepts)
        add_declaration(ctx, &found->plain, "accept", state);
      add_roles(ctx, found, state, rest);
      if (rest.count > 3) // more than a role in brackets
        keep_aside(ctx, place_of(entries.items[i]), false);
    }
    if (names.count && state.count)
      PUSH(ctx, &names, made_token(TOKEN_COMMA, ",", place_of(state)));
    add_tokens_to(ctx, &names, state);
  }
  return (Tokens){names.items, names.count};
}

static bool is_in_a_rule(Context *ctx, TokenLines lines, const char *name) {
  for (int i = 0; i < lines.count && spend(ctx, 4); i++) {
    Rule rule;
    Tokens line = lines.items[i];
    if (!is_function_rule(line) && !is_arrow_rule(line) && !take_edge(&line, &rule))
      continue;
    for (int t = 0; t < lines.items[i].count; t++)
      if (same(lines.items[i].items[t].text, name))
        return true;
  }
  return false;
}

// Words that name another state, or say where to go, may be a move.
bool take_description(Context *ctx, Declarations *found, TokenLines lines, Tokens line) {
  if (line.count < 3 || (kind_at(line, 1) != TOKEN_EQUALS && kind_at(line, 1) != TOKEN_DASH &&
                         !same(line.items[1].text, "(")))
    return false;
  if (line.count == 3 && kind_at(line, 1) == TOKEN_EQUALS && is_keyword(line, 0, "q0 B") &&
      same(line.items[0].text, line.items[2].text))
    return true; // a part of the tuple has its usual name
  Tokens words = line, state = take_count(&words, 1);
  const char *name = state.items->text;
  if (!starts_name(state) || is_function_rule(line) || has_kind(line, TOKEN_ARROW))
    return false;
  bool has_word = false;
  for (int i = 0; i < words.count; i++) {
    const char *text = words.items[i].text;
    if (is_keyword(words, i, "stay stays loop loops call calls") ||
        (i && kind_at(words, i) == TOKEN_EQUALS && kind_at(words, i - 1) != TOKEN_CLOSE) ||
        (is_letter(*text) && *text == *name && is_digit(text[1])))
      return false;
    has_word = has_word || (is_letter(*text) && is_small(text[1]) && is_small(text[2]));
  }
  if (!has_word || !is_in_a_rule(ctx, lines, name))
    return false;
  keep_aside(ctx, place_of(line), true);
  int known = found->plain.count;
  add_roles(ctx, found, state, words);
  if (found->plain.count == known)
    note_at(ctx, place_of(line), "Passed over what this line says about %s.", name);
  return true;
}
