#include "languages/explain.h"

#include "algorithms/grammars/combine.h"
#include "algorithms/grammars/parse_tree.h"
#include "kinds/grammar/text.h"

enum { MOST_SYMBOLS_SHOWN = 36 };

Ints derivation_rules(Context *ctx, const Grammar *grammar, Ints word) {
  Ints rules = {0};
  const Chart *chart = earley_parse(ctx, earley_parser(ctx, grammar), word);
  if (!chart || !chart->accepted)
    return rules;
  Tree tree = parse_tree(chart);
  Ints order = failed(ctx) ? (Ints){0} : derivation_order(ctx, grammar, tree, LEFTMOST);
  for (int i = 0; i < order.count; i++)
    PUSH(ctx, &rules, tree.items[order.items[i]].rule);
  return rules;
}

// The form must have a variable.
static Ints with_leftmost_replaced(Context *ctx, Ints form, Ints body) {
  int at = 0;
  while (!is_variable(form.items[at]))
    at++;
  return spliced(ctx, form, at, body);
}

const char *derivation_text(Context *ctx, const Grammar *grammar, Ints word) {
  Ints rules = derivation_rules(ctx, grammar, word);
  Ints form = ints_of(ctx, variable_symbol(grammar->start));
  Text text = {0};
  text_add(ctx, &text, body_text(ctx, grammar, form));
  for (int i = 0, shown = word.count; i < rules.count - 1; i++) {
    form = with_leftmost_replaced(ctx, form, grammar->rules.items[rules.items[i]].body);
    shown += form.count + 1;
    if (shown > MOST_SYMBOLS_SHOWN) {
      text_add(ctx, &text, " ⇒ …");
      break;
    }
    text_addf(ctx, &text, " ⇒ %s", body_text(ctx, grammar, form));
  }
  return format(ctx, "%s ⇒ %s", text_string(&text), word_text(ctx, word));
}

// How many of the word's first symbols it takes to rule out every word; 0 if they never do.
static int symbols_to_rule_out(Context *ctx, const Grammar *grammar, Ints word) {
  const Chart *chart = grammar ? earley_parse(ctx, earley_parser(ctx, grammar), word) : NULL;
  if (!chart || !word.count || chart->matched == word.count)
    return 0;
  return chart->matched < 0 ? 1 : chart->matched + 1;
}

const char *impossible_affix(Context *ctx, const Grammar *grammar, Ints word) {
  return affix_text(
      ctx, word, symbols_to_rule_out(ctx, grammar, word),
      symbols_to_rule_out(ctx, grammar_reversed(ctx, grammar), ints_reversed(ctx, word)));
}
