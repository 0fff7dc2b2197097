// Retells the PDA of a grammar as a table with a row per stack symbol: a move for each rule, and
// then one for each terminal that has to be matched.
#include "methods/pushdown/grammar_to_pda/steps.h"

#include "kinds/grammar/panels.h"
#include "kinds/pda/panels.h"
#include "kinds/pda/questions.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

// Past these sizes: a step per variable, no diagram, and a count at the end of a cell.
enum { MOST_RULES_TOLD = 30, MOST_MOVES_DRAWN = 16, MOST_IN_CELL = 6 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Grammar *grammar;
  const Pda *pda;
  Pda *draft;
  bool reads_first;
  Panel rules, table, diagram;
} Telling;

// Fills the cell that `moves` share.
static void show_cell(Telling *t, Ints moves) {
  Context *ctx = t->ctx;
  PdaMove move = t->pda->moves.items[moves.items[0]];
  int shown = moves.count > MOST_IN_CELL ? MOST_IN_CELL / 2 : moves.count;
  Strings pairs = {0};
  for (int i = 0; i < shown; i++)
    PUSH(ctx, &pairs, pda_result_text(ctx, t->pda, moves.items[i]));
  const char *text = join(ctx, pairs, ", ");
  if (shown < moves.count)
    text = format(ctx, "%s and %s more", text, number_text(ctx, moves.count - shown));
  mark(put_cell(t->table, move.pop.items[0], symbol_order(move.symbol), text), MARK_MADE);
}

static void show_edge(Telling *t, int move) {
  if (t->diagram.id)
    mark(put_pda_edge(t->diagram, t->pda, move), MARK_MADE);
}

// Those of the variable's rules, up to `last`, whose moves read `symbol`.
static Ints rules_reading(const Telling *t, int variable, int symbol, int last) {
  Ints rules = grammar_rules_of(t->grammar, variable), found = {0};
  for (int i = 0; i < rules.count && rules.items[i] <= last && spend(t->ctx, 1); i++)
    if (t->pda->moves.items[rules.items[i]].symbol == symbol)
      PUSH(t->ctx, &found, rules.items[i]);
  return found;
}

static void tell_normal_form(Telling *t, const Grammar *normal) {
  Context *ctx = t->ctx;
  t->rules = draw_grammar(t->trace, ROLE_INPUT, "gnf", "Normal form", normal);
  mark_variables(t->rules, normal, ints_range(ctx, grammar_variable_count(normal)), MARK_MADE);
  if (!normal->rules.count)
    step(t->trace, "normal form",
         "The grammar derives no word with a terminal in it, so its normal form has no rules.");
  else
    step(t->trace, "normal form",
         "In Greibach normal form, every body is one terminal and then only variables. Here that "
         "takes %s.",
         grammar_size_text(ctx, normal));
}

static void tell_empty_word(Telling *t, const Grammar *normal) {
  Ints added = grammar_rules_of(t->grammar, t->grammar->start);
  put_variable(t->rules, t->grammar, normal->start, "");
  mark(put_variable(t->rules, t->grammar, t->grammar->start, ""), MARK_MADE);
  for (int i = 0; i < added.count; i++)
    mark(put_rule(t->rules, t->grammar, added.items[i]), MARK_MADE);
  step(t->trace, "normal form",
       "The language holds the empty word, which the normal form has lost. A new start variable "
       "puts it back: %s. Its two moves will read nothing.",
       alternatives_text(t->ctx, t->grammar, added));
}

static void put_headings(Telling *t) {
  Context *ctx = t->ctx;
  bool *is_read = NEW_ARRAY(ctx, bool, LIMIT_SYMBOLS + 1);
  for (int i = 0; i < t->pda->moves.count && !failed(ctx); i++) {
    int symbol = t->pda->moves.items[i].symbol;
    if (!is_read[symbol_order(symbol)])
      put_column(t->table, symbol_order(symbol), symbol_text(ctx, symbol));
    is_read[symbol_order(symbol)] = true;
  }
  for (int top = 0; top < pda_stack_symbol_count(t->pda) && !failed(ctx); top++)
    put_row(t->table, top, stack_symbol_text(ctx, t->pda, top), 0);
}

