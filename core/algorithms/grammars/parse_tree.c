#include "algorithms/grammars/parse_tree.h"

// One way for a variable to derive part of the word: symbol i of the rule's body derives the part
// from cuts[i] up to cuts[i + 1].
typedef struct {
  int variable, from, to;
  int tried; // how many of the variable's rules
  int rule;
  Ints cuts; // empty before the first way is found
} Split;

typedef struct {
  const Chart *chart;
  int *seen, search; // for each variable, the last search that met it
} Builder;

static Ints body_of(const Chart *chart, int rule) {
  return rule_body(chart->parser->grammar, rule);
}

static Split splits_of(int symbol, int from, int to) {
  return (Split){.variable = variable_of(symbol), .from = from, .to = to};
}

// Every item of the chart has a cut, so this never meets a dead end.
static void cut_before(const Chart *chart, Split *split, int dot) {
  for (int *cuts = split->cuts.items; dot > 0; dot--)
    cuts[dot - 1] = chart_cut(chart, split->rule, dot, split->from, cuts[dot], cuts[dot] + 1);
}

static void take_rule(const Chart *chart, Split *split, int rule) {
  split->rule = rule;
  split->cuts.count = 0;
  for (int at = 0; at <= body_of(chart, rule).count; at++)
    PUSH(chart->ctx, &split->cuts, split->to);
  cut_before(chart, split, split->cuts.count - 1);
}

static bool next_split(const Chart *chart, Split *split) {
  for (int dot = 2; dot < split->cuts.count && spend(chart->ctx, 4); dot++) {
    int *cuts = split->cuts.items;
    int cut = chart_cut(chart, split->rule, dot, split->from, cuts[dot], cuts[dot - 1]);
    if (cut >= 0) {
      cuts[dot - 1] = cut;
      cut_before(chart, split, dot - 1);
      return true;
    }
  }
  Ints rules = grammar_rules_of(chart->parser->grammar, split->variable);
  while (split->tried < rules.count && spend(chart->ctx, 4)) {
    int rule = rules.items[split->tried++];
    if (chart_has_item(chart, rule, body_of(chart, rule).count, split->from, split->to)) {
      take_rule(chart, split, rule);
      return true;
    }
  }
  return false;
}

// The variable of the body that is left with the whole of a part that is not empty, or -1.
static int heir_of(const Chart *chart, const Split *split) {
  Ints body = body_of(chart, split->rule);
  for (int at = 0; at < body.count; at++)
    if (is_variable(body.items[at]) && split->cuts.items[at] == split->from &&
        split->cuts.items[at + 1] == split->to)
      return body.items[at];
  return -1;
}

// Handing the whole part to one variable can go on for ever. So search breadth first for the
// nearest variable that really divides it, and take the first step towards that one.
static Split shortest_split(Builder *builder, TreeNode node) {
  const Chart *chart = builder->chart;
  Context *ctx = chart->ctx;
  Split split = splits_of(node.symbol, node.from, node.to);
  if (node.from == node.to) {
    take_rule(chart, &split, chart->parser->nullable.reason[split.variable]);
    return split;
  }
  Ints queue = ints_of(ctx, node.symbol);
  VEC(Split) first_steps = {0}; // towards each later member of the queue
  builder->seen[split.variable] = ++builder->search;
  for (int i = 0; i < queue.count; i++)
    for (split = splits_of(queue.items[i], node.from, node.to); next_split(chart, &split);) {
      int heir = heir_of(chart, &split);
      Split first_step = i ? first_steps.items[i - 1] : split;
      if (heir < 0)
        return first_step;
      if (builder->seen[variable_of(heir)] == builder->search)
        continue;
      builder->seen[variable_of(heir)] = builder->search;
      first_step.cuts = ints_copy(ctx, first_step.cuts);
      PUSH(ctx, &queue, heir);
      PUSH(ctx, &first_steps, first_step);
    }
  return split; // the call has failed
}

// Node number `changed`, if there is one, is split by `change`.
static Tree build_tree(const Chart *chart, int changed, Split change) {
  Context *ctx = chart->ctx;
  const Grammar *grammar = chart->parser->grammar;
  Builder builder = {chart, NEW_ARRAY(ctx, int, grammar_variable_count(grammar)), 0};
  Tree tree = {0};
  PUSH(ctx, &tree, (TreeNode){variable_symbol(grammar->start), -1, 0, chart->word.count, -1, 0});
  for (int i = 0; i < tree.count; i++) {
    if (!is_variable(tree.items[i].symbol))
      continue;
    Split split = i == changed ? change : shortest_split(&builder, tree.items[i]);
    if (!spend(ctx, 20 + split.cuts.count))
      break;
    tree.items[i].rule = split.rule;
    tree.items[i].first_child = tree.count;
    Ints body = body_of(chart, split.rule);
    for (int at = 0, *cuts = split.cuts.items; at < body.count; at++)
      PUSH(ctx, &tree, (TreeNode){body.items[at], i, cuts[at], cuts[at + 1], -1, 0});
  }
  return tree;
}

