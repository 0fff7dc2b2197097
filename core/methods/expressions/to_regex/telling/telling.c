#include "methods/expressions/to_regex/telling/telling.h"

#include "algorithms/automata/compare.h"
#include "algorithms/expressions/as_fa.h"
#include "algorithms/expressions/to_regex.h"
#include "base/trial.h"
#include "kinds/fa/text.h"
#include "trace/panels.h"

const char *regex_in_line(Context *ctx, const Regex *regex) {
  return formula_within(ctx, write_regex(ctx, regex), ROOM_IN_LINE);
}

const char *regex_briefly(Context *ctx, const Regex *regex) {
  return formula_within(ctx, write_regex(ctx, regex), ROOM_IN_SENTENCE);
}

Working working_new(Trace *trace) {
  return (Working){lines_panel(trace, ROLE_RESULT, "working", "Working"), 0};
}

void working_add(Working *working, const char *name, const char *text, const char *note) {
  const char *lead = name ? format(working->panel.trace->ctx, "%s =", name) : "=";
  mark(put_line(working->panel, working->count++, lead, text, note), MARK_MADE);
}

void working_add_links(Working *working, Chain chain, int from, int to) {
  Context *ctx = working->panel.trace->ctx;
  for (int i = from; i < to && !failed(ctx); i++)
    working_add(working, NULL, regex_in_line(ctx, chain.links.items[i].result),
                identity_text(ctx, chain.links.items[i].identity));
}

int routine_links(Chain chain) {
  int count = 0;
  while (count < chain.links.count && chain.links.items[count].routine)
    count++;
  return count;
}

const Regex *plain_form(Chain chain) {
  int count = routine_links(chain);
  return count ? chain.links.items[count - 1].result : chain.first;
}

const char *tidying_text(Context *ctx, Chain chain) {
  enum { ROOM_FOR_IDENTITIES = 70 };
  Names used = {0};
  Strings named = {0};
  int length = 0;
  for (int i = routine_links(chain); i < chain.links.count; i++) {
    const char *identity = chain.links.items[i].identity;
    int known = names_count(&used);
    if (names_add(ctx, &used, identity) == known &&
        (length += utf8_length(identity)) <= ROOM_FOR_IDENTITIES)
      PUSH(ctx, &named, identity_text(ctx, identity));
  }
  if (!named.count)
    return NULL;
  return format(ctx, "%s simplifies to %s, because %s%s.", regex_briefly(ctx, plain_form(chain)),
                regex_briefly(ctx, chain.last), join(ctx, named, ", and "),
                named.count < names_count(&used) ? ", and so on" : "");
}

static Comparison compare_with(Context *ctx, const Fa *typed, const Regex *regex) {
  const Fa *fa = regex_as_fa(ctx, regex);
  return fa ? fa_compare(ctx, typed, fa) : (Comparison){0};
}

static const char *advice_for(Context *ctx, const Fa *typed, Slips slips) {
  for (int i = 0; i < slips.count; i++)
    if (compare_with(ctx, typed, slips.items[i].result).equal)
      return format(ctx, " %s", slips.items[i].advice);
  return "";
}

static void judge(Trace *trace, const char *answer, const Regex *right, Slips slips) {
  Context *ctx = trace->ctx, *trial = TRIAL(ctx, .budget = LIMIT_WORK / 20);
  const Regex *regex = read_regex(trial, answer);
  if (regex && symbol_count(trial) > symbol_count(ctx)) {
    explain(trace, "That uses a symbol that the automaton never reads. Type the expression alone, "
                   "without states or unknowns.");
    return;
  }
  const Fa *typed = regex ? regex_as_fa(trial, regex) : NULL;
  Comparison comparison = typed ? compare_with(trial, typed, right) : (Comparison){0};
  if (failed(trial)) {
    explain(trace, "%s", trial->error.message);
  } else if (!comparison.equal) {
    const char *word = word_text(ctx, comparison.witness);
    explain(trace, "Your expression %s %s%s, which it should%s.%s",
            comparison.in_first ? "matches" : "misses",
            comparison.witness.count ? "" : "the empty word ", word,
            comparison.in_first ? " not" : " match", advice_for(trial, typed, slips));
  }
}

void ask_expression(Trace *trace, Question question, const Regex *right, Slips slips) {
  enum { MOST_TO_TYPE = 40 };
  Context *ctx = trace->ctx;
  if (right->size > 2 * MOST_TO_TYPE || regex_length(ctx, right) > MOST_TO_TYPE)
    return;
  const char *answer = ask_text(trace, question, write_regex(ctx, right), regex_keys(ctx));
  if (answer && !failed(ctx))
    judge(trace, answer, right, slips);
}

