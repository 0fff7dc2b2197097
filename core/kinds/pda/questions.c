#include "kinds/pda/questions.h"

#include "kinds/pda/text.h"
#include "trace/panels.h"

Choices *pda_state_choices(Panel diagram, const Pda *pda, Ints states) {
  Context *ctx = diagram.trace->ctx;
  Choices *choices = choices_new(diagram.trace);
  for (int i = 0; i < states.count && spend(ctx, 50); i++) {
    Item tapped = node(diagram, states.items[i]);
    choices_add(choices, pda_state_text(ctx, pda, states.items[i]), &tapped, 1);
  }
  return choices;
}

void add_move_slip(Context *ctx, Candidates *candidates, Pda *draft, PdaMove move, const char *why,
                   ...) {
  const char *label = pda_move_text(ctx, draft, pda_add_move(ctx, draft, move));
  va_list arguments;
  va_start(arguments, why);
  candidates_add(ctx, candidates, label, format_list(ctx, why, arguments));
  va_end(arguments);
}
