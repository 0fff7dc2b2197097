// Reads a PDA: a list of rules like `q0, a, Z0 -> q0, Z Z0`, with a `stack` line.
#include "kinds/pda/draft.h"

static const char *const rule_shape =
    "A rule looks like “q0, a, Z0 -> q1, Z Z0” or “δ(q0, a, Z0) = {(q1, Z Z0)}”.";

// One pair, `q1, Z Z0`.
static bool read_result(Context *ctx, PdaDraft *draft, Rule rule, StackWords pop, Tokens pair) {
  if (!starts_name(pair))
    return fail_at(ctx, place_of(pair.count ? pair : rule.targets),
                   "Expected the state that this move goes to. %s", rule_shape);
  rule.targets = take_term(&pair);
  if (kind_at(rule.targets, 0) != TOKEN_NAME && !same(rule.targets.items->text, "[") &&
      !same(rule.targets.items->text, "("))
    return fail_at(ctx, place_of(rule.targets), "Expected a state here. %s", rule_shape);
  if (kind_at(pair, 0) == TOKEN_OPEN && kind_at(rule.targets, 0) == TOKEN_OPEN)
    return fail_at(ctx, place_after(rule.targets), "Put a comma between two pairs.");
  if (!take_kind(&pair, TOKEN_COMMA) || !pair.count)
    return fail_at(ctx, place_after(rule.targets),
                   "Expected a comma and what the move pushes. To push nothing, write %s.",
                   ctx->conventions.empty_word);
  TokenLines fields = split_at(ctx, pair, TOKEN_COMMA);
  if (fields.count > 1)
    return fail_at(ctx, place_of(pair),
                   "Put spaces between the symbols that a move pushes, not commas. For a choice "
                   "of moves, write a rule for each.");
  PUSH(ctx, &draft->list.rules, rule);
  PUSH(ctx, &draft->changes, (StackChange){.pop = pop, .push = stack_words(ctx, pair)});
  return !failed(ctx);
}

static bool read_moves(Context *ctx, PdaDraft *draft, Rule rule) {
  TokenLines fields = split_at(ctx, rule.reads, TOKEN_COMMA);
  Tokens symbol = fields.items[0];
  if (symbol.count != 1 ||
      (kind_at(symbol, 0) != TOKEN_NAME && kind_at(symbol, 0) != TOKEN_EMPTY_WORD))
    return fail_at(ctx, place_of(symbol.count ? symbol : rule.reads),
                   "A move reads one symbol, or %s for none. %s", ctx->conventions.empty_word,
                   rule_shape);
  if (fields.count < 2 || !fields.items[1].count)
    return fail_at(ctx, place_after(symbol),
                   "Expected a comma and what the move pops. To pop nothing, write %s.",
                   ctx->conventions.empty_word);
  if (fields.count > 2)
    return fail_at(ctx, place_after(fields.items[1]), "Expected the arrow here. %s", rule_shape);
  rule.reads = symbol;
  StackWords pop = stack_words(ctx, fields.items[1]);
  if (!rule.targets.count)
    return fail_at(ctx, place_after(rule.line), "Expected the state that this move goes to.");
  TokenLines pairs = rule_results(ctx, rule);
  for (int i = 0; i < pairs.count && !failed(ctx); i++)
    read_result(ctx, draft, rule, pop, pairs.items[i]);
  return !failed(ctx);
}

static bool read_draft(Context *ctx, MachineText text, PdaDraft *draft) {
  RuleList *list = &draft->list;
  *list = text.moves.list;
  list->shape = rule_shape;
  for (int i = 0; i < text.statements.count && !failed(ctx); i++)
    if (!take_pda_setting(ctx, draft, text.statements.items[i]))
      read_statement(ctx, in_usual_form(ctx, text.statements.items[i]), list);
  if (text.moves.ends.count)
    fail_at(ctx, place_of(text.moves.ends.items[0]),
            "Expected a move like (q1, Z) here. To accept, go to a state that is marked with *.");
  draft->by_final_state = list->accept.count > 0;
  RuleList written = *list;
  list->rules = (RuleList){0}.rules;
  for (int i = 0; i < written.rules.count && !failed(ctx); i++) {
    RuleList plain = {0};
    if (has_label(ctx, written.rules.items[i]))
      pda_form.read_label(ctx, written.rules.items[i], &plain);
    else
      read_moves(ctx, draft, written.rules.items[i]);
    for (int r = 0; r < plain.rules.count && !failed(ctx); r++)
      read_moves(ctx, draft, plain.rules.items[r]);
  }
  settle_stand_ins(ctx, draft);
  return !failed(ctx);
}

