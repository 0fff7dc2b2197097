// The canonical list of rules, and the model as JSON.
#include "kinds/pda/draft.h"

Strings written_stack_symbols(Context *ctx, const Pda *pda) {
  const bool *popped = pda_popped(ctx, pda);
  Strings written = {0};
  for (int symbol = 0; symbol < pda_stack_symbol_count(pda); symbol++) {
    const char *name = names_get(&pda->stack_symbols, symbol);
    bool at_risk =
        symbol != pda->stack_start && might_be_cut(ctx, &pda->stack_symbols, name, popped[symbol]);
    PUSH(ctx, &written, at_risk ? quote(ctx, name) : name_in_rules(ctx, name));
  }
  return written;
}

// Whether the rules alone would give the same states in the same order, and no warning.
static bool states_are_implied(Context *ctx, const Pda *pda) {
  Names found = {0};
  names_add(ctx, &found, names_get(&pda->states, pda->start));
  for (int i = 0; i < pda->moves.count; i++)
    names_add(ctx, &found, names_get(&pda->states, pda->moves.items[i].from));
  for (int state = 0; state < pda_state_count(pda); state++)
    if (pda_is_accepting(pda, state))
      names_add(ctx, &found, names_get(&pda->states, state));
  for (int i = 0; pda->by_empty_stack && i < pda->moves.count; i++)
    names_add(ctx, &found, names_get(&pda->states, pda->moves.items[i].to));
  Ints order = implied_order(ctx, &found);
  for (int state = 0; state < order.count; state++)
    if (!same(names_get(&found, order.items[state]), names_get(&pda->states, state)))
      return false;
  return order.count == pda_state_count(pda);
}

const char *written_stack(Context *ctx, Strings written, Ints symbols) {
  Strings parts = {0};
  for (int i = 0; i < symbols.count; i++)
    PUSH(ctx, &parts, written.items[symbols.items[i]]);
  return parts.count ? join(ctx, parts, " ") : ctx->conventions.empty_word;
}

const char *write_pda(Context *ctx, const Pda *pda) {
  Strings states = {0}, stack = written_stack_symbols(ctx, pda);
  for (int state = 0; state < pda_state_count(pda); state++)
    PUSH(ctx, &states, name_in_rules(ctx, names_get(&pda->states, state)));
  Text text = {0};
  text_add(ctx, &text, "pda");
  if (!states_are_implied(ctx, pda))
    text_addf(ctx, &text, "\nstates %s", join(ctx, states, " "));
  text_addf(ctx, &text, "\nstart %s\nstack %s\naccept%s", states.items[pda->start],
            stack.items[pda->stack_start], pda->by_empty_stack ? " by empty stack" : "");
  for (int state = 0; state < pda_state_count(pda); state++)
    if (pda_is_accepting(pda, state))
      text_addf(ctx, &text, " %s", states.items[state]);
  for (int i = 0; i < pda->moves.count && spend(ctx, 50); i++) {
    PdaMove move = pda->moves.items[i];
    text_addf(ctx, &text, "\n%s, %s, %s -> %s, %s", states.items[move.from],
              move.symbol == EPSILON ? ctx->conventions.empty_word
                                     : quote_if_needed(ctx, names_get(ctx->alphabet, move.symbol)),
              written_stack(ctx, stack, move.pop), states.items[move.to],
              written_stack(ctx, stack, move.push));
  }
  return text_string(&text);
}

void write_pda_json(Json *json, const Pda *pda) {
  Context *ctx = json->ctx;
  Ints accepting = pda->by_empty_stack ? (Ints){0} : ints_where(ctx, pda->accept, true);
  json_names(json, "states", &pda->states, ints_range(ctx, pda_state_count(pda)));
  json_string(json, "start", names_get(&pda->states, pda->start));
  json_string(json, "stackStart", names_get(&pda->stack_symbols, pda->stack_start));
  json_string(json, "acceptBy", pda->by_empty_stack ? "empty" : "final");
  json_names(json, "accept", &pda->states, accepting);
  json_array(json, "transitions");
  for (int i = 0; i < pda->moves.count && spend(ctx, 30); i++) {
    PdaMove move = pda->moves.items[i];
    json_object(json, NULL);
    json_string(json, "from", names_get(&pda->states, move.from));
    json_string(json, "read", move.symbol == EPSILON ? "" : names_get(ctx->alphabet, move.symbol));
    json_names(json, "pop", &pda->stack_symbols, move.pop);
    json_string(json, "to", names_get(&pda->states, move.to));
    json_names(json, "push", &pda->stack_symbols, move.push);
    json_end_object(json);
  }
  json_end_array(json);
}
