// Tells a run one move at a time. Step i shows the configuration after i moves, and offers the
// moves that fit it, if there is a choice.
#include "kinds/pda/panels.h"
#include "methods/pushdown/pda_run/text.h"
#include "trace/panels.h"

enum { MOST_SHOWN_SYMBOLS = 12, MOST_OFFERS = 24 };
enum { BACK_UP = MOST_OFFERS, BACK_TO_BEST }; // the numbers of two standing offers

typedef struct {
  Context *ctx;
  Trace *trace;
  const PdaRun *run;
  const Pda *pda;
  Panel word, diagram, stack, configurations, forks;
  PdaTable *table;
  Ints cells; // the numbers of those on the stack, bottom first
  int cell_count;
  Choices **choices; // for each state, once needed
} Telling;

static Ints fitting_at(const Telling *t, int index) {
  return fitting_moves(t->ctx, t->pda, t->run->word.symbols, t->run->path.items[index]);
}

static bool accepts_at(const Telling *t, int index) {
  return is_accepting_configuration(t->pda, t->run->word.symbols, t->run->path.items[index]);
}

// Whether a run picked by hand waits here for the next pick.
static bool waits_at(const Telling *t, int index) {
  return t->run->picked && index == t->run->moves.count && !accepts_at(t, index) &&
         fitting_at(t, index).count;
}

// The option `picks` for this run's first `count` moves, and then `next` unless it is negative.
static const char *picks_up_to(const Telling *t, int count, int next) {
  Ints picks = ints_copy(t->ctx, (Ints){t->run->moves.items, count, count});
  if (next >= 0)
    PUSH(t->ctx, &picks, next);
  return picks_text(t->ctx, picks);
}

static void offer(Telling *t, int number, Fork fork, bool stays) {
  if (!t->forks.id)
    t->forks = forks_panel(t->trace, "forks", "At a choice, you can pick the next move here");
  Item offered = put_fork(t->forks, number, fork);
  if (!stays)
    item_remove(offered);
}

static void offer_moves(Telling *t, int index) {
  Ints fitting = fitting_at(t, index);
  if ((fitting.count < 2 && !waits_at(t, index)) || accepts_at(t, index) ||
      index == MOST_LISTED_MOVES || t->trace->answer.step >= 0)
    return;
  for (int i = 0; i < fitting.count && i < MOST_OFFERS; i++)
    offer(t, i,
          (Fork){format(t->ctx, "Next: %s", move_choice_text(t->ctx, t->pda, fitting.items[i])),
                 "picks", picks_up_to(t, index, fitting.items[i]), index + 1},
          false);
}

// Backing up leads to the last choice that this run has made.
static void offer_ways_back(Telling *t) {
  int fork = t->run->picked - 1;
  while (fork > 0 && fitting_at(t, fork).count < 2)
    fork--;
  offer(t, BACK_UP, (Fork){"Back up", "picks", picks_up_to(t, fork, -1), fork}, true);
  offer(t, BACK_TO_BEST, (Fork){"Show the best run", "picks", "", 0}, true);
}

static void change_stack(Telling *t, int popped, Ints pushed) {
  for (int i = 0; i < popped && t->cells.count; i++)
    item_remove(stack_cell(t->stack, t->cells.items[--t->cells.count]));
  for (int i = pushed.count - 1; i >= 0 && !failed(t->ctx); i--) {
    mark(put_stack_cell(t->stack, t->cell_count, t->cells.count,
                        stack_symbol_text(t->ctx, t->pda, pushed.items[i])),
         MARK_MADE);
    PUSH(t->ctx, &t->cells, t->cell_count++);
  }
}

static Item put_word_letter(const Telling *t, int position, bool used) {
  return put_letter(t->word, position, as_symbol(t->ctx, t->run->word.spellings.items[position]),
                    used);
}