static Ints stack_string(Context *ctx, Pda *pda, Strings names) {
  Ints symbols = {0};
  for (int i = 0; i < names.count; i++)
    PUSH(ctx, &symbols, pda_stack_symbol(ctx, pda, names.items[i]));
  return symbols;
}

static void add_moves(Context *ctx, PdaDraft *draft, const Roster *states, Pda *pda) {
  StackLexicon lexicon = {0};
  for (int i = 0; i < pda_stack_symbol_count(pda); i++)
    names_add(ctx, &lexicon.known, names_get(&pda->stack_symbols, i));
  int count = draft->changes.count;
  for (int i = 0; i < count; i++) {
    learn_sure_symbols(ctx, &lexicon, draft->changes.items[i].pop, true);
    learn_sure_symbols(ctx, &lexicon, draft->changes.items[i].push, false);
  }
  Strings *pops = NEW_ARRAY(ctx, Strings, count);
  for (int i = 0; i < count; i++)
    pops[i] = cut_stack_words(ctx, &lexicon, draft->changes.items[i].pop, true);
  for (int i = 0; i < count; i++) {
    Rule rule = draft->list.rules.items[i];
    PdaMove move = {.from = listed_state(ctx, states, rule.from),
                    .symbol = symbol_read_by(ctx, rule)};
    move.to = listed_state(ctx, states, rule.targets);
    move.pop = stack_string(ctx, pda, pops[i]);
    StackChange *change = &draft->changes.items[i];
    change->pushed = cut_stack_words(ctx, &lexicon, change->push, false);
    move.push = stack_string(ctx, pda, change->pushed);
    if (failed(ctx))
      return;
    if (pda_add_move(ctx, pda, move) == draft->places.count)
      PUSH(ctx, &draft->places, place_of(rule.from));
  }
}

// Without a `stack` line: the one symbol that is popped, but never pushed by a move that does not
// pop it. -1 if there is none, -2 if there are several.
static int evident_bottom(Context *ctx, const Pda *pda) {
  const bool *popped = pda_popped(ctx, pda);
  bool *introduced = NEW_ARRAY(ctx, bool, pda_stack_symbol_count(pda));
  for (int i = 0; i < pda->moves.count; i++) {
    PdaMove move = pda->moves.items[i];
    for (int p = 0; p < move.push.count; p++)
      if (!move.pop.count || move.push.items[p] != move.pop.items[move.pop.count - 1])
        introduced[move.push.items[p]] = true;
  }
  int bottom = -1;
  for (int symbol = 0; symbol < pda_stack_symbol_count(pda); symbol++)
    if (popped[symbol] && !introduced[symbol])
      bottom = bottom == -1 ? symbol : -2;
  return bottom;
}

static bool can_start_bare(const Pda *pda) {
  if (pda->start < 0)
    return true;
  Ints moves = pda->moves_of.items[pda->start];
  for (int i = 0; i < moves.count; i++)
    if (!pda->moves.items[moves.items[i]].pop.count)
      return true;
  return !moves.count;
}

// Some books start with an empty stack. A symbol that no move touches comes to the same, unless
// the machine accepts by empty stack.
static void choose_stack_start(Context *ctx, Pda *pda, Tokens stack_line, Place place) {
  int bottom = stack_line.count ? -1 : evident_bottom(ctx, pda);
  if (bottom >= 0) {
    pda->stack_start = bottom;
    note_at(ctx, (Place){0}, "There is no “stack” line, so the stack starts with %s.",
            names_get(&pda->stack_symbols, bottom));
  } else if (bottom == -1 && !pda->by_empty_stack && can_start_bare(pda)) {
    pda->stack_start = pda_fresh_stack_symbol(ctx, pda, "Z0");
    note_at(ctx, (Place){0}, "The stack starts with %s, which no move touches.",
            names_get(&pda->stack_symbols, pda->stack_start));
  } else {
    fail_at(ctx, stack_line.count ? place_of(stack_line) : place,
            "The stack needs a symbol to start with. Name it in a line like “stack Z0”.");
  }
}

