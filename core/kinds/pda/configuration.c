#include "kinds/pda/configuration.h"

Configuration start_configuration(Context *ctx, const Pda *pda) {
  return (Configuration){pda->start, 0, ints_of(ctx, pda->stack_start)};
}

bool is_accepting_configuration(const Pda *pda, Ints word, Configuration at) {
  return at.position == word.count &&
         (pda->by_empty_stack ? !at.stack.count : pda->accept.items[at.state]);
}

bool reads_next(PdaMove move, Ints word, int position) {
  return move.symbol == EPSILON || (position < word.count && word.items[position] == move.symbol);
}

static bool pops_top(PdaMove move, Ints stack) {
  return move.pop.count <= stack.count && ints_equal(move.pop, word_part(stack, 0, move.pop.count));
}

Ints fitting_moves(Context *ctx, const Pda *pda, Ints word, Configuration at) {
  Ints fitting = {0}, moves = pda->moves_of.items[at.state];
  for (int i = 0; i < moves.count && spend(ctx, 4); i++) {
    PdaMove move = pda->moves.items[moves.items[i]];
    if (reads_next(move, word, at.position) && pops_top(move, at.stack))
      PUSH(ctx, &fitting, moves.items[i]);
  }
  return fitting;
}

Configuration after_move(Context *ctx, Configuration at, PdaMove move) {
  Ints stack = ints_copy(ctx, move.push);
  ints_append(ctx, &stack, word_part(at.stack, move.pop.count, at.stack.count));
  spend(ctx, stack.count);
  return (Configuration){move.to, at.position + (move.symbol != EPSILON), stack};
}