static void tell_plan(Telling *t) {
  put_headings(t);
  if (t->diagram.id)
    mark(put_pda_state(t->diagram, t->pda, 0), MARK_MADE);
  mark(head_item(t->rules, t->grammar->start), MARK_READ);
  step(t->trace, "the plan",
       "The PDA has one state, %s, and accepts by empty stack. The stack holds what is still to be "
       "derived: at first, just %s.%s",
       pda_state_text(t->ctx, t->pda, 0), variable_text(t->ctx, t->grammar, t->grammar->start),
       t->pda->moves.count ? " The table has a row for each symbol that can be on top."
                           : " With no rules there are no moves.");
}

// The slip of mixing up the two methods.
static void add_reading_slip(Telling *t, Candidates *candidates, int rule) {
  Context *ctx = t->ctx;
  Ints body = rule_body(t->grammar, rule);
  if (!body.count || is_variable(body.items[0]))
    return;
  PdaMove move = t->pda->moves.items[rule];
  const char *first = symbol_text(ctx, body.items[0]);
  if (t->reads_first) {
    int stacked = pda_stack_symbol(ctx, t->draft, names_get(ctx->alphabet, body.items[0]));
    move.push = ints_joined(ctx, ints_of(ctx, stacked), move.push);
  }
  move.symbol = body.items[0];
  add_move_slip(ctx, candidates, t->draft, move,
                "That reads %s and pushes it too, so the one %s of the rule is counted twice.",
                first, first);
}

static void ask_rule(Telling *t, int rule) {
  Context *ctx = t->ctx;
  PdaMove move = t->pda->moves.items[rule], slip = move;
  const char *head = stack_text(ctx, t->pda, move.pop);
  Candidates candidates = {0};
  candidates_add(ctx, &candidates, pda_move_text(ctx, t->pda, rule), NULL);
  slip.push = ints_reversed(ctx, move.push);
  add_move_slip(ctx, &candidates, t->draft, slip,
                "That pushes the body backwards. The leftmost symbol is the top, and the "
                "symbol that is needed first must be on top.");
  add_reading_slip(t, &candidates, rule);
  slip.push = ints_joined(ctx, move.push, move.pop);
  add_move_slip(ctx, &candidates, t->draft, slip,
                "That leaves an extra %s on the stack. The body takes the place of %s.", head,
                head);
  slip = (PdaMove){.symbol = move.symbol, .pop = move.push, .push = move.pop};
  add_move_slip(ctx, &candidates, t->draft, slip,
                "That uses the rule from right to left. The head %s is what the move pops.", head);
  Question question = {
      .prompt = format(ctx, "Which move does the rule %s give?", rule_text(ctx, t->grammar, rule)),
      .hint = move.symbol == EPSILON
                  ? "The head is on top of the stack, and the body replaces it. The leftmost "
                    "symbol pushed ends up on top."
                  : "The terminal comes from the input, and the rest of the body replaces the "
                    "head on the stack.",
      .subject = rule_item(t->rules, t->grammar, rule)};
  ask_spelt_candidates(t->trace, question, candidates);
}

static void tell_rule(Telling *t, int rule) {
  Context *ctx = t->ctx;
  PdaMove move = t->pda->moves.items[rule];
  Ints sharing = rules_reading(t, t->grammar->rules.items[rule].head, move.symbol, rule);
  if (failed(ctx))
    return;
  ask_rule(t, rule);
  mark(rule_item(t->rules, t->grammar, rule), MARK_READ);
  show_cell(t, sharing);
  show_edge(t, rule);
  const char *top = stack_text(ctx, t->pda, move.pop);
  step(t->trace, t->reads_first ? "a move per rule" : "expanding",
       "For %s: with %s on top, read %s and %s.%s", rule_text(ctx, t->grammar, rule), top,
       move.symbol == EPSILON ? "nothing" : symbol_text(ctx, move.symbol),
       move.push.count ? format(ctx, "replace %s by %s", top, stack_text(ctx, t->pda, move.push))
                       : format(ctx, "just pop %s", top),
       sharing.count == 2 ? " The cell now offers a choice, and the PDA has to guess." : "");
}

