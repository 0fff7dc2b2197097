#include "kinds/grammar/text.h"

enum { MOST_ALTERNATIVES = 6 };

const char *variable_text(Context *ctx, const Grammar *grammar, int variable) {
  return as_name(ctx, grammar_variable_name(grammar, variable));
}

static Strings variable_texts(Context *ctx, const Grammar *grammar, Ints variables) {
  Strings names = {0};
  for (int i = 0; i < variables.count && spend(ctx, 4); i++)
    PUSH(ctx, &names, variable_text(ctx, grammar, variables.items[i]));
  return names;
}

const char *variables_text(Context *ctx, const Grammar *grammar, Ints variables) {
  return join_and(ctx, variable_texts(ctx, grammar, variables));
}

const char *variable_set_text(Context *ctx, const Grammar *grammar, Ints variables) {
  if (!variables.count)
    return "∅";
  return format(ctx, "{%s}", join(ctx, variable_texts(ctx, grammar, variables), ", "));
}

const char *grammar_symbol_text(Context *ctx, const Grammar *grammar, int symbol) {
  return (is_variable(symbol) ? as_name : as_symbol)(ctx,
                                                     grammar_symbol_name(ctx, grammar, symbol));
}

static Strings symbol_texts(Context *ctx, const Grammar *grammar, Ints symbols) {
  Strings texts = {0};
  for (int at = 0; at < symbols.count && spend(ctx, 4); at++)
    PUSH(ctx, &texts, grammar_symbol_text(ctx, grammar, symbols.items[at]));
  return texts;
}

const char *symbols_text(Context *ctx, const Grammar *grammar, Ints symbols) {
  return join_and(ctx, symbol_texts(ctx, grammar, symbols));
}

const char *body_text(Context *ctx, const Grammar *grammar, Ints body) {
  return body.count ? join(ctx, symbol_texts(ctx, grammar, body), " ") : symbol_text(ctx, EPSILON);
}

const char *production_text(Context *ctx, const Grammar *grammar, Production rule) {
  return format(ctx, "%s → %s", variable_text(ctx, grammar, rule.head),
                body_text(ctx, grammar, rule.body));
}

const char *rule_text(Context *ctx, const Grammar *grammar, int rule) {
  return production_text(ctx, grammar, grammar->rules.items[rule]);
}

const char *alternatives_text(Context *ctx, const Grammar *grammar, Ints rules) {
  int shown = rules.count > MOST_ALTERNATIVES ? MOST_ALTERNATIVES - 2 : rules.count;
  Strings parts = {0};
  for (int i = 0; i < shown; i++)
    PUSH(ctx, &parts,
         i ? body_text(ctx, grammar, grammar->rules.items[rules.items[i]].body)
           : rule_text(ctx, grammar, rules.items[i]));
  const char *text = join(ctx, parts, " | ");
  if (shown == rules.count)
    return text;
  return format(ctx, "%s and %s more", text, number_text(ctx, rules.count - shown));
}

const char *grammar_size_text(Context *ctx, const Grammar *grammar) {
  return format(ctx, "%s and %s",
                count_text(ctx, grammar_listed_variables(ctx, grammar).count, "variable"),
                grammar->rules.count ? count_text(ctx, grammar->rules.count, "rule") : "no rules");
}