// With no `accept` line, a PDA that can never empty its stack must be meant to accept in a state.
// It is a dead end that is named so; any other one is only offered.
static bool imply_accepting(Context *ctx, PdaDraft *draft, Pda *pda) {
  int bottom = draft->stack_start.count ? pda->stack_start : evident_bottom(ctx, pda);
  if (pda->by_empty_stack && (bottom == -2 || pda_can_remove(pda, bottom)))
    return false;
  bool found = false;
  Strings others = {0};
  for (int state = 0; state < pda_state_count(pda); state++) {
    const char *name = names_get(&pda->states, state);
    if (pda->moves_of.items[state].count || state == pda->start)
      continue;
    if (!is_one_of(name, accepting_names) && !is_one_of(name, "f halt")) {
      PUSH(ctx, &others, name_in_rules(ctx, name));
      continue;
    }
    pda->by_empty_stack = false;
    pda->accept.items[state] = found = true;
    note_at(ctx, (Place){0}, "There is no “accept” line, so %s is taken to accept.", name);
  }
  if (!pda->by_empty_stack || others.count != 1)
    return found;
  warn_at(ctx, (Place){0}, "No move empties the stack, so no word is accepted. Should %s accept?",
          *others.items);
  offer_fix(ctx, draft->top, format(ctx, "accept %s\n", *others.items));
  return false;
}

static void note_acceptance(Context *ctx, const PdaDraft *draft, Ints accepting) {
  if (!draft->by_empty_stack && !draft->by_final_state)
    note_at(ctx, (Place){0}, "There is no “accept” line, so this PDA accepts by empty stack.");
  else if (draft->by_empty_stack && accepting.count)
    note_at(ctx, (Place){0}, "This PDA accepts by empty stack, so accepting states play no part.");
  else if (!draft->by_empty_stack && !accepting.count) {
    warn_at(ctx, (Place){0},
            "No state is marked as accepting, so no word is accepted. Did you mean “accept by "
            "empty stack”?");
    offer_fix(ctx, draft->top, "accept by empty stack\n");
  }
}

Pda *read_pda(Context *ctx, const char *text) {
  TokenLines lines = {0};
  PdaDraft draft = {0};
  if (!tokenize_with_signs(ctx, text, &lines))
    return NULL;
  MachineText written = machine_text(ctx, &pda_form, lines);
  if (!read_draft(ctx, written, &draft))
    return NULL;
  if (!lines.count) {
    fail_at(ctx, (Place){1, 1, 1}, "There is nothing to read yet.");
    return NULL;
  }
  draft.top = written.top;
  Pda *pda = NEW(ctx, Pda);
  pda->by_empty_stack = draft.by_empty_stack || !draft.by_final_state;
  ListedStates states = {0};
  find_symbols(ctx, &draft.list);
  if (!find_states(ctx, &draft.list, lines.items[0], pda->by_empty_stack, &states))
    return NULL;
  pda->start = states.start;
  for (int state = 0; state < names_count(&states.roster.names); state++)
    pda_state(ctx, pda, names_get(&states.roster.names, state));
  for (int i = 0; i < states.accepting.count; i++)
    pda->accept.items[states.accepting.items[i]] = !pda->by_empty_stack || ctx->sketching;

  if (draft.stack_start.count)
    pda->stack_start = pda_stack_symbol(ctx, pda, draft.stack_start.items->text);
  for (int i = 0; i < draft.declared.count; i++)
    pda_stack_symbol(ctx, pda, draft.declared.items[i].text);
  add_moves(ctx, &draft, &states.roster, pda);
  bool is_unsaid = !draft.by_final_state || (draft.says_by_final_state && !states.accepting.count);
  bool is_implied =
      !draft.by_empty_stack && is_unsaid && !failed(ctx) && imply_accepting(ctx, &draft, pda);
  if (!is_implied)
    note_acceptance(ctx, &draft, states.accepting);
  if (!draft.stack_start.count && !failed(ctx))
    choose_stack_start(ctx, pda, draft.stack_line, lines.items[0].items->place);
  pda->places = draft.places.items;
  pda->lines_depend = written.lines_depend;
  if (!failed(ctx) && !ctx->sketching)
    doubt_pda(ctx, &draft, pda);
  return failed(ctx) ? NULL : pda;
}
