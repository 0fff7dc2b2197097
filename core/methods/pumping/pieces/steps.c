#include "methods/pumping/pieces/steps.h"

#include "kinds/fa/panels.h"
#include "kinds/grammar/panels.h"
#include "methods/grammars/derive/panels.h"
#include "methods/pumping/game/splits.h"

void write_pieces(Json *facts, Ints word, const int *cuts, int count) {
  json_bool(facts, "repeats", count);
  json_array(facts, "pieces");
  for (int i = 0; count && i <= count; i++)
    json_string(facts, NULL,
                word_plain(facts->ctx,
                           word_part(word, i ? cuts[i - 1] : 0, i < count ? cuts[i] : word.count)));
  json_end_array(facts);
}

static const char *put_piece(Panel lines, int number, const char *name, Word word, int from, int to,
                             const char *note) {
  Context *ctx = lines.trace->ctx;
  const char *text = stretch_text(ctx, word, from, to);
  mark(put_line(lines, number, format(ctx, "%s =", as_name(ctx, name)), text, note), MARK_MADE);
  return text;
}

static void mark_letters(Panel strip, int from, int to, Mark kind) {
  for (int at = from; at < to; at++)
    mark(letter(strip, at), kind);
}

static int state_at(const FaRun *run, int position) {
  return run->path.items[position].items[0];
}

Repeat run_repeat(Context *ctx, const FaRun *run) {
  int *seen = NEW_ARRAY(ctx, int, fa_state_count(run->fa)); // position + 1
  for (int at = 0; at < run->path.count; at++) {
    if (seen[state_at(run, at)])
      return (Repeat){seen[state_at(run, at)] - 1, at};
    seen[state_at(run, at)] = at + 1;
  }
  return (Repeat){0};
}

static void mark_path(Panel diagram, const FaRun *run, int from, int to, Mark kind) {
  for (int at = from; at < to; at++)
    mark(move_edge(diagram,
                   (Move){state_at(run, at), run->word.symbols.items[at], state_at(run, at + 1)}),
         kind);
}

static void tell_until_repeat(Panel strip, Panel diagram, Panel lines, const FaRun *run,
                              Repeat repeat) {
  Trace *trace = diagram.trace;
  Context *ctx = trace->ctx;
  Strings visited = {0};
  Choices *states = state_choices(diagram, run->fa);
  int last = repeat.again ? repeat.again : run->word.symbols.count;
  for (int at = 0; at <= last && !failed(ctx); at++) {
    const char *name = state_text(ctx, run->fa, state_at(run, at));
    PUSH(ctx, &visited, name);
    mark(put_line(lines, 0, "run:", join(ctx, visited, " "), ""), MARK_MADE);
    mark(node(diagram, state_at(run, at)), MARK_MADE);
    if (!at) {
      step(trace, "the run", "This DFA has %s. A run on %s makes %s, counting the start, %s.",
           count_text(ctx, fa_state_count(run->fa), "state"),
           count_text(ctx, run->word.symbols.count, "symbol"),
           count_text(ctx, run->path.count, "stop"), name);
      continue;
    }
    Question question = {.prompt = "Which is the first state that the run will visit twice?",
                         .hint = "Follow the word from the start, and list the states."};
    int wrong = at == 1 && repeat.again
                    ? ask_one(trace, question, states, state_at(run, repeat.again))
                    : -1;
    if (wrong >= 0)
      explain(trace, "The first %s already end in a state seen before, and it is not %s.",
              count_text(ctx, repeat.again, "move"), state_text(ctx, run->fa, wrong));
    const char *symbol = stretch_text(ctx, run->word, at - 1, at);
    mark(put_letter(strip, at - 1, symbol, true), MARK_READ);
    mark_path(diagram, run, at - 1, at, MARK_READ);
    step(trace, "the run", "On %s it goes to %s, %s.", symbol, name,
         at == repeat.again ? "where it has been before. That closes a loop" : "which is new");
  }
}

