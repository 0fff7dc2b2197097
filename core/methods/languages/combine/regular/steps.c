// Tells concatenation, star and reversal. Each joins its machines up with ε-moves, and the diagram
// numbers its nodes as the result does its states.
#include "kinds/fa/panels.h"
#include "methods/languages/combine/regular/samples.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const char *epsilon;
  const Fa *first, *result;
  Ints ends; // the first machine's accepting states
  Panel diagram, samples;
} Telling;

static Telling telling_new(Trace *trace, const Combination *combination, const char *title) {
  const Fa *first = combination->operands[0].fa;
  return (Telling){.ctx = trace->ctx,
                   .trace = trace,
                   .epsilon = trace->ctx->conventions.empty_word,
                   .first = first,
                   .result = combination->result,
                   .ends = fa_all_accepting(trace->ctx, first),
                   .diagram = diagram_panel(trace, ROLE_WORK, "machine", title),
                   .samples = samples_panel(trace, ROLE_RESULT, combination)};
}

static const char *name(const Telling *t, int state) {
  return state_text(t->ctx, t->result, state);
}

static Item put_state(const Telling *t, int state) {
  return put_node(t->diagram, state, name(t, state), state_flags(t->result, state));
}

// Asks for the states that an ε-move to `target` leaves from, and draws those moves.
static void link_ends(const Telling *t, int target, const char *word) {
  Context *ctx = t->ctx;
  Question question = {
      .prompt = format(ctx, "Which states need a new %s-move to %s?", t->epsilon, name(t, target)),
      .hint = format(ctx, "Where can the machine be when it has just read %s?", word),
      .subject = node(t->diagram, target)};
  int wrong = ask_set(t->trace, question, state_choices(t->diagram, t->first), t->ends);
  if (wrong >= 0 && t->first->accept.items[wrong])
    explain(t->trace, "%s accepts, so %s can end there. You left it out.", name(t, wrong), word);
  else if (wrong >= 0)
    explain(t->trace, "%s does not accept, so stopping there does not complete %s.", name(t, wrong),
            word);
  mark_states(t->diagram, t->ends, MARK_READ);
  mark(node(t->diagram, target), MARK_READ);
  for (int i = 0; i < t->ends.count; i++)
    mark(put_move(t->diagram, (Move){t->ends.items[i], EPSILON, target}), MARK_MADE);
}

// One for each end.
static const char *links_text(const Telling *t) {
  return format(t->ctx, t->ends.count == 1 ? "one %s-move" : "%s-moves", t->epsilon);
}

static void tell_concat_accepting(const Telling *t) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->result);
  Question question = {.prompt = "Which states accept in the joined machine?",
                       .hint = "A word is not finished until both of its parts have been read."};
  int wrong = ask_set(t->trace, question, state_choices(t->diagram, t->result), accepting);
  if (wrong >= fa_state_count(t->first))
    explain(t->trace,
            t->result->accept.items[wrong]
                ? "The second part can end in %s, so that state still accepts."
                : "%s did not accept in the second machine, and nothing changes there.",
            name(t, wrong));
  else if (wrong >= 0)
    explain(t->trace,
            "%s is in the first machine, where the second part is still to come. If that part can "
            "be empty, the %s-move takes care of it.",
            name(t, wrong), t->epsilon);
  for (int i = 0; i < t->ends.count; i++)
    mark(put_state(t, t->ends.items[i]), MARK_MADE);
  mark_states(t->diagram, accepting, MARK_READ);
  step(t->trace, "accepting states", "A word must get through both machines, so %s. %s",
       t->ends.count ? format(ctx, "%s no longer accept%s", states_text(ctx, t->result, t->ends),
                              t->ends.count == 1 ? "s" : "")
                     : "no state of the first accepts",
       accepting.count ? format(ctx, "That leaves %s.", states_text(ctx, t->result, accepting))
                       : "The second has no accepting state either.");
}

void narrate_concat(Trace *trace, const Combination *combination) {
  Telling t = telling_new(trace, combination, "One machine after the other");
  tell_operands(t.diagram, combination->operands, 2);
  int joint = fa_state_count(t.first) + combination->operands[1].fa->start;
  link_ends(&t, joint, "a word of the first language");
  put_state(&t, joint);
  if (t.ends.count)
    step(trace, "joining",
         "Where a word of the first language ends, one of the second may begin. So add %s from %s "
         "to %s, which is no longer a start state.",
         links_text(&t), states_text(t.ctx, t.result, t.ends), name(&t, joint));
  else
    step(trace, "joining",
         "The first machine has no accepting state to join on to, so %s can never be reached.",
         name(&t, joint));
  tell_concat_accepting(&t);
  tell_result_sample(t.samples, combination);
}

