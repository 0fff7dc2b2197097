#include "methods/pushdown/pda_run/text.h"

#include "kinds/pda/text.h"
#include "reading/word.h"

enum { MOST_OTHERS_NAMED = 3 };

static const char *letter_text(Context *ctx, const PdaRun *run, int position) {
  return as_symbol(ctx, run->word.spellings.items[position]);
}

// The first `count` symbols, or all if there are fewer.
static const char *top_text(Context *ctx, const Pda *pda, Ints stack, int count) {
  if (stack.count > count)
    stack.count = count;
  return stack_text(ctx, pda, stack);
}

const char *move_choice_text(Context *ctx, const Pda *pda, int move) {
  return format(ctx, "%s → %s", pda_label_text(ctx, pda, move),
                pda_state_text(ctx, pda, pda->moves.items[move].to));
}

// As on its button, on its arrow, or in the PDA's text.
static bool spells_move(Context *ctx, const Pda *pda, int move, const char *spelt) {
  const char *forms[] = {move_choice_text(ctx, pda, move), pda_label_text(ctx, pda, move),
                         pda_move_text(ctx, pda, move)};
  for (int i = 0; i < COUNT_OF(forms); i++)
    if (same(spelt, typed_spelling(ctx, rich_plain(ctx, forms[i]))))
      return true;
  return false;
}

int typed_move(Context *ctx, const Pda *pda, Ints moves, const char *typed) {
  int found = -1, matches = 0;
  const char *spelt = typed_spelling(ctx, typed);
  for (int i = 0; i < moves.count && !failed(ctx); i++)
    if (spells_move(ctx, pda, moves.items[i], spelt)) {
      found = i;
      matches++;
    }
  return matches == 1 ? found : -1;
}

const char *situation_text(Context *ctx, const PdaRun *run, Configuration at) {
  return format(ctx, "in %s, with %s and %s", pda_state_text(ctx, run->pda, at.state),
                at.position < run->word.symbols.count
                    ? format(ctx, "%s next", letter_text(ctx, run, at.position))
                    : "nothing left to read",
                at.stack.count ? format(ctx, "%s on top", top_text(ctx, run->pda, at.stack, 1))
                               : "an empty stack");
}

static const char *stack_effect_text(Context *ctx, const Pda *pda, PdaMove move) {
  const char *pop = stack_text(ctx, pda, move.pop), *push = stack_text(ctx, pda, move.push);
  if (ints_equal(move.pop, move.push))
    return "leaves the stack as it is";
  if (!move.push.count)
    return format(ctx, "pops %s", pop);
  return move.pop.count ? format(ctx, "replaces %s by %s", pop, push)
                        : format(ctx, "pushes %s", push);
}

const char *move_effect_text(Context *ctx, const Pda *pda, int move) {
  PdaMove told = pda->moves.items[move];
  return format(ctx, "reads %s, %s and %s %s",
                told.symbol == EPSILON ? "nothing" : symbol_text(ctx, told.symbol),
                stack_effect_text(ctx, pda, told), told.to == told.from ? "stays in" : "goes to",
                pda_state_text(ctx, pda, told.to));
}

const char *taken_text(Context *ctx, const Pda *pda, Ints fitting, int taken) {
  const char *effect = move_effect_text(ctx, pda, taken);
  Ints others = ints_without(ctx, fitting, ints_of(ctx, taken));
  if (!others.count)
    return format(ctx, "The only move that fits %s.", effect);
  if (others.count == 1)
    return format(ctx, "Two moves fit. The one taken %s. The other %s.", effect,
                  move_effect_text(ctx, pda, others.items[0]));
  int named = others.count > MOST_OTHERS_NAMED ? MOST_OTHERS_NAMED - 1 : others.count;
  Strings labels = {0};
  for (int i = 0; i < named; i++)
    PUSH(ctx, &labels, format(ctx, "“%s”", move_choice_text(ctx, pda, others.items[i])));
  if (named < others.count)
    PUSH(ctx, &labels, format(ctx, "%s more", number_text(ctx, others.count - named)));
  return format(ctx, "%s moves fit. The one taken %s. The others are %s.",
                number_text(ctx, fitting.count), effect, join_and(ctx, labels));
}

