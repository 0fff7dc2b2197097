// DFAs to minimise, made by giving the states of a small random DFA several copies.
#include "methods/finite/minimize/partition/partition.h"
#include "problems/draw.h"

enum { MOST_STATES = 9 };

// States are made as the table is filled, so they are numbered breadth first and all are reached.
// At the top level one more is added that is not: dropping it is part of the method.
static bool make_redundant(Draw *draw, int reached, int classes) {
  Context *ctx = draw->ctx;
  int class_next[2 * MOST_STATES] = {0}, class_of[MOST_STATES] = {0}, count = 1, accepting = 0;
  for (int i = 0; i < 2 * classes; i++)
    class_next[i] = roll(draw, classes);
  for (int i = 0; i < 2; i++)
    accepting |= 1 << roll(draw, classes);

  Dfa dfa = {.symbol_count = 2};
  for (int cell = 0; cell < 2 * count; cell++) {
    int wanted = class_next[2 * class_of[cell / 2] + cell % 2], target = count, copies = 0;
    for (int state = 0; state < count; state++)
      if (class_of[state] == wanted && !roll(draw, ++copies))
        target = state;
    if (!copies && count == reached)
      return false;
    if (!copies || (count < reached && !roll(draw, 3))) {
      target = count++;
      class_of[target] = wanted;
    }
    PUSH(ctx, &dfa.next, target);
    if (cell % 2)
      PUSH(ctx, &dfa.accept, accepting >> class_of[cell / 2] & 1);
  }
  if (count < reached)
    return false;

  // Every class must stay apart, and late enough for the rounds to matter.
  Rounds rounds = partition_rounds(ctx, &dfa);
  if (failed(ctx) || rounds.count < 3 + draw->level / 2)
    return false;
  const int *block = rounds.items[rounds.count - 1].items;
  bool has_hidden_twins = false; // equivalent, though their rows differ
  int blocks = 0;
  for (int p = 0; p < count; p++) {
    blocks += block[p] == blocks;
    for (int q = 0; q < p; q++)
      has_hidden_twins |= block[p] == block[q] && (dfa_next(&dfa, p, 0) != dfa_next(&dfa, q, 0) ||
                                                   dfa_next(&dfa, p, 1) != dfa_next(&dfa, q, 1));
  }
  if (blocks < classes || (draw->level && !has_hidden_twins))
    return false;

  if (draw->level == 2) {
    PUSH(ctx, &dfa.accept, false);
    for (int symbol = 0; symbol < 2; symbol++)
      PUSH(ctx, &dfa.next, roll(draw, count));
  }
  for (int state = 0; draw->coin && state < dfa_state_count(&dfa); state++)
    PUSH(ctx, &dfa.names, name_letters(ctx, state));
  draw->model = fa_model(dfa_as_fa(ctx, &dfa));
  return true;
}

static bool make_minimize(Draw *draw) {
  static const uint8_t reached[] = {5, 7, 8};
  return make_redundant(draw, reached[draw->level],
                        draw->level ? 3 + draw->level + roll(draw, 2) : 4);
}

// Fewer states, since the table of pairs grows with their square.
static bool make_table_filling(Draw *draw) {
  return make_redundant(draw, 5 + draw->level, 4 + draw->level / 2);
}

const Generator generator_minimize = {
    GENERATOR(make_minimize, "ab 01", "partition refinement",
              "Minimise this DFA by refining a partition in rounds."),
    .title = "Minimising by partition", .order = 30};

const Generator generator_table_filling = {
    GENERATOR(make_table_filling, "ab 01", "table filling",
              "Minimise this DFA by filling the table of pairs."),
    .title = "Minimising by table filling", .order = 40, .job = {"minimize", "method", "table"}};
