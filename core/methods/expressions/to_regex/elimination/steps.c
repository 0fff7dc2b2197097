// Retells state elimination on one diagram, which is redrawn as its states go.
#include "methods/expressions/to_regex/elimination/steps.h"

static const char *arrow_text(const Telling *t, int from, int to) {
  return from == to ? format(t->ctx, "the loop on %s", name(t, from))
                    : format(t->ctx, "the arrow from %s to %s", name(t, from), name(t, to));
}

static void tell_take_up(Telling *t, int state) {
  Context *ctx = t->ctx;
  int in = 0, out = 0;
  for (int other = 0; other < t->count && spend(ctx, 2); other++) {
    if (other != state && coefficient_of(t->arrows[other], state)) {
      mark(arrow(t, other, state), MARK_READ);
      in++;
    }
    if (other != state && coefficient_of(t->arrows[state], other)) {
      mark(arrow(t, state, other), MARK_READ);
      out++;
    }
  }
  mark(node(t->diagram, state), MARK_READ);
  t->phase = format(ctx, "removing %s", fa_name(ctx, t->fa, state));
  if (!out)
    step(t->trace, t->phase,
         "No arrow leads from %s to another state, so no path goes through it and nothing needs "
         "replacing.",
         name(t, state));
  else
    step(t->trace, t->phase,
         "Take %s next. %s %s in and %d out, so %s through it must be replaced.", name(t, state),
         coefficient_of(t->arrows[state], state) ? "Apart from its loop it has" : "It has",
         count_text(ctx, in, "arrow"), out, count_text(ctx, (int64_t)in * out, "path"));
}

static void start_chain(Telling *t, const char *lead, Chain chain, const char *note) {
  working_add(&t->working, lead, regex_in_line(t->ctx, chain.first), note);
  working_add_links(&t->working, chain, 0, routine_links(chain));
}

static const char *arrow_lead(const Telling *t, const Act *act, int index) {
  return format(t->ctx, "%s→%s", name(t, act->row), name(t, act->inner.items[index].unknown));
}

static void relabel(Telling *t, const Act *act, int index, const char *note) {
  Chain chain = act->chains.items[index];
  start_chain(t, arrow_lead(t, act, index), chain, note);
  draw_arrow(t, act->row, act->inner.items[index].unknown, plain_form(chain), true);
}

static void tell_tidying(Telling *t, const Act *act, int index) {
  Chain chain = act->chains.items[index];
  const char *tidying = tidying_text(t->ctx, chain);
  if (!tidying)
    return;
  if (act->kind == ACT_SOLVE && act->inner.count > 1) // other chains have come between
    working_add(&t->working, arrow_lead(t, act, index), regex_in_line(t->ctx, plain_form(chain)),
                "");
  working_add_links(&t->working, chain, routine_links(chain), chain.links.count);
  if (act->kind != ACT_READ_OFF)
    draw_arrow(t, act->row, act->inner.items[index].unknown, chain.last, true);
  step(t->trace, t->phase, "%s", tidying);
}

static void tell_loop(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  int state = act->state, first = act->inner.items[0].unknown;
  Question question = {
      .prompt = format(ctx, "Fold the loop on %s into %s. What is its label now?", name(t, state),
                       arrow_text(t, state, first)),
      .hint = "A word may go round the loop any number of times before it leaves by this arrow.",
      .subject = arrow(t, state, first)};
  ask_product(t->trace, question, t->solution->solving, act, 0);
  erase_arrow(t, state, state);
  mark(node(t->diagram, state), MARK_READ);
  for (int i = 0; i < act->inner.count && !failed(ctx); i++)
    relabel(t, act, i, format(ctx, "the loop on %s, starred", name(t, state)));
  step(t->trace, t->phase,
       "A word may go round the loop on %s any number of times before it leaves, so the loop "
       "becomes %s in front of %s arrow out.",
       name(t, state), regex_briefly(ctx, act->factor), act->inner.count > 1 ? "each" : "the");
  for (int i = 0; i < act->inner.count; i++)
    tell_tidying(t, act, i);
}

