// Tells a run one symbol at a time, and writes the moves down as they are made.
#include "methods/languages/run/fa_steps.h"

#include "kinds/fa/closure.h"
#include "kinds/fa/panels.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const FaRun *run;
  const Fa *fa;
  Closer closer;
  Panel word, diagram, moves;
  Choices *states;
} Telling;

static const char *place_text(const Telling *t, int position) {
  Ints states = t->run->path.items[position];
  return t->run->deterministic && states.count ? state_text(t->ctx, t->fa, states.items[0])
                                               : set_text(t->ctx, t->fa, states);
}

static const char *letter_text(const Telling *t, int position) {
  return as_symbol(t->ctx, t->run->word.spellings.items[position]);
}

static void tell_start(Telling *t) {
  Context *ctx = t->ctx;
  t->word = word_panel(t->trace, "word", "Word");
  t->diagram = draw_fa(t->trace, ROLE_INPUT, "machine", NULL, t->fa);
  t->moves = lines_panel(t->trace, ROLE_WORK, "moves", "Moves");
  t->states = state_choices(t->diagram, t->fa);
  for (int i = 0; i < t->run->word.symbols.count && !failed(ctx); i++)
    put_letter(t->word, i, letter_text(t, i), false);
  if (t->run->trap >= 0) {
    mark(node(t->diagram, t->run->trap), MARK_MADE);
    step(t->trace, "the trap",
         "This DFA leaves some moves out. Each of them goes to an added state, %s, which rejects "
         "and is never left.",
         state_text(ctx, t->fa, t->run->trap));
  }
  Ints start = ints_of(ctx, t->fa->start), closed = t->run->path.items[0];
  mark_states(t->diagram, closed, MARK_MADE);
  mark_moves(t->diagram, t->fa, closed, EPSILON, MARK_READ);
  mark(put_line(t->moves, 0, "start =", place_text(t, 0), ""), MARK_MADE);
  const char *added = closure_adds_text(ctx, t->fa, start, closed);
  step(t->trace, "the start", "Nothing is read yet. The machine starts in %s%s.",
       state_text(ctx, t->fa, t->fa->start),
       added ? format(ctx, " and %s, so it could be anywhere in %s", added, place_text(t, 0)) : "");
}

static void ask_move(Telling *t, int position) {
  Context *ctx = t->ctx;
  Ints from = t->run->path.items[position], to = t->run->path.items[position + 1];
  int symbol = t->run->word.symbols.items[position];
  const char *here = place_text(t, position), *on = letter_text(t, position);
  Question question = {.subject = letter(t->word, position)};
  if (t->run->deterministic) {
    question.prompt = format(ctx, "The machine is in %s and reads %s. Where does it go?", here, on);
    question.hint = format(ctx, "Find the arrow that leaves %s and is marked %s.", here, on);
    int wrong = ask_one(t->trace, question, t->states, to.items[0]);
    if (wrong >= 0)
      explain(t->trace, "No arrow marked %s leads from %s to %s.", on, here,
              state_text(ctx, t->fa, wrong));
    return;
  }
  question.prompt =
      format(ctx, "The machine could be in %s and reads %s. Where could it be next?", here, on);
  question.hint = format(
      ctx, "Follow every %s-arrow out of %s%s.", on, states_text(ctx, t->fa, from),
      fa_has_epsilon(t->fa) ? format(ctx, ", then any %s-moves", ctx->conventions.empty_word) : "");
  int wrong = ask_set(t->trace, question, t->states, to);
  if (wrong >= 0)
    explain(t->trace, "%s", wrong_target_text(ctx, t->fa, from, symbol, wrong));
}

static const char *move_sentence(Telling *t, int position) {
  Context *ctx = t->ctx;
  Ints from = t->run->path.items[position], to = t->run->path.items[position + 1];
  int symbol = t->run->word.symbols.items[position];
  const char *on = letter_text(t, position);
  if (!from.count)
    return format(ctx, "No state is left to read %s, so the set stays empty.", on);
  if (symbol == FOREIGN_SYMBOL)
    return format(ctx, "%s is not in this machine's alphabet, so there is no move to make.", on);
  const char *moves = all_go_text(ctx, t->fa, from, symbol);
  if (t->run->deterministic)
    return format(ctx, "Reading %s, %s.", on, moves);
  if (!to.count)
    return format(ctx, "Reading %s, %s. Every path has died.", on, moves);
  const char *added = closure_adds_text(ctx, t->fa, move_of(&t->closer, from, symbol), to);
  return format(ctx, "Reading %s, %s%s. The machine could now be in %s.", on, moves,
                added ? format(ctx, ". Then %s", added) : "", place_text(t, position + 1));
}

static void tell_move(Telling *t, int position) {
  Ints from = t->run->path.items[position], to = t->run->path.items[position + 1];
  int symbol = t->run->word.symbols.items[position];
  if (from.count && symbol != FOREIGN_SYMBOL)
    ask_move(t, position);
  mark(put_letter(t->word, position, letter_text(t, position), true), MARK_READ);
  mark_states(t->diagram, from, MARK_READ);
  mark_moves(t->diagram, t->fa, from, symbol, MARK_READ);
  mark_moves(t->diagram, t->fa, to, EPSILON, MARK_READ);
  mark_states(t->diagram, to, MARK_MADE);
  mark(put_line(t->moves, position + 1,
                format(t->ctx, "δ(%s, %s) =", place_text(t, position), letter_text(t, position)),
                place_text(t, position + 1), ""),
       MARK_MADE);
  step(t->trace, "reading", "%s", move_sentence(t, position));
}

static const char *verdict_reason(const Telling *t, int end) {
  Context *ctx = t->ctx;
  Ints last = t->run->path.items[end], accepting = fa_accepting(ctx, t->fa, last);
  if (!last.count)
    return "No path reads the whole word";
  if (t->run->deterministic)
    return format(ctx, "The run ends in %s, which is %san accepting state", place_text(t, end),
                  accepting.count ? "" : "not ");
  return format(ctx, "The run ends in %s, which holds %s", place_text(t, end),
                accepting.count ? format(ctx, "the accepting state %s",
                                         state_text(ctx, t->fa, accepting.items[0]))
                                : "no accepting state");
}

static void tell_verdict(Telling *t) {
  int end = t->run->word.symbols.count;
  const char *reason = verdict_reason(t, end);
  const char *verdict = t->run->accepted ? "accepted" : "rejected";
  Question question = {
      .prompt = "There is nothing more to read. Is the word accepted?",
      .hint = t->run->deterministic
                  ? "Only the last state counts. Is it a double circle?"
                  : "Only the last set counts, and one accepting state in it is enough."};
  if (ask_one(t->trace, question, choices_of(t->trace, "accepted", "rejected"),
              !t->run->accepted) >= 0)
    explain(t->trace, "%s.", reason);
  mark_states(t->diagram, t->run->path.items[end], MARK_READ);
  mark(put_line(t->moves, end + 1, "", verdict, ""), MARK_MADE);
  step_in(t->trace, PHASE_VERDICT, "%s, so the word is %s.", reason, verdict);
}

void narrate_fa_run(Trace *trace, const FaRun *run) {
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .run = run,
               .fa = run->fa,
               .closer = closer_new(trace->ctx, run->fa)};
  tell_start(&t);
  for (int position = 0; position < run->word.symbols.count && !failed(t.ctx); position++)
    tell_move(&t, position);
  tell_verdict(&t);
}
