#include "methods/languages/operands/steps.h"

#include "kinds/fa/panels.h"
#include "kinds/regex/notation.h"
#include "trace/panels.h"

static void put_machine(Panel diagram, const Fa *fa, int offset) {
  Context *ctx = diagram.trace->ctx;
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++)
    put_node(diagram, offset + state, state_text(ctx, fa, state), state_flags(fa, state));
  for (int i = 0; i < fa->moves.count && !failed(ctx); i++) {
    Move move = fa->moves.items[i];
    put_move(diagram, (Move){offset + move.from, move.symbol, offset + move.to});
  }
}

// Only a machine that kept its own names can have had primes added.
static bool was_renamed(Context *ctx, const Operand *operand) {
  return !same(fa_name(ctx, operand->fa, 0), fa_name(ctx, operand->given, 0));
}

// `which` is "first" or "second", or NULL for an only input.
static const char *operand_sentence(Context *ctx, const Operand *operand, const char *which) {
  const Fa *fa = operand->fa;
  const char *the = which ? format(ctx, "The %s", which) : "The";
  const char *size =
      format(ctx, "has %s and starts in %s", count_text(ctx, fa_state_count(fa), "state"),
             state_text(ctx, fa, fa->start));
  if (operand->regex)
    return format(ctx, "%s language is given by %s. It is drawn here as %s, which %s.", the,
                  expression_or(ctx, operand->regex, "an expression"),
                  operand->form == OPERAND_MINIMAL ? "its minimal DFA" : "a small machine", size);
  if (operand->form == OPERAND_SUBSETS)
    return format(ctx,
                  "%s machine is an %s, and this method needs a DFA. The subset construction gives "
                  "this one, which %s.",
                  the, fa_kind_text(ctx, operand->given), size);
  const char *primes =
      was_renamed(ctx, operand) ? " Its names have primes, to tell the machines apart." : "";
  if (operand->form == OPERAND_WITH_TRAP)
    return format(ctx, "%s machine lacks some moves, so they go to a new state, %s. Now it %s.%s",
                  the, state_text(ctx, fa, fa_state_count(fa) - 1), size, primes);
  return format(ctx, "%s machine %s.%s", the, size, primes);
}

static void introduce(Panel diagram, const Operand *operand, int offset, const char *which) {
  mark(node(diagram, offset + operand->fa->start), MARK_READ);
  if (operand->form == OPERAND_WITH_TRAP)
    mark(node(diagram, offset + fa_state_count(operand->fa) - 1), MARK_MADE);
  step(diagram.trace, "the inputs", "%s", operand_sentence(diagram.trace->ctx, operand, which));
}

void tell_operand(Panel diagram, const Operand *operand) {
  put_machine(diagram, operand->fa, 0);
  introduce(diagram, operand, 0, NULL);
}

void tell_operands(Panel diagram, const Operand *first, const Operand *second) {
  int offset = fa_state_count(first->fa);
  put_machine(diagram, first->fa, 0);
  put_machine(diagram, second->fa, offset);
  introduce(diagram, first, 0, "first");
  introduce(diagram, second, offset, "second");
}