static void tell_bypass(Telling *t, const Act *act, int index) {
  Context *ctx = t->ctx;
  Term out = act->inner.items[index];
  int from = act->row, via = act->state, to = out.unknown;
  bool had_arrow = coefficient_of(act->before, to);
  const char *path = format(ctx, "%s → %s → %s", name(t, from), name(t, via), name(t, to));
  Question question = {
      .prompt = format(ctx, "Replace the path %s. What is the label of %s then?", path,
                       arrow_text(t, from, to)),
      .hint = format(ctx, "Read the label into %s and then the label out of it.%s", name(t, via),
                     had_arrow ? " The label that is there already stays, as an alternative." : ""),
      .target = arrow(t, from, to),
      .subject = node(t->diagram, via)};
  ask_product(t->trace, question, t->solution->solving, act, index);
  mark(arrow(t, from, via), MARK_READ);
  mark(arrow(t, via, to), MARK_READ);
  mark(node(t->diagram, via), MARK_READ);
  relabel(t, act, index,
          format(ctx, "%s %s", had_arrow ? "as before, or via" : "via", name(t, via)));
  const char *label = regex_briefly(ctx, plain_form(act->chains.items[index]));
  const char *in_text = regex_briefly(ctx, act->factor);
  const char *out_text = regex_briefly(ctx, out.coefficient);
  if (had_arrow)
    step(t->trace, t->phase, "The path %s reads %s, then %s. Add that to %s: %s.", path, in_text,
         out_text, arrow_text(t, from, to), label);
  else
    step(t->trace, t->phase, "The path %s reads %s, then %s. It becomes a new %s, labelled %s.",
         path, in_text, out_text, from == to ? "loop" : "arrow", label);
  tell_tidying(t, act, index);
}

static void tell_retire(Telling *t, int state) {
  erase_state(t, state);
  step(t->trace, t->phase, "No word needs %s any more, so it goes, with its arrows.",
       name(t, state));
}

static void tell_focus(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  int start = t->fa->start, goal = act->state;
  bool *present = NEW_ARRAY(ctx, bool, t->count), again = false;
  present[start] = true;
  for (int from = 0; from < t->count; from++)
    for (int i = 0; i < act->rows[from].count; i++)
      present[act->rows[from].items[i].unknown] = true;
  for (int state = 0; state < goal; state++)
    again = again || is_goal(t->solution, state);
  for (int from = 0; from < t->count && spend(ctx, 2); from++) {
    if (present[from])
      put_node(t->diagram, from, name(t, from),
               (from == start ? STATE_START : 0) | (from == goal ? STATE_ACCEPT : STATE_REJECT));
    Terms drawn = t->arrows[from], wanted = act->rows[from];
    for (int i = 0; i < drawn.count; i++)
      if (!coefficient_of(wanted, drawn.items[i].unknown))
        erase_arrow(t, from, drawn.items[i].unknown);
    for (int i = 0; i < wanted.count; i++)
      draw_arrow(t, from, wanted.items[i].unknown, wanted.items[i].coefficient, false);
  }
  mark(node(t->diagram, goal), MARK_MADE);
  step(t->trace, format(ctx, "words that lead to %s", fa_name(ctx, t->fa, goal)),
       "%s let %s alone accept, and find the words that lead there.",
       again ? "Go back to the diagram with all the accepting states in it. This time"
             : "Each accepting state gets an expression of its own. First",
       name(t, goal));
}

