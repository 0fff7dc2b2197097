#include "kinds/pda/panels.h"
#include "methods/pushdown/pda_to_grammar/steps.h"

static const char *const panel_ids[SHAPE_COUNT] = {"pda", "emptying", "marked", "pops", "pushes"};
static const char *const titles[SHAPE_COUNT] = {"PDA", "By empty stack", "On a marker",
                                                "Single pops", "Short pushes"};

static void mark_new_moves(Panel diagram, const Pda *before, const Pda *after) {
  Context *ctx = diagram.trace->ctx;
  Names old = {0};
  for (int move = 0; move < before->moves.count && !failed(ctx); move++)
    names_add(ctx, &old, pda_move_text(ctx, before, move));
  for (int move = 0; move < after->moves.count && !failed(ctx); move++)
    if (names_find(&old, pda_move_text(ctx, after, move)) < 0)
      mark(pda_edge(diagram, after, move), MARK_MADE);
}

static const char *pops_sentence(Context *ctx, const Pda *before) {
  bool pops_none = false, pops_several = false;
  for (int i = 0; i < before->moves.count; i++) {
    pops_none = pops_none || !before->moves.items[i].pop.count;
    pops_several = pops_several || before->moves.items[i].pop.count > 1;
  }
  return format(ctx, "%s%s%s",
                pops_none ? "A move that pops nothing becomes one move per stack symbol, which "
                            "pops it and puts it back."
                          : "",
                pops_none && pops_several ? " " : "",
                pops_several ? "A move that pops several symbols takes them one by one, through "
                               "new states."
                             : "");
}

static const char *stage_sentence(Context *ctx, int stage, const Pda *before, const Pda *after) {
  const char *start = pda_state_text(ctx, after, after->start);
  const char *marker = stack_symbol_text(ctx, after, after->stack_start);
  switch (stage) {
  case SHAPE_EMPTY_STACK:
    return format(ctx,
                  "Make it accept by empty stack. The new start %s puts the stack on a marker "
                  "%s, and from any accepting state the new state %s pops everything.",
                  start, marker, pda_state_text(ctx, after, pda_state_count(after) - 1));
  case SHAPE_MARKER:
    return format(ctx,
                  "Before the pops are changed, a new start %s puts the stack on a marker %s, "
                  "so that there is always a top. Any old state may pop the marker to accept.",
                  start, marker);
  case SHAPE_SINGLE_POPS:
    return pops_sentence(ctx, before);
  default:
    return "Each symbol pushed multiplies a move's rules by the number of states. So split the "
           "long pushes, through new states, into moves that push two symbols each.";
  }
}

Panel narrate_shaping(Trace *trace, const Shaping *shaping) {
  Context *ctx = trace->ctx;
  const Pda *before = shaping->after[SHAPE_GIVEN];
  Panel diagram = draw_pda(trace, ROLE_INPUT, panel_ids[SHAPE_GIVEN], titles[SHAPE_GIVEN], before);
  bool has_shape = !shaping->after[SHAPE_EMPTY_STACK] && !shaping->after[SHAPE_SINGLE_POPS];
  step(trace, "the shape",
       "The method needs a PDA that accepts by empty stack and pops exactly one symbol in each "
       "move. %s",
       has_shape ? "This one does both." : "This one has to be changed first.");
  for (int stage = SHAPE_GIVEN + 1; stage < SHAPE_COUNT && !failed(ctx); stage++) {
    const Pda *after = shaping->after[stage];
    if (!after)
      continue;
    diagram = draw_pda(trace, ROLE_INPUT, panel_ids[stage], titles[stage], after);
    mark_new_moves(diagram, before, after);
    step(trace, "the shape", "%s", stage_sentence(ctx, stage, before, after));
    before = after;
  }
  return diagram;
}