static void tell_variable(Telling *t, int variable) {
  Context *ctx = t->ctx;
  Ints rules = grammar_rules_of(t->grammar, variable);
  for (int symbol = EPSILON; symbol < symbol_count(ctx) && spend(ctx, 1); symbol++) {
    Ints sharing = rules_reading(t, variable, symbol, INT32_MAX);
    if (sharing.count)
      show_cell(t, sharing);
  }
  ask_rule(t, rules.items[0]);
  mark(head_item(t->rules, variable), MARK_READ);
  step(t->trace, t->reads_first ? "a move per rule" : "expanding", "%s gives the move %s.%s",
       rule_text(ctx, t->grammar, rules.items[0]), pda_move_text(ctx, t->pda, rules.items[0]),
       rules.count == 1 ? ""
                        : format(ctx, " The rest of this row, %s, is made in the same way.",
                                 count_text(ctx, rules.count - 1, "more move")));
}

static void ask_match(Telling *t, int number) {
  Context *ctx = t->ctx;
  PdaMove move = t->pda->moves.items[number];
  const char *terminal = symbol_text(ctx, move.symbol);
  Candidates candidates = {0};
  candidates_add(ctx, &candidates, pda_move_text(ctx, t->pda, number), NULL);
  add_move_slip(ctx, &candidates, t->draft, (PdaMove){.symbol = EPSILON, .pop = move.pop},
                "That throws %s away without checking that the input has it.", terminal);
  move.push = move.pop;
  add_move_slip(ctx, &candidates, t->draft, move,
                "That puts %s back, so it would never leave the stack.", terminal);
  move.pop = (Ints){0};
  add_move_slip(ctx, &candidates, t->draft, move,
                "That pushes another %s. The one on the stack is a prediction, which the input has "
                "to use up.",
                terminal);
  Question question = {
      .prompt = format(ctx, "The terminal %s is on top of the stack. Which move deals with it?",
                       terminal),
      .hint = "A terminal on the stack says what the input must hold next."};
  ask_spelt_candidates(t->trace, question, candidates);
}

static void tell_matches(Telling *t) {
  Context *ctx = t->ctx;
  int first = t->grammar->rules.count, count = t->pda->moves.count - first;
  for (int number = first; number < first + count && !failed(ctx); number++) {
    show_cell(t, ints_of(ctx, number));
    show_edge(t, number);
    if (number > first)
      continue;
    ask_match(t, number);
    const char *terminal = symbol_text(ctx, t->pda->moves.items[number].symbol);
    step(t->trace, "matching",
         "A terminal on top must be the next input symbol. With %s on top, read %s and pop it.",
         terminal, terminal);
  }
  Strings others = {0};
  for (int number = first + 1; number < first + count && !failed(ctx); number++)
    PUSH(ctx, &others, symbol_text(ctx, t->pda->moves.items[number].symbol));
  if (others.count)
    step(t->trace, "matching",
         "Match %s in the same way. If the input holds any other symbol, there is no move, and "
         "that run ends.",
         join_and(ctx, others));
}

void narrate_grammar_pda(Trace *trace, const Grammar *source, const GrammarPda *made) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .grammar = made->grammar,
               .pda = made->pda,
               .draft = pda_copy(ctx, made->pda),
               .reads_first = made->normal != NULL,
               .rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, source),
               .table = table_panel(trace, ROLE_WORK, "table", "Moves", "top")};
  if (t.pda->moves.count <= MOST_MOVES_DRAWN)
    t.diagram = diagram_panel(trace, ROLE_RESULT, "pda", "PDA, by empty stack");
  if (t.reads_first) {
    mark(head_item(t.rules, source->start), MARK_READ);
    step(trace, "normal form",
         "A move can read a terminal and apply a rule at once, if every body begins with a "
         "terminal. So we first need the grammar in Greibach normal form.");
    tell_normal_form(&t, made->normal);
    if (made->grammar != made->normal)
      tell_empty_word(&t, made->normal);
  }
  tell_plan(&t);
  Ints heads = grammar_listed_variables(ctx, t.grammar);
  for (int i = 0; i < heads.count && !failed(ctx); i++) {
    Ints rules = grammar_rules_of(t.grammar, heads.items[i]);
    if (t.grammar->rules.count <= MOST_RULES_TOLD)
      for (int r = 0; r < rules.count; r++)
        tell_rule(&t, rules.items[r]);
    else if (rules.count)
      tell_variable(&t, heads.items[i]);
  }
  tell_matches(&t);
}
