#include "methods/call.h"
#include "practice/pumping/pieces_steps.h"
#include "reading/word.h"

enum { MOST_NODES = 300 };

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Grammar *grammar = call_grammar(call, 0);
  Word word = word_read(ctx, call_option(call, "word"));
  const Chart *chart =
      grammar ? earley_parse(ctx, earley_parser(ctx, grammar), word.symbols) : NULL;
  if (chart && !chart->accepted)
    fail(ctx, ERROR_REQUEST, "The grammar cannot derive this word, so it has no parse tree.");
  Tree tree = chart && chart->accepted ? parse_tree(chart) : (Tree){0};
  if (tree.count > MOST_NODES)
    fail_limit(ctx, "nodes in a parse tree", MOST_NODES);
  if (failed(ctx) || !tree.count)
    return;
  Repeat repeat = tree_repeat(tree);
  TreeNode upper = tree.items[repeat.first], lower = tree.items[repeat.again];
  write_pieces(&call->facts, word.symbols, (int[]){upper.from, lower.from, lower.to, upper.to},
               repeat.again ? 4 : 0);
  if (call->trace)
    narrate_tree_repeat(call->trace, grammar, tree, word, repeat);
}

const Operation operation_pump_tree = {
    .name = "pump-tree",
    .title = "The repeated variable in a parse tree",
    .inputs = {"Grammar"},
    .options = {{.name = "word", .label = "Word"}},
    .run = run,
};