const char *misfit_text(Context *ctx, const PdaRun *run, Configuration at, int move) {
  PdaMove told = run->pda->moves.items[move];
  if (!reads_next(told, run->word.symbols, at.position))
    return format(ctx, "That move reads %s, but %s.", symbol_text(ctx, told.symbol),
                  at.position < run->word.symbols.count
                      ? format(ctx, "the next symbol is %s", letter_text(ctx, run, at.position))
                      : "the whole word is read");
  return format(ctx, "That move needs %s on top of the stack, but %s.",
                stack_text(ctx, run->pda, told.pop),
                at.stack.count ? format(ctx, "the top is %s",
                                        top_text(ctx, run->pda, at.stack, told.pop.count))
                               : "the stack is empty");
}

// "can read the b at position 3", or what else the best run falls short of.
static const char *unreached_text(Context *ctx, const PdaRun *run, int furthest) {
  if (furthest < run->word.symbols.count)
    return format(ctx, "can read the %s at position %d", letter_text(ctx, run, furthest),
                  furthest + 1);
  return run->pda->by_empty_stack ? "finishes the word with an empty stack"
                                  : "finishes the word in an accepting state";
}

const char *dead_end_text(Context *ctx, const PdaRun *run, BestRun best) {
  return format(ctx, "That move fits, but after it no run %s. Another move does better.",
                unreached_text(ctx, run, best.furthest));
}

static const char *stuck_text(Context *ctx, const PdaRun *run, Configuration at) {
  const Pda *pda = run->pda;
  int unread = run->word.symbols.count - at.position;
  if (run->word.symbols.items[at.position] == FOREIGN_SYMBOL)
    return format(ctx, "No move of this machine reads %s.", letter_text(ctx, run, at.position));
  if (fitting_moves(ctx, pda, run->word.symbols, at).count)
    return format(ctx, "Only %s-moves fit here, and they never lead to one that reads %s.",
                  ctx->conventions.empty_word, letter_text(ctx, run, at.position));
  if (pda->by_empty_stack ? !at.stack.count : pda->accept.items[at.state])
    return format(ctx, "%s, but with %s still unread, and no move fits.",
                  pda->by_empty_stack ? "The stack is empty"
                                      : format(ctx, "The run is in the accepting state %s",
                                               pda_state_text(ctx, pda, at.state)),
                  count_text(ctx, unread, "symbol"));
  return format(ctx, "The run is stuck: no move fits %s.", situation_text(ctx, run, at));
}

const char *ending_text(Context *ctx, const PdaRun *run, Configuration at) {
  const Pda *pda = run->pda;
  const char *state = pda_state_text(ctx, pda, at.state);
  if (at.position < run->word.symbols.count)
    return stuck_text(ctx, run, at);
  if (is_accepting_configuration(pda, run->word.symbols, at))
    return pda->by_empty_stack
               ? "The whole word is read and the stack is empty."
               : format(ctx, "The whole word is read and %s is an accepting state%s.", state,
                        at.stack.count ? "; what is left on the stack does not matter" : "");
  return format(ctx, "The whole word is read, but %s, and %s.",
                pda->by_empty_stack
                    ? format(ctx, "the stack still holds %s%s", top_text(ctx, pda, at.stack, 6),
                             at.stack.count > 6 ? " …" : "")
                    : format(ctx, "%s is not an accepting state", state),
                fitting_moves(ctx, pda, run->word.symbols, at).count
                    ? format(ctx, "%s-moves cannot mend that", ctx->conventions.empty_word)
                    : "no move fits");
}

const char *pda_verdict_text(Context *ctx, const PdaRun *run, Configuration at) {
  if (is_accepting_configuration(run->pda, run->word.symbols, at))
    return "So the word is accepted.";
  if (run->best.accepted)
    return run->picked ? "This run fails, but another accepts: back up and try a different move."
                       : "The word is accepted.";
  return format(ctx, "No run %s, so the word is rejected.",
                unreached_text(ctx, run, run->best.furthest));
}