Tree parse_tree(const Chart *chart) {
  return build_tree(chart, -1, (Split){0});
}

static bool splits_alike(Tree tree, TreeNode node, const Split *split) {
  if (node.rule != split->rule)
    return false;
  for (int at = 0; at + 1 < split->cuts.count; at++)
    if (tree.items[node.first_child + at].from != split->cuts.items[at])
      return false;
  return true;
}

// Where two trees first differ, they split the same node in two ways.
Tree other_parse_tree(const Chart *chart, Tree first) {
  for (int i = 0; i < first.count && !failed(chart->ctx); i++) {
    TreeNode node = first.items[i];
    if (node.rule < 0)
      continue;
    for (Split split = splits_of(node.symbol, node.from, node.to); next_split(chart, &split);)
      if (!splits_alike(first, node, &split))
        return build_tree(chart, i, split);
  }
  return (Tree){0};
}

// Gives each variable A a twin that derives the prefixes of A's words: its bodies are A's, cut
// short anywhere, with a twin for the last symbol. `sources` gets the rule behind each rule.
static const Grammar *prefix_grammar(Context *ctx, const Parser *parser, Ints *sources) {
  const Grammar *grammar = parser->grammar;
  int twin = grammar_variable_count(grammar);
  Grammar *prefixes = grammar_copy(ctx, grammar);
  for (int variable = 0; variable < twin; variable++)
    grammar_fresh_variable(ctx, prefixes, grammar_variable_name(grammar, variable));
  prefixes->start += twin;
  *sources = ints_range(ctx, grammar->rules.count);
  for (int rule = 0; rule < grammar->rules.count; rule++) {
    Production whole = grammar->rules.items[rule];
    Ints body = ints_copy(ctx, whole.body);
    for (; parser->usable[rule] && body.count && spend(ctx, body.count); body.count--) {
      if (is_variable(body.items[body.count - 1]))
        body.items[body.count - 1] += twin;
      if (grammar_add_rule(ctx, prefixes, whole.head + twin, body) == sources->count)
        PUSH(ctx, sources, rule);
    }
  }
  return prefixes;
}

Tree prefix_tree(const Chart *chart) {
  Context *ctx = chart->ctx;
  Ints sources, prefix = {chart->word.items, chart->matched, chart->matched};
  const Grammar *prefixes = prefix_grammar(ctx, chart->parser, &sources);
  const Chart *parsed =
      failed(ctx) ? NULL : earley_parse(ctx, earley_parser(ctx, prefixes), prefix);
  Tree cut_short = parsed ? parse_tree(parsed) : (Tree){0}, tree = {0};
  Ints models = ints_of(ctx, 0); // for each node, its place in `cut_short`, or -1
  PUSH(ctx, &tree, (TreeNode){variable_symbol(chart->parser->grammar->start), -1, .rule = -1});
  for (int i = 0; i < tree.count && spend(ctx, 10); i++) {
    if (models.items[i] < 0)
      continue;
    TreeNode model = cut_short.items[models.items[i]];
    tree.items[i].from = model.from;
    tree.items[i].to = model.to;
    if (model.rule < 0)
      continue;
    tree.items[i].rule = sources.items[model.rule];
    tree.items[i].first_child = tree.count;
    Ints body = body_of(chart, sources.items[model.rule]);
    for (int at = 0; at < body.count; at++) {
      PUSH(ctx, &tree, (TreeNode){body.items[at], i, prefix.count, prefix.count, -1, 0});
      PUSH(ctx, &models, at < body_of(parsed, model.rule).count ? model.first_child + at : -1);
    }
  }
  return tree;
}

// Depth first: the leaves, or else the other nodes.
static Ints walk(Context *ctx, const Grammar *grammar, Tree tree, Order order, bool leaves) {
  Ints nodes = {0}, stack = ints_of(ctx, 0);
  while (stack.count && spend(ctx, 4)) {
    int number = stack.items[--stack.count];
    TreeNode node = tree.items[number];
    if ((node.rule < 0) == leaves)
      PUSH(ctx, &nodes, number);
    int count = node.rule < 0 ? 0 : rule_body(grammar, node.rule).count;
    for (int at = 0; at < count; at++)
      PUSH(ctx, &stack, node.first_child + (order == LEFTMOST ? count - 1 - at : at));
  }
  return nodes;
}

Ints derivation_order(Context *ctx, const Grammar *grammar, Tree tree, Order order) {
  return walk(ctx, grammar, tree, order, false);
}

Ints tree_leaves(Context *ctx, const Grammar *grammar, Tree tree) {
  return walk(ctx, grammar, tree, LEFTMOST, true);
}
