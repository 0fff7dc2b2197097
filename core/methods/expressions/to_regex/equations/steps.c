// Retells a solved system of outgoing or incoming equations. One panel holds the system as it
// stands, and another the chains of working.
#include "methods/expressions/to_regex/equations/steps.h"

#include "kinds/fa/panels.h"
#include "trace/panels.h"

// An equation in the middle of an act: the first `done` inner terms have joined `kept`.
typedef struct {
  const Act *act;
  Terms kept;
  int done;
} Progress;

static void start_chain(Telling *t, const Act *act) {
  if (t->chain_row != act->row)
    working_add(&t->working, unknown(t, act->row), terms_text(t, act->before), "");
  t->chain_row = act->row;
}

static void show(Telling *t, const Progress *progress, const char *note) {
  const Act *act = progress->act;
  int left = act->inner.count - progress->done;
  Terms pending = {act->inner.items + progress->done, left, left};
  const char *text = partly_expanded_text(t, progress->kept, act->factor, pending, act->state);
  working_add(&t->working, NULL, text, note);
  put_equation(t, act->row, text);
}

static void set_coefficient(Telling *t, Progress *progress, int index, const Regex *coefficient) {
  int at = progress->act->inner.items[index].unknown;
  progress->kept = terms_with(t->ctx, progress->kept, at, coefficient);
}

static void show_links(Telling *t, Progress *progress, int index, int from, int to) {
  for (int i = from; i < to && !failed(t->ctx); i++) {
    Rewrite link = progress->act->chains.items[index].links.items[i];
    set_coefficient(t, progress, index, link.result);
    show(t, progress, identity_text(t->ctx, link.identity));
  }
}

static const char *phase_of(const Telling *t, const Act *act) {
  return format(t->ctx, "%s %s", act->kind == ACT_SOLVE ? "solving for" : "substituting",
                t->unknowns.items[act->state]);
}

static void tell_tidying(Telling *t, Progress *progress, int index) {
  Chain chain = progress->act->chains.items[index];
  const char *tidying = tidying_text(t->ctx, chain);
  if (!tidying)
    return;
  show_links(t, progress, index, routine_links(chain), chain.links.count);
  step(t->trace, phase_of(t, progress->act), "%s", tidying);
}

static const char *slot_text(const Telling *t, int at) {
  return at == constant_unknown(t->fa) ? "the part without an unknown"
                                       : format(t->ctx, "the coefficient of %s", unknown(t, at));
}

static const char *rule_text(const Telling *t) {
  return format(t->ctx, t->incoming ? "R = Q %s RP gives QP*" : "X = LX %s M gives L*M", t->plus);
}

static void ask_solution(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  const char *name = unknown(t, act->state);
  int first = act->inner.items[0].unknown;
  Question question = {
      .prompt = first == constant_unknown(t->fa)
                    ? format(ctx, "Solve for %s. What expression is it?", name)
                    : format(ctx, "Solve for %s, and multiply out. What is %s then?", name,
                             slot_text(t, first)),
      .hint = format(ctx, "%s. Here %s is the coefficient of %s itself, and %s is all the rest.",
                     rule_text(t), t->incoming ? "P" : "L", name, t->incoming ? "Q" : "M"),
      .subject = line(t->system, act->state)};
  ask_product(t->trace, question, t->solution->solving, act, 0);
}

static void tell_solve(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  const Regex *loop = act->factor->parts.items[0];
  const char *name = unknown(t, act->state), *letter_of_loop = t->incoming ? "P" : "L";
  Progress progress = {.act = act};
  ask_solution(t, act);
  start_chain(t, act);
  if (act->inner.count > 1)
    show(t, &progress, rule_text(t));
  for (; progress.done < act->inner.count; progress.done++)
    set_coefficient(t, &progress, progress.done, act->chains.items[progress.done].first);
  show(t, &progress, act->inner.count > 1 ? "multiply out" : rule_text(t));
  for (int i = 0; i < act->inner.count; i++)
    show_links(t, &progress, i, 0, routine_links(act->chains.items[i]));
  mark(node(t->diagram, act->state), MARK_READ);
  step(t->trace, phase_of(t, act),
       "%s is on both sides, and %s. Here %s is %s and %s is %s. So %s.", name, rule_text(t),
       letter_of_loop, regex_briefly(ctx, loop), t->incoming ? "Q" : "M",
       terms_briefly(t, act->inner, "all the other terms"),
       t->incoming ? "P* goes after each term of Q" : "L* goes before each term of M");
  if (loop->nullable) {
    mark(line(t->system, act->state), MARK_READ);
    step(t->trace, phase_of(t, act),
         "Here %s matches %s, so this need not be the only solution. It is the smallest, and "
         "that is the one we want: just the words that paths really spell.",
         letter_of_loop, t->empty);
  }
  for (int i = 0; i < act->inner.count; i++)
    tell_tidying(t, &progress, i);
}

