#include "algorithms/grammars/linear.h"

#include "base/names.h"
#include "kinds/grammar/forms.h"

// `namer` holds the names in use, so that a state can be read off as a variable again.
static int add_end(Context *ctx, Fa *fa, Grammar *namer, bool accept) {
  int letter = 'D' - 'A';
  while (names_find(&namer->variables, name_letters(ctx, letter)) >= 0)
    letter++;
  int variable = grammar_fresh_variable(ctx, namer, name_letters(ctx, letter));
  return fa_add_state(ctx, fa, grammar_variable_name(namer, variable), accept);
}

// Drawn from the left, an ε-rule marks where a word may begin, and only one state can be the start.
static bool needs_end(const Grammar *grammar, DrawingWay way) {
  int empty_bodies = 0;
  for (int i = 0; i < grammar->rules.count; i++) {
    Ints body = rule_body(grammar, i);
    if (body.count && !is_variable(body.items[0]) && !is_variable(body.items[body.count - 1]))
      return true;
    empty_bodies += !body.count;
  }
  return way == DRAW_LEFT && empty_bodies != 1;
}

static Moves draw_path(Context *ctx, Drawing *drawing, Grammar *namer, Production rule) {
  int other = drawing->end;
  Ints word = {0};
  for (int at = 0; at < rule.body.count; at++) {
    int symbol = rule.body.items[drawing->way == DRAW_MIRRORED ? rule.body.count - 1 - at : at];
    if (is_variable(symbol))
      other = variable_of(symbol);
    else
      PUSH(ctx, &word, symbol);
  }
  if (!word.count)
    PUSH(ctx, &word, EPSILON);
  int from = drawing->way == DRAW_LEFT ? other : rule.head;
  Moves path = {0};
  for (int at = 0; at < word.count && !failed(ctx); at++) {
    int to = drawing->way == DRAW_LEFT ? rule.head : other;
    if (at < word.count - 1) {
      to = grammar_numbered_variable(ctx, namer, grammar_variable_name(namer, rule.head));
      fa_add_state(ctx, drawing->fa, grammar_variable_name(namer, to), false);
    }
    PUSH(ctx, &path, (Move){from, word.items[at], to});
    fa_add_move(ctx, drawing->fa, from, word.items[at], to);
    from = to;
  }
  return path;
}

Drawing *draw_linear(Context *ctx, const Grammar *grammar, DrawingWay way) {
  Fa *fa = NEW(ctx, Fa);
  Drawing *drawing = NEW(ctx, Drawing);
  *drawing = (Drawing){.grammar = grammar, .way = way, .fa = fa, .end = -1};
  drawing->paths = NEW_ARRAY(ctx, Moves, grammar->rules.count);
  Grammar *namer = grammar_with_variables_of(ctx, grammar);
  for (int variable = 0; variable < grammar_variable_count(grammar); variable++)
    fa_add_state(ctx, fa, grammar_variable_name(grammar, variable),
                 way == DRAW_LEFT && variable == grammar->start);
  if (needs_end(grammar, way))
    drawing->end = add_end(ctx, fa, namer, way != DRAW_LEFT);
  drawing->named_count = fa_state_count(fa);
  fa->start = way == DRAW_LEFT ? drawing->end : grammar->start;

  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    if (!rule.body.count && way != DRAW_LEFT)
      fa->accept.items[rule.head] = true;
    else if (!rule.body.count && drawing->end < 0)
      fa->start = rule.head;
    else
      drawing->paths[i] = draw_path(ctx, drawing, namer, rule);
  }
  return fa_finish(ctx, fa) ? drawing : NULL;
}

Drawing *draw_regular(Context *ctx, const Grammar *grammar) {
  Sides sides = require_regular(ctx, grammar);
  return sides ? draw_linear(ctx, grammar, sides == LEFT_LINEAR ? DRAW_LEFT : DRAW_RIGHT) : NULL;
}

const Fa *grammar_as_fa(Context *ctx, const Grammar *grammar) {
  const Drawing *drawing = draw_regular(ctx, grammar);
  return drawing ? drawing->fa : NULL;
}

// Each variable has a way in and a way out, and a body is a chain from the one to the other. That
// forgets where a variable was entered from, which is harmless when it is always last or first.
Fa *linear_reference(Context *ctx, const Grammar *grammar) {
  Fa *fa = NEW(ctx, Fa);
  bool left = grammar_sides(grammar) == LEFT_LINEAR;
  int shared = fa_add_state(ctx, fa, NULL, !left); // every variable's way out; or from the left, in
  for (int variable = 0; variable < grammar_variable_count(grammar); variable++)
    fa_add_state(ctx, fa, NULL, left && variable == grammar->start);
  fa->start = left ? shared : 1 + grammar->start;
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    int here = left ? shared : 1 + rule.head, last = left ? 1 + rule.head : shared;
    for (int at = 0; at < rule.body.count; at++) {
      int symbol = rule.body.items[at];
      if (is_variable(symbol)) {
        *(left ? &here : &last) = 1 + variable_of(symbol);
      } else {
        int next = fa_add_state(ctx, fa, NULL, false);
        fa_add_move(ctx, fa, here, symbol, next);
        here = next;
      }
    }
    fa_add_move(ctx, fa, here, EPSILON, last);
  }
  return fa_finish(ctx, fa);
}