void narrate_run_repeat(Trace *trace, const FaRun *run, Repeat repeat) {
  Context *ctx = trace->ctx;
  Word word = run->word;
  Panel strip = draw_word_strip(trace, word);
  Panel diagram = draw_fa(trace, ROLE_WORK, "machine", NULL, run->fa);
  Panel lines = lines_panel(trace, ROLE_RESULT, "pieces", "Pieces");
  tell_until_repeat(strip, diagram, lines, run, repeat);
  if (!repeat.again) {
    step(trace, "no loop", "No state came twice. A word of %s or more is sure to close a loop.",
         count_text(ctx, fa_state_count(run->fa), "symbol"));
    return;
  }
  static const char *const notes[] = {"before the loop", "round the loop", "after the loop"};
  int cuts[] = {0, repeat.first, repeat.again, word.symbols.count};
  for (int i = 0; i < 3; i++) {
    const char *name = format(ctx, "%c", 'x' + i);
    const char *text = put_piece(lines, 1 + i, name, word, cuts[i], cuts[i + 1], notes[i]);
    mark_letters(strip, cuts[i], cuts[i + 1], MARK_MADE);
    mark_path(diagram, run, cuts[i], cuts[i + 1], MARK_MADE);
    step(trace, "the pieces", "What is read %s is %s = %s. It leads from %s to %s.", notes[i],
         as_name(ctx, name), text, state_text(ctx, run->fa, state_at(run, cuts[i])),
         state_text(ctx, run->fa, state_at(run, cuts[i + 1])));
  }
  static const char *const ways[] = {"Skip the loop", NULL, "Go round twice",
                                     "Go round three times"};
  static const char *const leads[] = {"xz", NULL, "xyyz", "xyyyz"};
  Split split = {.cuts = {repeat.first, repeat.again, repeat.again, repeat.again}};
  Subject maker = {.ctx = ctx};
  const char *verdict = run->accepted ? "accepted" : "rejected";
  for (int i = 0; i < COUNT_OF(ways); i += i ? 1 : 2) {
    const char *text = word_text(ctx, pump(&maker, word.symbols, split, i));
    mark(put_line(lines, 4 + i, format(ctx, "%s =", as_name(ctx, leads[i])), text, verdict),
         MARK_MADE);
    mark_path(diagram, run, 0, repeat.first, MARK_READ);
    mark_path(diagram, run, repeat.again, word.symbols.count, MARK_READ);
    mark_path(diagram, run, repeat.first, i ? repeat.again : 0, MARK_MADE);
    step(trace, "pumping", "%s, and the machine is still in %s when %s begins. So %s is %s too.",
         ways[i], state_text(ctx, run->fa, state_at(run, repeat.first)), as_name(ctx, "z"), text,
         verdict);
  }
}

static int width(TreeNode node) {
  return node.to - node.from;
}

Repeat tree_repeat(Tree tree) {
  Repeat best = {0};
  for (int low = 1; low < tree.count; low++)
    for (int up = tree.items[low].parent; up >= 0; up = tree.items[up].parent)
      if (tree.items[up].symbol == tree.items[low].symbol &&
          width(tree.items[up]) > width(tree.items[low]) &&
          (!best.again || width(tree.items[up]) < width(tree.items[best.first])))
        best = (Repeat){up, low};
  return best;
}

typedef struct {
  Panel panel;
  const Grammar *grammar;
  Tree tree;
  Repeat repeat;
  int drawn;
  int numbers[2]; // in the panel, of the upper and the lower variable
} Graft;

// Draws the tree with `rounds` copies of what lies between the repeated variables. From the upper
// one down, all is marked.
static void graft(Graft *g, int number, int parent, int rounds, Mark kind) {
  Context *ctx = g->panel.trace->ctx;
  if (g->repeat.again && (number == g->repeat.first || number == g->repeat.again)) {
    g->numbers[number == g->repeat.again] = g->drawn;
    number = rounds ? g->repeat.first : g->repeat.again;
    kind = rounds-- ? MARK_MADE : MARK_READ;
  }
  TreeNode node = g->tree.items[number];
  int self = g->drawn++;
  Item item = put_branch(g->panel, self, parent, grammar_symbol_text(ctx, g->grammar, node.symbol));
  if (kind != MARK_COUNT && g->panel.trace->step_count)
    mark(item, kind);
  int children = node.rule < 0 ? 0 : g->grammar->rules.items[node.rule].body.count;
  if (node.rule >= 0 && !children)
    put_branch(g->panel, g->drawn++, self, symbol_text(ctx, EPSILON));
  for (int i = 0; i < children && spend(ctx, 50); i++)
    graft(g, node.first_child + i, self, rounds, kind);
}

