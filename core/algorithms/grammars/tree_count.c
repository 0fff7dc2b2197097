#include "algorithms/grammars/tree_count.h"

#include "algorithms/normal_forms/left_corners.h"
#include "base/trial.h"

enum { COUNTING_WORK = LIMIT_WORK / 3, WHOLE = -1 };

// Gives each variable a twin, whose trees are those that hold one of the `wanted` variables.
static bool some_tree_holds(Context *ctx, const Grammar *grammar, Ints word, Ints wanted) {
  int twin = grammar_variable_count(grammar);
  Grammar *holding = grammar_copy(ctx, grammar);
  for (int variable = 0; variable < twin; variable++)
    grammar_fresh_variable(ctx, holding, grammar_variable_name(grammar, variable));
  holding->start += twin;
  for (int i = 0; i < wanted.count; i++)
    grammar_add_rule(ctx, holding, wanted.items[i] + twin,
                     ints_of(ctx, variable_symbol(wanted.items[i])));
  for (int rule = 0; rule < grammar->rules.count; rule++) {
    Ints body = ints_copy(ctx, rule_body(grammar, rule));
    for (int at = 0; at < body.count && !failed(ctx); at++)
      if (is_variable(body.items[at])) {
        body.items[at] += twin;
        grammar_add_rule(ctx, holding, grammar->rules.items[rule].head + twin, body);
        body.items[at] -= twin;
      }
  }
  return grammar_derives(ctx, holding, word);
}

// A rule's first `dot` symbols, or with the dot WHOLE one symbol, over part of the word.
typedef struct {
  int what, dot, from, to;
} Part;

typedef struct {
  Part part;
  int number;
  int cursor; // the next of a variable's rules, or the last cut that was taken
  double sum;
} Frame;

typedef struct {
  const Chart *chart;
  Interner parts;
  VEC(double) counts; // 0 until known
  VEC(Frame) stack;
} Counter;

// 0 if it is not yet known, and then the part is next on the stack.
static double known_count(Counter *counter, Part part) {
  Context *ctx = counter->chart->ctx;
  if (part.dot == 0 || (part.dot == WHOLE && !is_variable(part.what)))
    return 1;
  int key[] = {part.what, part.dot, part.from, part.to};
  int number = intern_ints(ctx, &counter->parts, (Ints){key, COUNT_OF(key), COUNT_OF(key)});
  if (number < counter->counts.count)
    return counter->counts.items[number];
  PUSH(ctx, &counter->counts, 0);
  PUSH(ctx, &counter->stack, (Frame){part, number, part.dot == WHOLE ? 0 : part.to + 1, 0});
  return 0;
}

// These add one more term to the frame's sum, or stack what it needs. False if none is left.
static bool add_rule(Counter *counter, Frame *frame) {
  const Grammar *grammar = counter->chart->parser->grammar;
  Ints rules = grammar_rules_of(grammar, variable_of(frame->part.what));
  if (frame->cursor == rules.count)
    return false;
  int rule = rules.items[frame->cursor];
  Part body = {rule, rule_body(grammar, rule).count, frame->part.from, frame->part.to};
  if (chart_has_item(counter->chart, rule, body.dot, body.from, body.to)) {
    double count = known_count(counter, body);
    if (count == 0)
      return true;
    frame->sum += count;
  }
  frame->cursor++;
  return true;
}

static bool add_cut(Counter *counter, Frame *frame) {
  Part part = frame->part;
  int cut = chart_cut(counter->chart, part.what, part.dot, part.from, part.to, frame->cursor);
  if (cut < 0)
    return false;
  int symbol = rule_body(counter->chart->parser->grammar, part.what).items[part.dot - 1];
  double count = known_count(counter, (Part){part.what, part.dot - 1, part.from, cut});
  if (count > 0)
    count *= known_count(counter, (Part){symbol, WHOLE, cut, part.to});
  if (count > 0) {
    frame->sum += count;
    frame->cursor = cut;
  }
  return true;
}

static int64_t count_finitely_many(const Chart *chart) {
  Counter counter = {.chart = chart};
  int start = variable_symbol(chart->parser->grammar->start);
  known_count(&counter, (Part){start, WHOLE, 0, chart->word.count});
  while (counter.stack.count && spend(chart->ctx, 20)) {
    int top = counter.stack.count - 1;
    Frame frame = counter.stack.items[top];
    if ((frame.part.dot == WHOLE ? add_rule : add_cut)(&counter, &frame)) {
      counter.stack.items[top] = frame;
    } else {
      counter.counts.items[frame.number] = frame.sum;
      counter.stack.count--;
    }
    if (frame.sum > (double)MOST_TREES)
      return TREES_MANY;
  }
  return (int64_t)counter.counts.items[0];
}

int64_t count_trees(const Chart *chart) {
  if (!chart->accepted)
    return 0;
  Chart borrowed = *chart;
  Context *ctx = borrowed.ctx = TRIAL(chart->ctx, .scratch = true);
  ctx->work_left = COUNTING_WORK;
  Ints cyclic = cyclic_variables(ctx, &chart->parser->nullable);
  int64_t count = cyclic.count && some_tree_holds(ctx, chart->parser->grammar, chart->word, cyclic)
                      ? TREES_INFINITE
                      : count_finitely_many(&borrowed);
  trial_drop(chart->ctx, ctx);
  return failed(ctx) ? TREES_UNCOUNTED : count;
}
