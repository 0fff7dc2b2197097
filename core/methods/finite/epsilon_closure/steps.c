// Tells each state's ε-closure in the order it is found: what one ε-move reaches, then two...
#include "methods/finite/epsilon_closure/steps.h"

#include "kinds/fa/closure.h"
#include "kinds/fa/panels.h"
#include "trace/panels.h"

enum { MOST_WAVES_SPOKEN = 4 };

// "q1 and q2, then q3, then q4". The closure must hold more than the state itself.
static const char *waves_text(Closer *closer, int state) {
  Context *ctx = closer->ctx;
  Ints found = ints_of(ctx, state);
  Strings waves = {0};
  while (!failed(ctx)) {
    Ints next = move_of(closer, found, EPSILON);
    if (waves.count == MOST_WAVES_SPOKEN - 1)
      close_in_place(closer, &next);
    Ints wave = ints_without(ctx, next, found);
    if (!wave.count)
      break;
    PUSH(ctx, &waves, states_text(ctx, closer->fa, wave));
    ints_append(ctx, &found, wave);
    ints_sort(found);
  }
  return join(ctx, waves, ", then to ");
}

static void ask_closure(Panel diagram, Choices *states, const Fa *fa, int state, Ints closure) {
  Context *ctx = diagram.trace->ctx;
  const char *name = state_text(ctx, fa, state), *empty = ctx->conventions.empty_word;
  Question question = {
      .prompt = format(ctx, "Which states are in the %s-closure of %s?", empty, name),
      .hint = format(ctx,
                     "Where can the machine be if it starts in %s and takes any number of "
                     "%s-moves, even none?",
                     name, empty),
      .subject = node(diagram, state)};
  int wrong = ask_set(diagram.trace, question, states, closure);
  if (wrong >= 0)
    explain(diagram.trace, "%s", wrong_closure_text(ctx, fa, ints_of(ctx, state), wrong));
}

void narrate_closures(Panel diagram, const Fa *fa, Closures closures) {
  Trace *trace = diagram.trace;
  Context *ctx = trace->ctx;
  const char *empty = ctx->conventions.empty_word;
  Panel list = lines_panel(trace, ROLE_WORK, "closures", "Closures");
  Choices *states = state_choices(diagram, fa);
  Closer closer = closer_new(ctx, fa);
  for (int state = 0; state < closures.count && !failed(ctx); state++) {
    Ints closure = closures.items[state];
    const char *name = state_text(ctx, fa, state), *set = set_text(ctx, fa, closure);
    ask_closure(diagram, states, fa, state, closure);
    mark_states(diagram, closure, MARK_READ);
    mark_moves(diagram, fa, closure, EPSILON, MARK_READ);
    mark(put_line(list, state, format(ctx, "%s-closure(%s) =", empty, name), set, ""), MARK_MADE);
    if (closure.count == 1)
      step(trace, "closures",
           "No %s-move leads from %s to another state, so its closure is just %s.", empty, name,
           set);
    else
      step(trace, "closures", "From %s, %s-moves lead to %s. With %s itself, the closure is %s.",
           name, empty, waves_text(&closer, state), name, set);
  }
}
