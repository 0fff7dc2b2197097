#include "algorithms/automata/subset.h"
#include "methods/call.h"
#include "methods/pumping/pieces/steps.h"
#include "reading/given_word.h"

enum { LONGEST_WORD = 200 };

static Word read_known_word(Call *call) {
  Context *ctx = call->ctx;
  const char *text = call_option(call, "word");
  Word word = word_read_given(ctx, text);
  const char *foreign = foreign_text(ctx, text, word, alphabet_text(ctx));
  if (foreign)
    fail(ctx, ERROR_REQUEST, "%s", foreign);
  return word;
}

static void run_pump_run(Call *call) {
  Context *ctx = call->ctx;
  const Fa *fa = call_drawn_fa(call);
  Word word = read_known_word(call);
  if (word.symbols.count > LONGEST_WORD)
    fail_limit(ctx, "symbols in a word", LONGEST_WORD);
  if (call->trace && fa && !fa_is_complete(ctx, fa))
    call->trace->preface = "The input was first made into a complete DFA.";
  const Dfa *dfa = fa ? fa_as_dfa(ctx, fa) : NULL;
  fa = dfa ? dfa_as_fa(ctx, dfa) : NULL;
  const FaRun *path = fa ? fa_run(ctx, fa, word) : NULL;
  if (!path)
    return;
  Repeat repeat = run_repeat(ctx, path);
  json_string(&call->facts, "verdict", path->accepted ? "accept" : "reject");
  write_pieces(&call->facts, word.symbols, (int[]){repeat.first, repeat.again},
               repeat.again ? 2 : 0);
  if (call->trace)
    narrate_run_repeat(call->trace, path, repeat);
}

const Method method_pump_run = {
    METHOD("pump-run", "The loop in a run", CHAPTER_PUMPING, run_pump_run), .inputs = {"Automaton"},
    .options = {{.name = "word", .label = "Word"}}};

enum { MOST_NODES = 300 };

static void run_pump_tree(Call *call) {
  Context *ctx = call->ctx;
  const Grammar *grammar = call_grammar(call, 0);
  Word word = read_known_word(call);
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

const Method method_pump_tree = {
    METHOD("pump-tree", "The repeated variable in a parse tree", CHAPTER_PUMPING, run_pump_tree),
    .inputs = {"Grammar"}, .options = {{.name = "word", .label = "Word"}}};