// How to read a diagram of one or two states, in words that do not give the expression away.
static const char *reading_text(const Telling *t, int start, int goal) {
  Context *ctx = t->ctx;
  bool first_loop = coefficient_of(t->arrows[start], start);
  if (start == goal)
    return format(ctx,
                  first_loop ? "go round the loop on %s any number of times"
                             : "only stay in %s, reading nothing",
                  name(t, start));
  const char *last = coefficient_of(t->arrows[goal], goal) ? " and loop there" : "";
  if (coefficient_of(t->arrows[goal], start))
    return format(ctx, "make any number of round trips from %s back to %s, then cross to %s%s",
                  name(t, start), name(t, start), name(t, goal), last);
  if (first_loop)
    return format(ctx, "loop on %s, then cross to %s%s", name(t, start), name(t, goal), last);
  return format(ctx, "cross from %s to %s%s", name(t, start), name(t, goal), last);
}

static void tell_read_off(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  int start = t->fa->start, goal = act->state;
  Chain chain = act->chains.items[0];
  const char *reading = reading_text(t, start, goal);
  Question question = {.prompt =
                           format(ctx, "Read off the diagram: which words lead from %s to %s?",
                                  name(t, start), name(t, goal)),
                       .hint = format(ctx, "A word can %s.", reading)};
  ask_expression(t->trace, question, plain_form(chain), (Slips){0});
  for (int from = 0; from < t->count; from++)
    for (int i = 0; i < t->arrows[from].count; i++)
      mark(arrow(t, from, t->arrows[from].items[i].unknown), MARK_READ);
  start_chain(t, t->solution->summands.count > 1 ? format(ctx, "to %s", name(t, goal)) : "answer",
              chain, "read off");
  t->phase = "reading off";
  step(t->trace, t->phase, "No middle state is left. A word can %s: %s.", reading,
       regex_briefly(ctx, plain_form(chain)));
  tell_tidying(t, act, 0);
}

static void tell_act(Telling *t, const Act *act) {
  switch (act->kind) {
  case ACT_TAKE_UP:
    tell_take_up(t, act->state);
    break;
  case ACT_SOLVE:
    tell_loop(t, act);
    break;
  case ACT_SUBSTITUTE:
    for (int i = 0; i < act->inner.count && !failed(t->ctx); i++)
      tell_bypass(t, act, i);
    break;
  case ACT_RETIRE:
    tell_retire(t, act->state);
    break;
  case ACT_FOCUS:
    tell_focus(t, act);
    break;
  case ACT_READ_OFF:
    tell_read_off(t, act);
    break;
  }
}

static void tell_total(Telling *t) {
  Context *ctx = t->ctx;
  const Regex *total = t->solution->answer.first;
  const char *text = regex_in_line(ctx, total);
  if (t->solution->solving == BY_ELIMINATION_NEW_ENDS) {
    mark(arrow(t, new_start_unknown(t->fa), constant_unknown(t->fa)), MARK_READ);
    working_add(&t->working, "answer", text, "the last arrow");
    step_in(t->trace, PHASE_ANSWER, "One arrow is left, and its label is the answer: %s.",
            regex_briefly(ctx, total));
  } else if (t->solution->summands.count > 1) {
    working_add(&t->working, "answer", text, "add them up");
    step_in(t->trace, PHASE_ANSWER,
            "A word may end in any accepting state, so add up their %d expressions: %s.",
            t->solution->summands.count, regex_briefly(ctx, total));
  }
}

void narrate_elimination(Trace *trace, const Solution *solution) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx, .trace = trace, .solution = solution, .fa = solution->fa};
  t.count = row_count(t.fa);
  t.arrows = NEW_ARRAY(ctx, Terms, t.count);
  t.diagram = redrawn_diagram_panel(trace, ROLE_WORK, "fa", "Automaton");
  t.working = working_new(trace);
  tell_diagram(&t);
  if (failed(ctx) || tell_if_empty(&t.working, solution))
    return;
  tell_getting_ready(&t);
  for (int i = 0; i < solution->acts.count && !failed(ctx); i++)
    tell_act(&t, &solution->acts.items[i]);
  tell_total(&t);
  tell_answer(&t.working, solution);
}