static void tell_star_start(const Telling *t) {
  Context *ctx = t->ctx;
  int old_start = t->first->start, start = t->result->start;
  Question question = {
      .prompt = format(ctx, "The star must accept %s. Which way works for every machine?",
                       symbol_text(ctx, EPSILON)),
      .hint = "In some machines, arrows lead back into the start state."};
  Choices *ways = choices_of(t->trace, "make the old start accept", "add a new accepting start");
  if (ask_one(t->trace, question, ways, 1) >= 0)
    explain(t->trace,
            "A word may come back to the old start half way. The smallest machine for %s loops "
            "there on %s, and would then wrongly accept %s.",
            as_formula(ctx, "a*b"), as_symbol(ctx, "a"), as_symbol(ctx, "a"));
  put_state(t, old_start);
  mark(put_state(t, start), MARK_MADE);
  mark(put_move(t->diagram, (Move){start, EPSILON, old_start}), MARK_MADE);
  step(t->trace, "no words at all",
       "Taking no words at all gives %s. A new start state %s accepts it, and has one %s-move to "
       "%s. Nothing leads back into %s, so it lets no other word in.",
       symbol_text(ctx, EPSILON), name(t, start), t->epsilon, name(t, old_start), name(t, start));
}

void narrate_star(Trace *trace, const Combination *combination) {
  Telling t = telling_new(trace, combination, "Round and round");
  tell_operands(t.diagram, combination->operands, 1);
  link_ends(&t, t.first->start, "a word of the language");
  if (t.ends.count)
    step(trace, "going round again",
         "After one word of the language, another may follow. So add %s from %s back to %s.",
         links_text(&t), states_text(t.ctx, t.result, t.ends), name(&t, t.first->start));
  else
    step(trace, "going round again", "No state accepts, so there is no word to repeat.");
  tell_star_start(&t);
  tell_result_sample(t.samples, combination);
}

static void tell_turning(const Telling *t, Panel source) {
  Context *ctx = t->ctx;
  for (int state = 0; state < fa_state_count(t->first) && !failed(ctx); state++)
    put_node(t->diagram, state, name(t, state), 0);
  const char *example = "This machine has none to turn.";
  for (int i = 0, loops_only = true; i < t->first->moves.count && !failed(ctx); i++) {
    Move move = t->first->moves.items[i];
    mark(move_edge(source, move), MARK_READ);
    mark(put_move(t->diagram, (Move){move.to, move.symbol, move.from}), MARK_MADE);
    if (!loops_only)
      continue;
    loops_only = move.from == move.to;
    example = loops_only
                  ? "A loop stays as it is."
                  : format(ctx, "For instance, the %s from %s to %s now leads from %s to %s.",
                           symbol_text(ctx, move.symbol), name(t, move.from), name(t, move.to),
                           name(t, move.to), name(t, move.from));
  }
  step(t->trace, "turning round", "To read words backwards, turn every arrow round. %s", example);
}

static void tell_reverse_start(const Telling *t, Panel source, Choices *states) {
  int start = t->result->start;
  Question question = {.prompt = "In which states can a backward run begin?",
                       .hint = "It begins where an accepted word used to end."};
  int wrong = ask_set(t->trace, question, states, t->ends);
  if (wrong >= 0)
    explain(t->trace,
            t->first->accept.items[wrong]
                ? "%s was accepting, so a backward run can begin there. You left it out."
                : "%s was not accepting, so a backward run cannot begin there.",
            name(t, wrong));
  mark_states(source, t->ends, MARK_READ);
  mark(put_state(t, start), MARK_MADE);
  for (int i = 0; i < t->ends.count; i++)
    mark(put_move(t->diagram, (Move){start, EPSILON, t->ends.items[i]}), MARK_MADE);
  if (t->ends.count)
    step(t->trace, "the start",
         "Accepted words used to end in %s, so that is where we now begin: add a new start state "
         "%s with %s there.",
         states_text(t->ctx, t->result, t->ends), name(t, start), links_text(t));
  else
    step(t->trace, "the start", "No state was accepting, so the new start state %s leads nowhere.",
         name(t, start));
}

static void tell_reverse_end(const Telling *t, Panel source, Choices *states) {
  int end = t->first->start;
  Question question = {.prompt = "Which state accepts now?",
                       .hint = "A backward run ends where a forward run began."};
  int wrong = ask_one(t->trace, question, states, end);
  if (wrong >= 0)
    explain(t->trace, "Forward runs did not begin in %s, so backward runs must not end there.",
            name(t, wrong));
  mark(node(source, end), MARK_READ);
  mark(put_state(t, end), MARK_MADE);
  step(t->trace, "accepting states",
       "Every run used to begin in %s, so that is now the one accepting state.", name(t, end));
}

void narrate_reverse(Trace *trace, const Combination *combination) {
  Panel source = diagram_panel(trace, ROLE_INPUT, "given", "Forwards");
  Telling t = telling_new(trace, combination, "Backwards");
  tell_operands(source, combination->operands, 1);
  tell_turning(&t, source);
  Choices *states = choices_new(trace);
  for (int state = 0; state < fa_state_count(t.first) && !failed(t.ctx); state++)
    choices_add(states, name(&t, state), (Item[]){node(t.diagram, state), node(source, state)}, 2);
  tell_reverse_start(&t, source, states);
  tell_reverse_end(&t, source, states);
  tell_result_sample(t.samples, combination);
}
