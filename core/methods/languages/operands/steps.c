#include "methods/languages/operands/operand.h"

#include "kinds/fa/panels.h"
#include "kinds/regex/notation.h"
#include "trace/panels.h"

// Only a machine that kept its own names can have had primes added.
static bool was_renamed(Context *ctx, const Operand *operand) {
  return !same(fa_name(ctx, operand->fa, 0), fa_name(ctx, operand->given, 0));
}

static const char *operand_sentence(Context *ctx, const Operand *operand, const char *the) {
  const Fa *fa = operand->fa;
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

void tell_operands(Panel diagram, const Operand *operands, int count) {
  int offset = fa_state_count(operands[0].fa); // of the second machine's nodes
  for (int i = 0; i < count; i++)
    put_fa(diagram, operands[i].fa, i * offset);
  for (int i = 0; i < count; i++) {
    const Fa *fa = operands[i].fa;
    mark(node(diagram, i * offset + fa->start), MARK_READ);
    if (operands[i].form == OPERAND_WITH_TRAP)
      mark(node(diagram, i * offset + fa_state_count(fa) - 1), MARK_MADE);
    const char *the = count == 1 ? "The" : i ? "The second" : "The first";
    step(diagram.trace, "the inputs", "%s",
         operand_sentence(diagram.trace->ctx, &operands[i], the));
  }
}