static void draw_tree(Graft *g, Panel panel, int rounds) {
  g->panel = panel;
  g->drawn = 0;
  graft(g, 0, -1, rounds, MARK_COUNT);
}

void narrate_tree_repeat(Trace *trace, const Grammar *grammar, Tree tree, Word word,
                         Repeat repeat) {
  Context *ctx = trace->ctx;
  Panel strip = draw_word_strip(trace, word);
  draw_grammar(trace, ROLE_INPUT, "grammar", NULL, grammar);
  Panel lines = lines_panel(trace, ROLE_INPUT, "pieces", "Pieces");
  Panel whole = tree_panel(trace, ROLE_WORK, "tree", "Parse tree");
  Graft g = {.grammar = grammar, .tree = tree, .repeat = repeat};
  draw_tree(&g, whole, 1);
  step(trace, "the tree", "This is a parse tree of %s. Look for a variable with itself below it%s.",
       stretch_text(ctx, word, 0, word.symbols.count),
       repeat.again ? "" : ", over fewer symbols. There is none: this word is too short");
  if (!repeat.again)
    return;
  TreeNode upper = tree.items[repeat.first], lower = tree.items[repeat.again];
  const char *name = grammar_symbol_text(ctx, grammar, upper.symbol), *texts[5];
  mark(branch(whole, g.numbers[0]), MARK_MADE);
  mark(branch(whole, g.numbers[1]), MARK_READ);
  step(trace, "the repeat", "Here %s has another %s below it. The upper derives %s, the lower %s.",
       name, name, stretch_text(ctx, word, upper.from, upper.to),
       stretch_text(ctx, word, lower.from, lower.to));
  int cuts[] = {0, upper.from, lower.from, lower.to, upper.to, word.symbols.count};
  for (int i = 0; i < 5; i++)
    texts[i] = put_piece(lines, i, format(ctx, "%c", 'u' + i), word, cuts[i], cuts[i + 1], "");
  draw_tree(&g, whole, 1);
  for (int i = 1; i < 4; i++)
    mark_letters(strip, cuts[i], cuts[i + 1], i == 2 ? MARK_READ : MARK_MADE);
  step(trace, "the pieces",
       "The lower %s derives %s = %s. The upper adds %s = %s on its left and %s = %s on its right. "
       "Outside it lie %s = %s and %s = %s.",
       name, as_name(ctx, "w"), texts[2], as_name(ctx, "v"), texts[1], as_name(ctx, "x"), texts[3],
       as_name(ctx, "u"), texts[0], as_name(ctx, "y"), texts[4]);
  Split split = {.cuts = {cuts[1], cuts[2], cuts[3], cuts[4]}};
  Subject maker = {.ctx = ctx};
  for (int i = 0; i <= 2; i += 2) {
    const char *text = word_text(ctx, pump(&maker, word.symbols, split, i));
    const char *lead = as_name(ctx, i ? "uvvwxxy" : "uwy");
    draw_tree(&g, tree_panel(trace, ROLE_WORK, i ? "up" : "down", i ? "Pumped up" : "Pumped down"),
              i);
    mark(put_line(lines, 5 + i, format(ctx, "%s =", lead), text, ""), MARK_MADE);
    step(trace, "pumping",
         "Hang the %s %s’s subtree in place of the %s. Every node still follows a rule, so %s = %s "
         "is in the language too.",
         i ? "upper" : "lower", name, i ? "lower" : "upper", lead, text);
  }
}