// Returns what to add to the step's sentence.
static const char *arrive(Telling *t, int index) {
  Configuration at = t->run->path.items[index];
  mark(node(t->diagram, at.state), MARK_MADE);
  mark(put_line(t->configurations, index, index ? "⊢" : "",
                configuration_text(t->ctx, t->run, at, MOST_SHOWN_SYMBOLS), ""),
       MARK_MADE);
  offer_moves(t, index);
  if (!waits_at(t, index))
    return "";
  if (index == MOST_LISTED_MOVES)
    return " That is as long as a run can be shown.";
  int count = fitting_at(t, index).count;
  return count == 1 ? " One move fits: pick it to go on, or back up."
                    : format(t->ctx, " Now %d moves fit: pick one.", count);
}

static void tell_start(Telling *t) {
  Context *ctx = t->ctx;
  const Pda *pda = t->pda;
  t->word = word_panel(t->trace, "word", "Word");
  t->diagram = put_pda(tabled_diagram_panel(t->trace, ROLE_INPUT, "machine", "PDA"), pda);
  t->table = draw_pda_table(t->trace, ROLE_INPUT, "table", NULL, pda);
  t->stack = stack_panel(t->trace, "stack", "Stack");
  t->configurations = lines_panel(t->trace, ROLE_WORK, "configurations", "Run");
  for (int i = 0; i < t->run->word.symbols.count && !failed(ctx); i++)
    put_word_letter(t, i, false);
  if (t->run->picked)
    offer_ways_back(t);
  change_stack(t, 0, t->run->path.items[0].stack);
  const char *more = arrive(t, 0);
  step(t->trace, "the start",
       "The machine starts in %s, with only %s on the stack. To accept, a run must read the whole "
       "word and end %s.%s",
       pda_state_text(ctx, pda, pda->start), stack_symbol_text(ctx, pda, pda->stack_start),
       pda->by_empty_stack ? "with an empty stack" : "in an accepting state", more);
}

// The state's own moves, in their order.
static Choices *choices_in(Telling *t, int state) {
  if (t->choices[state])
    return t->choices[state];
  Choices *choices = t->choices[state] = choices_new(t->trace);
  Ints moves = t->pda->moves_of.items[state];
  for (int i = 0; i < moves.count && !failed(t->ctx); i++) {
    const char *label = move_choice_text(t->ctx, t->pda, moves.items[i]);
    while (names_find(&choices->roster.names, rich_plain(t->ctx, label)) >= 0)
      label = format(t->ctx, "%s'", label); // a symbol “A B” looks like A and B
    Item tapped = pda_edge(t->diagram, t->pda, moves.items[i]);
    choices_add(choices, label, &tapped, 1);
  }
  return choices;
}

// A move that fits is wrong only if it throws away an acceptance.
static void judge_other_move(Telling *t, Configuration at, int move) {
  Context *ctx = t->ctx;
  Ints word = t->run->word.symbols;
  if (!ints_has(fitting_moves(ctx, t->pda, word, at), move)) {
    explain(t->trace, "%s", misfit_text(ctx, t->run, at, move));
    return;
  }
  if (t->run->best.accepted) {
    BestRun best = search_runs(ctx, t->pda, word, after_move(ctx, at, t->pda->moves.items[move]));
    if (!best.accepted) {
      explain(t->trace, "%s", dead_end_text(ctx, t->run, best));
      return;
    }
  }
  allow_alternative(t->trace);
}

// A choice is one name, and a move is one only in quotes, which nobody would think to type.
static void quote_typed_answer(Telling *t, int state) {
  Answer *answer = &t->trace->answer;
  if (answer->step != t->trace->step_count)
    return;
  int typed = typed_move(t->ctx, t->pda, t->pda->moves_of.items[state], answer->text);
  if (typed >= 0)
    answer->text = quote(t->ctx, names_get(&choices_in(t, state)->roster.names, typed));
  else if (*answer->text && *answer->text != '"')
    answer->text = quote(t->ctx, answer->text);
}

