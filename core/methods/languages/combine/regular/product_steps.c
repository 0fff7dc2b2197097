// Retells the product for a union, intersection or difference: the start, each cell row by row,
// and last the accepting pairs, which are all that differs between the three.

#include "kinds/fa/panels.h"
#include "methods/languages/combine/regular/samples.h"
#include "methods/languages/operands/pairs.h"
#include "trace/panels.h"

static const struct {
  const char *name, *wants, *rule;
} rules[] = {
    [PRODUCT_UNION] = {"union", "in either language, or in both",
                       "at least one of its states accepts"},
    [PRODUCT_INTERSECTION] = {"intersection", "in both languages", "both of its states accept"},
    [PRODUCT_DIFFERENCE] = {"difference", "in the first language but not in the second",
                            "its first state accepts and its second does not"},
};

const char *product_rule_text(ProductRule rule) {
  return rules[rule].rule;
}

const char *wrong_pair_text(Context *ctx, ProductRule rule, const char *pair, bool in_first,
                            bool in_second) {
  static const char *const verdicts[2][2] = {
      {"neither state accepts", "only the second state accepts"},
      {"only the first state accepts", "both states accept"}};
  return format(ctx, "In %s, %s. The %s takes the words that are %s, so this pair %s.", pair,
                verdicts[in_first][in_second], rules[rule].name, rules[rule].wants,
                product_accepts(rule, in_first, in_second) ? "accepts too" : "does not accept");
}

static void tell_cell(PairTable *t, Panel result, int number, int column_number) {
  int symbol = t->product->symbols.items[column_number], fresh = t->rows_found;
  const char *sentence = pair_table_cell(t, number, column_number);
  if (t->rows_found > fresh)
    mark(put_node(result, fresh, pair_text(t, fresh), 0), MARK_MADE);
  mark(put_move(result, (Move){number, symbol, dfa_next(&t->product->dfa, number, symbol)}),
       MARK_MADE);
  step(t->trace, "filling rows", "%s", sentence);
}

static void ask_accepting(PairTable *t, Panel result, Ints accepting) {
  ProductRule rule = t->product->rule;
  Choices *rows = choices_new(t->trace);
  for (int number = 0; number < t->rows_found && !failed(t->ctx); number++)
    choices_add(rows, pair_text(t, number), (Item[]){row(t->table, number), node(result, number)},
                2);
  Question question = {
      .prompt = format(t->ctx, "Which pairs accept, for the %s?", rules[rule].name),
      .hint = format(t->ctx, "The %s holds the words that are %s. Look for the double circles.",
                     rules[rule].name, rules[rule].wants)};
  int wrong = ask_set(t->trace, question, rows, accepting);
  if (wrong < 0)
    return;
  Pair pair = t->product->pairs.items[wrong];
  explain(t->trace, "%s",
          wrong_pair_text(t->ctx, rule, pair_text(t, wrong), t->first->accept.items[pair.first],
                          t->second->accept.items[pair.second]));
}

static void tell_accepting(PairTable *t, Panel result, const Fa *fa) {
  Ints accepting = fa_all_accepting(t->ctx, fa);
  ask_accepting(t, result, accepting);
  mark_states(t->machines, fa_all_accepting(t->ctx, t->first), MARK_READ);
  for (int state = 0; state < fa_state_count(t->second); state++)
    if (t->second->accept.items[state])
      mark(node(t->machines, fa_state_count(t->first) + state), MARK_READ);
  for (int number = 0; number < t->rows_found && !failed(t->ctx); number++) {
    Item in_table = put_row(t->table, number, pair_text(t, number), state_flags(fa, number));
    if (!fa->accept.items[number])
      continue;
    mark(in_table, MARK_MADE);
    mark(put_node(result, number, pair_text(t, number), state_flags(fa, number)), MARK_MADE);
  }
  step(t->trace, "accepting pairs",
       "Every row is full. For the %s, a pair accepts if %s: that is %s.",
       rules[t->product->rule].name, rules[t->product->rule].rule,
       share_text(t->ctx, accepting.count, t->rows_found, "pair"));
}

void narrate_product(Trace *trace, const Combination *combination) {
  const Product *product = combination->product;
  Panel machines = diagram_panel(trace, ROLE_INPUT, "machines", "The two machines");
  Panel table = state_table_panel(trace, ROLE_WORK, "pairs", "Pairs of states");
  Panel samples = samples_panel(trace, ROLE_WORK, combination);
  Panel result = diagram_panel(trace, ROLE_RESULT, "product", "Product");
  PairTable t = pair_table_begin(machines, table, product, combination->operands);
  step(trace, "the plan",
       "We want the words that are %s. So we run both machines at once: each new state is a pair, "
       "saying where each machine is.",
       rules[product->rule].wants);
  const char *sentence = pair_table_start(&t);
  mark(put_node(result, 0, pair_text(&t, 0), STATE_START), MARK_MADE);
  step(trace, "the start", "%s", sentence);
  for (int number = 0; number < t.rows_found; number++)
    for (int i = 0; i < product->symbols.count && !failed(t.ctx); i++)
      tell_cell(&t, result, number, i);
  tell_accepting(&t, result, combination->result);
  tell_result_sample(samples, combination);
}