// A constant that is last in the bracket and has no like term needs no step of its own. Takes it
// along with the line about to be shown, and returns its index; otherwise -1.
static int take_lone_constant(Telling *t, Progress *progress) {
  const Act *act = progress->act;
  int index = progress->done, constant = constant_unknown(t->fa);
  if (index == act->inner.count || act->inner.items[index].unknown != constant ||
      coefficient_of(act->before, constant))
    return -1;
  set_coefficient(t, progress, progress->done++, plain_form(act->chains.items[index]));
  return index;
}

// The line before collecting, in which the new product stands beside its like term.
static void show_uncollected(Telling *t, Progress progress, Term product) {
  Terms apart = {0};
  for (int i = 0; i < progress.kept.count; i++) {
    PUSH(t->ctx, &apart, progress.kept.items[i]);
    if (progress.kept.items[i].unknown == product.unknown)
      PUSH(t->ctx, &apart, product);
  }
  progress.kept = apart;
  show(t, &progress, "multiply out");
}

static const char *collecting_text(const Telling *t, const Act *act, Term product, const Regex *old,
                                   int index) {
  enum { ROOM = 190 };
  Context *ctx = t->ctx;
  const Regex *inner = act->inner.items[index].coefficient;
  const char *factors =
      format(ctx, "%s followed by %s", regex_briefly(ctx, t->incoming ? inner : act->factor),
             regex_briefly(ctx, t->incoming ? act->factor : inner));
  const char *slot = slot_text(t, product.unknown);
  const char *result = regex_briefly(ctx, plain_form(act->chains.items[index]));
  if (!old)
    return format(ctx, "Multiply out: %s is now %s, which is %s.", slot, factors, result);
  const char *sum = format(ctx, "Add the %s that was there already, and %s is now %s.",
                           regex_briefly(ctx, old), slot, result);
  const Regex *joined = inner->kind == REGEX_EMPTY_WORD         ? act->factor
                        : act->factor->kind == REGEX_EMPTY_WORD ? inner
                                                                : product.coefficient;
  const char *whole =
      format(ctx, "Multiply out: %s is %s. %s", factors, regex_briefly(ctx, joined), sum);
  return utf8_length(rich_plain(ctx, whole)) <= ROOM
             ? whole
             : format(ctx, "Multiply out, as the working shows. %s", sum);
}

static void tell_collect(Telling *t, Progress *progress) {
  Context *ctx = t->ctx;
  const Act *act = progress->act;
  int index = progress->done++;
  Term term = act->inner.items[index];
  Chain chain = act->chains.items[index];
  const Regex *old = coefficient_of(act->before, term.unknown);
  const char *slot = slot_text(t, term.unknown);
  Question question = {
      .prompt = format(ctx, "Multiply out and collect. In the equation for %s, what is %s?",
                       unknown(t, act->row), slot),
      .hint = format(ctx, "Join %s to the matching term that was put in, in the order written.%s",
                     regex_briefly(ctx, act->factor),
                     old ? " Then add the like term that is already there." : ""),
      .subject = line(t->system, act->row)};
  ask_product(t->trace, question, t->solution->solving, act, index);
  Term product = term;
  product.coefficient = multiply(ctx, t->solution->solving, act->factor, term.coefficient);
  if (old)
    show_uncollected(t, *progress, product);
  set_coefficient(t, progress, index, chain.first);
  int constant = take_lone_constant(t, progress);
  show(t, progress, old ? "collect like terms" : "multiply out");
  show_links(t, progress, index, 0, routine_links(chain));
  step(t->trace, phase_of(t, act), "%s", collecting_text(t, act, product, old, index));
  tell_tidying(t, progress, index);
  if (constant >= 0)
    tell_tidying(t, progress, constant);
}

