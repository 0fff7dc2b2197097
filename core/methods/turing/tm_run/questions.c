// The questions that are answered with a tap.
#include "methods/turing/tm_run/parts.h"

#include "kinds/tm/machine/patterns.h"
#include "trace/question.h"

enum { MOST_RULES_OFFERED = 4, RULES_SEARCHED = 200 };

static bool applies(const TmRun *run, int rule) {
  const TmTable *table = run->table;
  for (int move = run->next; move != NO_MOVE; move = table->moves.items[move].other)
    if (table->moves.items[move].rule == rule)
      return true;
  return false;
}

static bool reads_alike(Context *ctx, const Tm *tm, const TmRule *one, const TmRule *other) {
  return same(tm_term_text(ctx, tm, one->read.items[0], NULL),
              tm_term_text(ctx, tm, other->read.items[0], NULL));
}

// The right rule, then those most easily taken for it: two for the same state, then others that
// read the same symbol, then any.
static Ints rules_to_offer(Context *ctx, const TmRun *run, int right) {
  const Tm *tm = run->table->tm;
  const TmRule *used = &tm->rules.items[right];
  Ints offered = ints_of(ctx, right);
  Names texts = {0};
  names_add(ctx, &texts, rich_plain(ctx, tm_rule_text(ctx, tm, right)));
  for (int round = 0; round < 3; round++) {
    int room = round ? MOST_RULES_OFFERED : MOST_RULES_OFFERED - 1;
    for (int i = 1; i < tm->rules.count && i < RULES_SEARCHED && offered.count < room; i++) {
      int number = (right + (i % 2 ? (i + 1) / 2 : tm->rules.count - i / 2)) % tm->rules.count;
      const TmRule *rule = &tm->rules.items[number];
      bool tempts = round == 0   ? rule->from_node == used->from_node
                    : round == 1 ? reads_alike(ctx, tm, rule, used)
                                 : true;
      if (spend(ctx, 5) && tempts && rule->routine == used->routine && !applies(run, number) &&
          names_add(ctx, &texts, rich_plain(ctx, tm_rule_text(ctx, tm, number))) == offered.count)
        PUSH(ctx, &offered, number);
    }
  }
  return offered;
}

static void explain_rule(Trace *trace, const TmRun *run, const TmRule *rule) {
  Context *ctx = trace->ctx;
  const Tm *tm = run->table->tm;
  TmTable table = *run->table;
  Matcher matcher = {.ctx = ctx, .table = &table};
  for (int i = 0; i < table.symbols.count; i++)
    names_add(ctx, &matcher.symbol_names, table.symbols.items[i].name);
  TmTerm state = table.states.items[run->state].term;
  if (!state_matches(&matcher, rule->from, state)) {
    explain(trace, "That rule is for the state %s, but the machine is in %s.",
            as_name(ctx, tm_term_text(ctx, tm, rule->from, NULL)),
            as_name(ctx, tm_term_text(ctx, tm, state, NULL)));
    return;
  }
  for (int i = 0; i < tm->tapes; i++) {
    int scanned = tape_at(&run->tapes[i], run->tapes[i].head);
    if (!symbol_matches(&matcher, rule->read.items[i], scanned)) {
      explain(trace, "The state is right, but that rule reads %s%s, and the head is on %s.",
              as_symbol(ctx, tm_term_text(ctx, tm, rule->read.items[i], NULL)),
              tm_on_tape_text(ctx, tm, i), tm_symbol_text(ctx, &table, scanned));
      return;
    }
  }
  explain(trace, "That rule fits, but so does a more specific one, and the more specific wins.");
}

void ask_rule(const RunFigure *figure, const TmRun *run, int move) {
  Trace *trace = figure->trace;
  Context *ctx = trace->ctx;
  const Tm *tm = run->table->tm;
  int right = run->table->moves.items[move].rule;
  Ints offered = rules_to_offer(ctx, run, right);
  if (offered.count < 2)
    return;
  ints_sort(offered); // as the machine lists them, which gives nothing away
  Choices *choices = choices_new(trace);
  for (int i = 0; i < offered.count; i++) {
    Item arrow = tm_rule_item(figure->diagrams, offered.items[i]);
    choices_add(choices, tm_rule_text(ctx, tm, offered.items[i]), &arrow, 1);
  }
  Question question = {
      .prompt = run->table->moves.items[move].is_choice
                    ? "More than one rule applies now. Which of these is one of them?"
                    : "Which rule applies now?",
      .hint = format(ctx, "A rule starts with a state and what is read. Here that is %s, with %s.",
                     tm_state_text(ctx, run->table, run->state), tm_scanned_text(ctx, run)),
      .subject = present_node(figure, run)};
  int wrong = ask_one(trace, question, choices, ints_find(offered, right));
  if (wrong >= 0)
    explain_rule(trace, run, &tm->rules.items[offered.items[wrong]]);
}

void ask_verdict(const RunFigure *figure, const TmRun *run) {
  enum { ACCEPTS, REJECTS };
  Trace *trace = figure->trace;
  Context *ctx = trace->ctx;
  Choices *choices = choices_of(trace, "accepts", "rejects");
  choices_add(choices, "moves", NULL, 0);
  Question question = {
      .prompt = "What does the machine do now?",
      .hint = "Look first at whether the state is accepting, then for a rule that can be used.",
      .subject = present_node(figure, run)};
  int wrong = ask_one(trace, question, choices, run->verdict == TM_ACCEPT ? ACCEPTS : REJECTS);
  if (wrong < 0)
    return;
  const char *state = tm_state_text(ctx, run->table, run->state);
  if (run->verdict == TM_ACCEPT)
    explain(trace, "%s is an accepting state, and the machine stops as soon as it enters one.",
            state);
  else if (wrong == ACCEPTS)
    explain(trace, "%s is not an accepting state. Stopping is not enough.", state);
  else if (run->fell_off)
    explain(trace, "The rule moves left, and the head is on the first cell of a one-way tape.");
  else
    explain(trace, "To move, %s would need a rule for %s, and it has none.", state,
            tm_scanned_text(ctx, run));
}
