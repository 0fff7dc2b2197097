// Which rules can carry a derivation on to its word, and why the others cannot.
#include "algorithms/grammars/binary_form.h"
#include "kinds/grammar/text.h"
#include "methods/grammars/derive/derive.h"

Ints working_rules(const Derivation *derivation, const Chart *chart) {
  Ints rules =
      grammar_rules_of(derivation->grammar, variable_of(derivation_next(derivation).symbol));
  Ints working = {0};
  for (int i = 0; i < rules.count && !failed(chart->ctx); i++) {
    Ints form = derivation_form_after(derivation, rules.items[i]);
    Fit fit = chart_fit(chart, form);
    if (fit.symbols == form.count && fit.reach == chart->word.count)
      PUSH(chart->ctx, &working, i);
  }
  return working;
}

// Each of these says what is wrong with a form, to follow "That gives …", or gives NULL.
typedef const char *Objection(const Chart *chart, Word word, Ints form);

static const char *never_finishes(const Chart *chart, Word word, Ints form) {
  (void)word;
  const Grammar *grammar = chart->parser->grammar;
  int stuck = variable_outside(form, grammar_generating(chart->ctx, grammar));
  if (stuck < 0)
    return NULL;
  return format(chart->ctx, ", and %s can never be turned into terminals alone.",
                variable_text(chart->ctx, grammar, stuck));
}

static const char *ends_too_soon(const Chart *chart, Word word, Ints form) {
  for (int at = 0; at < form.count; at++)
    if (is_variable(form.items[at]))
      return NULL;
  return format(chart->ctx, ". No variable is left to replace, and it is not %s.",
                stretch_text(chart->ctx, word, 0, word.symbols.count));
}

static const char *clash_at_end(const Chart *chart, Word word, Ints form, bool front) {
  Context *ctx = chart->ctx;
  int length = word.symbols.count;
  for (int size = 1; size <= form.count && size <= length; size++) {
    int symbol = form.items[front ? size - 1 : form.count - size];
    if (is_variable(symbol))
      break;
    if (symbol == word.symbols.items[front ? size - 1 : length - size])
      continue;
    Ints terminals = word_part(form, front ? 0 : form.count - size, front ? size : form.count);
    Word end = {terminals, names_of(ctx, ctx->alphabet, terminals)};
    const char *verb = front ? "begins" : "ends";
    return format(ctx, ", which %s with %s, but the word %s with %s. Terminals never change.", verb,
                  stretch_text(ctx, end, 0, size), verb,
                  stretch_text(ctx, word, front ? 0 : length - size, front ? size : length));
  }
  return NULL;
}

static const char *clashes(const Chart *chart, Word word, Ints form) {
  const char *clash = clash_at_end(chart, word, form, true);
  return clash ? clash : clash_at_end(chart, word, form, false);
}

static int occurrences(Ints symbols, int symbol) {
  int count = 0;
  for (int at = 0; at < symbols.count; at++)
    count += symbols.items[at] == symbol;
  return count;
}

static const char *has_spare_terminal(const Chart *chart, Word word, Ints form) {
  Context *ctx = chart->ctx;
  for (int at = 0; at < form.count && spend(ctx, form.count + word.symbols.count); at++) {
    int symbol = form.items[at];
    int held = occurrences(form, symbol), wanted = occurrences(word.symbols, symbol);
    if (is_variable(symbol) || held <= wanted)
      continue;
    const char *name = grammar_symbol_text(ctx, chart->parser->grammar, symbol);
    if (!wanted)
      return format(ctx, ", but the word has no %s, and a terminal never goes away.", name);
    return format(ctx, ", which has %d copies of %s. The word has only %d, and none can go away.",
                  held, name, wanted);
  }
  return NULL;
}

static const char *is_too_long(const Chart *chart, Word word, Ints form) {
  Context *ctx = chart->ctx;
  const BinaryForm *cut = binary_form(ctx, chart->parser->grammar);
  int least = 0, enough = 2 * word.symbols.count + 100;
  for (int at = 0; cut && at < form.count && least < enough; at++) {
    int symbol = form.items[at];
    least += is_variable(symbol) ? cut->parts.items[variable_of(symbol)].shortest : 1;
  }
  if (least <= word.symbols.count)
    return NULL;
  return format(ctx, ", which is too long: it makes at least %s, and the word has %d.",
                count_text(ctx, least < enough ? least : enough, "terminal"), word.symbols.count);
}

static const char *does_not_fit(const Chart *chart, Word word, Ints form) {
  Context *ctx = chart->ctx;
  const Grammar *grammar = chart->parser->grammar;
  Fit fit = chart_fit(chart, form);
  if (fit.symbols == form.count)
    return format(ctx, ". The most of the word that this can make is %s, which leaves %s over.",
                  stretch_text(ctx, word, 0, fit.reach),
                  stretch_text(ctx, word, fit.reach, word.symbols.count));
  form.count = fit.symbols + 1;
  return format(ctx, ". Whatever rules follow, %s cannot become the beginning of the word.",
                form_text(ctx, grammar, form, fit.symbols));
}

const char *rule_objection(const Derivation *derivation, const Chart *chart, Word word, int rule) {
  // The easiest to see for oneself comes first; the last always applies.
  static Objection *const objections[] = {never_finishes,     ends_too_soon, clashes,
                                          has_spare_terminal, is_too_long,   does_not_fit};
  Context *ctx = chart->ctx;
  Ints form = derivation_form_after(derivation, rule);
  const char *objection = NULL;
  for (int i = 0; !objection; i++)
    objection = objections[i](chart, word, form);
  return format(ctx, "%s gives %s%s", rule_text(ctx, derivation->grammar, rule),
                form_text(ctx, derivation->grammar, form, derivation_place(derivation)), objection);
}