static void tell_substitute(Telling *t, const Act *act) {
  Context *ctx = t->ctx;
  const char *name = unknown(t, act->state);
  Progress progress = {act, terms_with(ctx, act->before, act->state, NULL), 0};
  start_chain(t, act);
  int constant = take_lone_constant(t, &progress);
  show(t, &progress, format(ctx, "substitute for %s", name));
  mark(line(t->system, act->state), MARK_READ);
  step(t->trace, phase_of(t, act),
       "The equation for %s mentions %s. To be rid of it, put %s in its place. Its coefficient %s "
       "multiplies all of that.",
       unknown(t, act->row), name,
       terms_briefly(t, act->inner, format(ctx, "the right side of %s", name)),
       regex_briefly(ctx, act->factor));
  if (constant >= 0)
    tell_tidying(t, &progress, constant);
  while (progress.done < act->inner.count && !failed(ctx))
    tell_collect(t, &progress);
}

static void tell_retire(Telling *t, const Act *act) {
  item_remove(line(t->system, act->state));
  step(t->trace, phase_of(t, act),
       "No equation mentions %s any more, and %s is not %s, so its own can go.",
       unknown(t, act->state), state_text(t->ctx, t->fa, act->state),
       t->incoming ? "accepting" : "the start");
}

static void ask_wanted(Telling *t, Ints wanted) {
  Question question = {
      .prompt = "Which states' unknowns make up the answer?",
      .hint = "Think back to what an unknown stands for, and when a word is accepted."};
  int wrong = ask_set(t->trace, question, t->states, wanted);
  if (wrong < 0)
    return;
  const char *name = state_text(t->ctx, t->fa, wrong);
  if (ints_has(wanted, wrong))
    explain(t->trace, "Words that lead to %s are accepted, so the answer needs its unknown too.",
            name);
  else
    explain(t->trace, "%s %s, so it adds no accepted word.", name,
            t->fa->accept.items[wrong] ? "is never reached" : "does not accept");
}

static void tell_sum(Telling *t) {
  Context *ctx = t->ctx;
  Ints wanted = {0};
  Strings names = {0};
  for (int state = 0; state < fa_state_count(t->fa); state++)
    if (is_wanted(t->solution, state)) {
      PUSH(ctx, &wanted, state);
      PUSH(ctx, &names, unknown(t, state));
      mark(line(t->system, state), MARK_READ);
    }
  if (t->incoming)
    ask_wanted(t, wanted);
  mark_states(t->diagram, wanted, MARK_READ);
  const Regex *sum = t->solution->answer.first;
  working_add(&t->working, "answer", sum_of(t, names), t->incoming ? "accepting" : "the start");
  working_add(&t->working, NULL, regex_in_line(ctx, sum), "");
  if (wanted.count > 1)
    step_in(t->trace, PHASE_ANSWER,
            "A word is accepted if it leads to any of %s, so add them up: %s.",
            states_text(ctx, t->fa, wanted), regex_briefly(ctx, sum));
  else
    step_in(t->trace, PHASE_ANSWER,
            "%s belongs to the %s state and holds no unknown, so it is the answer: %s.",
            join_and(ctx, names), t->incoming ? "accepting" : "start", regex_briefly(ctx, sum));
}

void narrate_equations(Trace *trace, const Solution *solution) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .solution = solution,
               .fa = solution->fa,
               .unknowns = unknown_names(ctx, solution->fa, solution->solving),
               .incoming = solution->solving == BY_INCOMING_EQUATIONS,
               .plus = ctx->conventions.union_sign,
               .empty = symbol_text(ctx, EPSILON),
               .chain_row = -1};
  t.diagram = draw_fa(trace, ROLE_INPUT, "fa", NULL, t.fa);
  t.system = lines_panel(trace, ROLE_WORK, "system", "Equations");
  t.working = working_new(trace);
  t.states = state_choices(t.diagram, t.fa);
  tell_unknowns(&t);
  if (tell_if_empty(&t.working, solution))
    return;
  tell_system(&t);
  for (int i = 0; i < solution->acts.count && !failed(ctx); i++) {
    const Act *act = &solution->acts.items[i];
    if (act->kind == ACT_SOLVE)
      tell_solve(&t, act);
    else if (act->kind == ACT_SUBSTITUTE)
      tell_substitute(&t, act);
    else if (act->kind == ACT_RETIRE)
      tell_retire(&t, act);
  }
  tell_sum(&t);
  tell_answer(&t.working, solution);
}
