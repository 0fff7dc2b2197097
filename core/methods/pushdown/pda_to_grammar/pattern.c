#include "kinds/pda/text.h"
#include "methods/pushdown/pda_to_grammar/steps.h"
#include "trace/typed_choices.h"

// A rule being written, rightly or with a slip. Triple i is (begins[i], push[i], ends[i]).
typedef struct {
  Context *ctx;
  const Pda *pda;
  PdaMove move;
  const char *head_begin, *head_end;
  Strings begins, ends;
} Draft;

// Stands for any state, so it must not be the name of anything in the PDA.
static const char *unknown_name(Context *ctx, const Pda *pda, int number) {
  static const char letters[] = "rstuvw";
  int count = COUNT_OF(letters) - 1;
  const char *name =
      number < count ? format(ctx, "%c", letters[number]) : format(ctx, "r%d", number - count + 1);
  while (!failed(ctx) &&
         (names_find(&pda->states, name) >= 0 || names_find(&pda->stack_symbols, name) >= 0 ||
          names_find(ctx->alphabet, name) >= 0))
    name = format(ctx, "%s'", name);
  return name;
}

static Draft draft_new(Context *ctx, const Pda *pda, int move) {
  Draft d = {.ctx = ctx, .pda = pda, .move = pda->moves.items[move]};
  d.head_begin = names_get(&pda->states, d.move.from);
  d.head_end = names_get(&pda->states, d.move.to);
  for (int i = 0; i < d.move.push.count; i++) {
    PUSH(ctx, &d.begins, d.head_end);
    d.head_end = unknown_name(ctx, pda, i);
    PUSH(ctx, &d.ends, d.head_end);
  }
  return d;
}

const char *triple_text(Context *ctx, const Pda *pda, const char *begin, int top, const char *end) {
  return as_name(ctx, format(ctx, "(%s,%s,%s)", begin, names_get(&pda->stack_symbols, top), end));
}

static const char *draft_text(Draft d) {
  Strings body = {0};
  if (d.move.symbol != EPSILON || !d.move.push.count)
    PUSH(d.ctx, &body, symbol_text(d.ctx, d.move.symbol));
  for (int i = 0; i < d.move.push.count && spend(d.ctx, 20); i++)
    PUSH(d.ctx, &body,
         triple_text(d.ctx, d.pda, d.begins.items[i], d.move.push.items[i], d.ends.items[i]));
  return format(d.ctx, "%s → %s",
                triple_text(d.ctx, d.pda, d.head_begin, d.move.pop.items[0], d.head_end),
                join(d.ctx, body, " "));
}

RulePattern rule_pattern(Context *ctx, const Pda *pda, int move) {
  Draft d = draft_new(ctx, pda, move);
  RulePattern pattern = {.rule = draft_text(d)};
  for (int i = 0; i < d.ends.count; i++)
    PUSH(ctx, &pattern.unknowns, as_name(ctx, d.ends.items[i]));
  return pattern;
}

static void PRINTF_LIKE(3) add_slip(Candidates *candidates, Draft slip, const char *why, ...) {
  va_list arguments;
  va_start(arguments, why);
  candidates_add(slip.ctx, candidates, draft_text(slip), format_list(slip.ctx, why, arguments));
  va_end(arguments);
}

static void add_pop_slips(Candidates *candidates, Draft right) {
  Context *ctx = right.ctx;
  const char *from = as_name(ctx, right.head_begin), *to = as_name(ctx, right.head_end);
  const char *top = stack_text(ctx, right.pda, right.move.pop);
  Draft slip = right;
  slip.head_begin = right.head_end;
  slip.head_end = right.head_begin;
  add_slip(candidates, slip, "The states are swapped. The move starts in %s and ends in %s.", from,
           to);
  slip = right;
  slip.head_end = unknown_name(ctx, right.pda, 0);
  if (pda_state_count(right.pda) > 1)
    add_slip(candidates, slip,
             "No state is left to choose: %s is gone as soon as the move arrives in %s.", top, to);
  slip.move.push = right.move.pop;
  PUSH(ctx, &slip.begins, right.head_end);
  PUSH(ctx, &slip.ends, slip.head_end);
  add_slip(
      candidates, slip,
      "That would be right if the move put %s back. It pushes nothing, so the body has no triple.",
      top);
}

static void add_push_slips(Candidates *candidates, Draft right, int move) {
  Context *ctx = right.ctx;
  const char *to = pda_state_text(ctx, right.pda, right.move.to);
  Draft slip = right;
  slip.move.push = ints_reversed(ctx, right.move.push);
  add_slip(candidates, slip, "The symbols are in the wrong order. %s is on top, so it goes first.",
           stack_symbol_text(ctx, right.pda, right.move.push.items[0]));
  if (pda_state_count(right.pda) == 1)
    return; // the other slips would give the same rule
  slip = draft_new(ctx, right.pda, move);
  slip.begins.items[0] = right.head_begin;
  add_slip(candidates, slip,
           "The move has taken the PDA to %s, so the first triple of the body begins there.", to);
  slip = draft_new(ctx, right.pda, move);
  for (int i = 0; i < slip.begins.count; i++)
    slip.begins.items[i] = right.begins.items[0];
  add_slip(candidates, slip,
           "The chain is broken. Each triple must begin in the state where the one before "
           "it ends.");
  slip = right;
  slip.head_end = right.begins.items[0];
  add_slip(candidates, slip,
           "The move goes to %s, but what it pushed has still to be popped. The head ends where "
           "the last triple does.",
           to);
}

void ask_rule_pattern(Trace *trace, const Pda *pda, int move, Item subject) {
  Context *ctx = trace->ctx;
  Draft right = draft_new(ctx, pda, move), silent = right;
  Candidates candidates = {0};
  candidates_add(ctx, &candidates, draft_text(right), NULL);
  if (right.move.push.count)
    add_push_slips(&candidates, right, move);
  else
    add_pop_slips(&candidates, right);
  silent.move.symbol = EPSILON;
  add_slip(&candidates, silent, "The move reads %s, so the body must begin with it.",
           symbol_text(ctx, right.move.symbol));
  Question question = {
      .prompt = format(ctx, "Which rules does the move %s give? A new letter stands for any state.",
                       pda_move_text(ctx, pda, move)),
      .hint = "The head holds the symbol popped. The body is the symbol read, and then a triple "
              "for each symbol pushed, each beginning where the PDA is by then.",
      .subject = subject};
  ask_spelt_candidates(trace, question, candidates);
}
