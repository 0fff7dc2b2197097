#include "languages/variable_reasons.h"

#include "kinds/grammar/text.h"

const char *quality(const Growth *rounds) {
  return rounds->goal == GOAL_ANY_WORD ? "generating" : "nullable";
}

int doubt_in(const Growth *rounds, Ints body, int round) {
  for (int at = 0; at < body.count; at++) {
    int symbol = body.items[at];
    if (!is_found(rounds, symbol) ||
        (is_variable(symbol) && rounds->round_of[variable_of(symbol)] >= round))
      return symbol;
  }
  return -1;
}

const char *reason_text(Context *ctx, const Growth *rounds, int variable) {
  int rule = rounds->reason[variable];
  const char *text = rule_text(ctx, rounds->grammar, rule);
  if (!rounds->grammar->rules.items[rule].body.count)
    return format(ctx, "there is the rule %s", text);
  if (rounds->round_of[variable] == 1)
    return format(ctx, "the body of %s holds no variable", text);
  return format(ctx, "every variable in the body of %s is %s", text, quality(rounds));
}

static const char *obstacle_text(Context *ctx, const Growth *rounds, int variable) {
  const Grammar *grammar = rounds->grammar;
  Ints rules = grammar_rules_of(grammar, variable);
  if (!rules.count)
    return "it has no rules";
  Strings doubts = {0};
  Names named = {0};
  for (int r = 0; r < rules.count && spend(ctx, 10); r++) {
    int symbol = doubt_in(rounds, grammar->rules.items[rules.items[r]].body, AFTER_ALL_ROUNDS);
    const char *text = grammar_symbol_text(ctx, grammar, symbol);
    if (names_add_new(ctx, &named, text))
      PUSH(ctx, &doubts, text);
  }
  const char *bodies = by_count(rules.count, "its only body", "each of its bodies");
  const char *failing = rounds->goal == GOAL_ANY_WORD ? "never turns into a word" : "cannot vanish";
  if (doubts.count == 1 && same(doubts.items[0], variable_text(ctx, grammar, variable)))
    return format(ctx, "%s holds %s again, so there is no getting rid of it", bodies,
                  doubts.items[0]);
  if (doubts.count > 3)
    return format(ctx, "%s holds a symbol that %s", bodies, failing);
  return format(ctx, "%s holds %s, which %s", bodies, join(ctx, doubts, " or "), failing);
}

const char *membership_text(Context *ctx, const Growth *rounds, int variable) {
  bool found = rounds->round_of[variable] > 0;
  return format(ctx, "%s is %s%s: %s", variable_text(ctx, rounds->grammar, variable),
                found ? "" : "not ", quality(rounds),
                (found ? reason_text : obstacle_text)(ctx, rounds, variable));
}

const char *reach_text(Context *ctx, const Useless *useless, int variable) {
  const Grammar *grammar = useless->finishing;
  const char *name = variable_text(ctx, grammar, variable);
  if (!ints_has(useless->reachable.members, variable))
    return format(ctx, "%s is not reachable: %snothing leads to it from %s", name,
                  grammar->rules.count < useless->generating.grammar->rules.count
                      ? "once the rules that never finish are gone, "
                      : "",
                  variable_text(ctx, grammar, grammar->start));
  if (variable == grammar->start)
    return format(ctx, "%s is reachable: every derivation starts there", name);
  return format(ctx, "%s is reachable, through %s", name,
                rule_text(ctx, grammar, useless->reachable.through[variable]));
}

const char *usefulness_text(Context *ctx, const Useless *useless, int variable) {
  if (!useless->generating.round_of[variable])
    return membership_text(ctx, &useless->generating, variable);
  return format(ctx, "%s, %s it derives a word", reach_text(ctx, useless, variable),
                ints_has(useless->reachable.members, variable) ? "and" : "although");
}