static void ask_move(Telling *t, int index) {
  Context *ctx = t->ctx;
  Configuration at = t->run->path.items[index];
  Ints moves = t->pda->moves_of.items[at.state];
  bool must_choose = t->run->best.accepted && fitting_at(t, index).count > 1;
  Question question = {
      .prompt = format(ctx, "The machine is %s. Which move %s?", situation_text(ctx, t->run, at),
                       must_choose ? "can lead to acceptance" : "can it make"),
      .hint = must_choose ? "More than one move fits. Look ahead: what must be on the stack for "
                            "the rest of the word?"
                          : format(ctx,
                                   "Check the two things before the slash: the next symbol (or "
                                   "%s), and the top of the stack.",
                                   ctx->conventions.empty_word),
      .subject = node(t->diagram, at.state)};
  int right = ints_find(moves, t->run->moves.items[index]);
  quote_typed_answer(t, at.state);
  int other = ask_one(t->trace, question, choices_in(t, at.state), right);
  if (other >= 0)
    judge_other_move(t, at, moves.items[other]);
}

static void tell_move(Telling *t, int index) {
  Context *ctx = t->ctx;
  int number = t->run->moves.items[index];
  PdaMove move = t->pda->moves.items[number];
  if (!t->run->picked)
    ask_move(t, index);
  if (move.symbol != EPSILON)
    mark(put_word_letter(t, t->run->path.items[index].position, true), MARK_READ);
  mark(node(t->diagram, move.from), MARK_READ);
  // A hint lights what the step reads, and the move is the answer.
  mark(pda_edge(t->diagram, t->pda, number), MARK_MADE);
  mark(pda_cell(t->table, number), MARK_MADE);
  change_stack(t, move.pop.count, move.push);
  const char *more = arrive(t, index + 1);
  step(t->trace, "moving", "%s%s", taken_text(ctx, t->pda, fitting_at(t, index), number), more);
}

static void tell_verdict(Telling *t) {
  Context *ctx = t->ctx;
  int end = t->run->moves.count;
  Configuration at = t->run->path.items[end];
  const char *verdict = pda_verdict_text(ctx, t->run, at);
  if (t->run->best.too_long && !t->run->picked) {
    step_in(t->trace, PHASE_VERDICT,
            "%s The run that shows it has more than %d moves, too many to list.", verdict,
            MOST_LISTED_MOVES);
    return;
  }
  const char *reason = ending_text(ctx, t->run, at);
  Question question = {.prompt = "The run ends here. Does it accept the word?",
                       .hint = t->pda->by_empty_stack
                                   ? "Is the whole word read? And is the stack empty?"
                                   : "Is the whole word read? And is the state a double circle?"};
  if (!t->run->picked &&
      ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), !accepts_at(t, end)) >= 0)
    explain(t->trace, "%s", reason);
  mark(node(t->diagram, at.state), MARK_READ);
  if (at.position < t->run->word.symbols.count)
    mark(letter(t->word, at.position), MARK_READ);
  if (t->cells.count)
    mark(stack_cell(t->stack, t->cells.items[t->cells.count - 1]), MARK_READ);
  mark(put_line(t->configurations, end + 1, "", accepts_at(t, end) ? "accepts" : "fails", ""),
       MARK_MADE);
  step_in(t->trace, PHASE_VERDICT, "%s %s", reason, verdict);
}

void narrate_pda_run(Trace *trace, const PdaRun *run) {
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .run = run,
               .pda = run->pda,
               .choices = NEW_ARRAY(trace->ctx, Choices *, pda_state_count(run->pda))};
  tell_start(&t);
  for (int index = 0; index < run->moves.count && !failed(t.ctx); index++)
    tell_move(&t, index);
  if (!failed(t.ctx) && !waits_at(&t, run->moves.count))
    tell_verdict(&t);
}