static Slips loop_slips(Context *ctx, Solving solving, const Regex *star, const Regex *inner) {
  const Regex *loop = star->parts.items[0];
  Slips slips = {0};
  PUSH(ctx, &slips,
       (Slip){multiply(ctx, solving, inner, star),
              solving == BY_INCOMING_EQUATIONS
                  ? "The star goes on the right: a word arrives first, and then goes round."
                  : "The star goes on the left: a word goes round first, and then leaves."});
  PUSH(ctx, &slips,
       (Slip){multiply(ctx, solving, loop, inner),
              "The loop can be taken any number of times, or never, so it needs a star."});
  PUSH(ctx, &slips, (Slip){inner, "The loop has been left out."});
  PUSH(ctx, &slips, (Slip){star, "That is the loop alone. Join it to what was there."});
  return slips;
}

static Slips bypass_slips(Context *ctx, Solving solving, const Act *act, Term term) {
  const Regex *old = coefficient_of(act->before, term.unknown);
  const Regex *product = multiply(ctx, solving, act->factor, term.coefficient);
  const Regex *swapped = multiply(ctx, solving, term.coefficient, act->factor);
  Slips slips = {0};
  if (old) {
    PUSH(ctx, &slips,
         (Slip){product, format(ctx, "Keep the %s that was there already, as an alternative.",
                                regex_briefly(ctx, old))});
    PUSH(ctx, &slips, (Slip){old, "That is what was there already. Add the new product to it."});
  }
  PUSH(ctx, &slips,
       (Slip){old ? regex_flat_pair(ctx, REGEX_UNION, old, swapped) : swapped,
              "The two factors are the wrong way round."});
  return slips;
}

void ask_product(Trace *trace, Question question, Solving solving, const Act *act, int index) {
  Context *ctx = trace->ctx;
  Term term = act->inner.items[index];
  ask_expression(trace, question, plain_form(act->chains.items[index]),
                 act->kind == ACT_SOLVE ? loop_slips(ctx, solving, act->factor, term.coefficient)
                                        : bypass_slips(ctx, solving, act, term));
}

static const char *useless_reason(Context *ctx, const Solution *solution, int state) {
  return format(ctx,
                solution->reachable[state] ? "No accepting state can be reached from %s"
                                           : "%s cannot be reached from the start",
                state_text(ctx, solution->fa, state));
}

const char *tell_useless(Panel diagram, const Solution *solution, Choices *states) {
  Context *ctx = diagram.trace->ctx;
  Ints useless = ints_where(ctx, solution->useful, false);
  if (!useless.count)
    return NULL;
  Question question = {
      .prompt = "Which states does no accepted word pass through?",
      .hint = "Look for traps, which lead to no accepting state, and for states out of reach."};
  int wrong = ask_set(diagram.trace, question, states, useless);
  if (wrong >= 0 && solution->useful.items[wrong])
    explain(diagram.trace, "%s lies on a path from the start to an accepting state, so it stays.",
            state_text(ctx, solution->fa, wrong));
  else if (wrong >= 0)
    explain(diagram.trace, "%s, so it belongs on your list.", useless_reason(ctx, solution, wrong));
  if (useless.count == 1)
    return format(ctx, "%s, so no accepted word passes through it.",
                  useless_reason(ctx, solution, useless.items[0]));
  return format(ctx, "%s lie on no path from the start to an accepting state.",
                states_text(ctx, solution->fa, useless));
}

bool tell_if_empty(Working *working, const Solution *solution) {
  if (solution->useful.items[solution->fa->start])
    return false;
  Trace *trace = working->panel.trace;
  const char *nothing = regex_text(trace->ctx, solution->answer.last);
  working_add(working, "answer", nothing, "no word is accepted");
  step_in(trace, PHASE_ANSWER,
          "No accepting state can be reached from the start, so there is nothing to work out: the "
          "expression is %s.",
          nothing);
  return true;
}

void tell_answer(Working *working, const Solution *solution) {
  Trace *trace = working->panel.trace;
  Chain answer = solution->answer;
  const char *tidying = tidying_text(trace->ctx, answer);
  if (tidying) {
    working_add_links(working, answer, 0, answer.links.count);
    step_in(trace, PHASE_ANSWER, "%s", tidying);
  }
  // This falls to the step of the check, which follows.
  if (regex_length(trace->ctx, answer.last) > ROOM_IN_LINE)
    working_add(working, NULL, regex_text(trace->ctx, answer.last), "in full");
  else
    mark(line(working->panel, working->count - 1), MARK_MADE);
}
