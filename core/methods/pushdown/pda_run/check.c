// The configurations of a PDA's run. Any legal branch passes.
#include "kinds/pda/text.h"
#include "methods/pushdown/pda_run/text.h"
#include "reading/word.h"
#include "sheets/links.h"
#include "sheets/margins.h"

#include <string.h>

enum { SYMBOLS_SHOWN = 30 };
enum { STATE, INPUT, STACK, FIELDS };

typedef struct {
  const char *fields[FIELDS]; // by typed_spelling()
} Typed;

typedef struct {
  Context *ctx;
  PdaRun run;
  bool top_last; // as some courses write the stack
} Follower;

static Typed read_configuration(Context *ctx, Link link) {
  const char *text = typed_spelling(ctx, link.text);
  text += strncmp(text, "δ(", strlen("δ(")) ? 0 : strlen("δ");
  int end = (int)strlen(text), commas[2] = {0}, depth = 0;
  end -= end && (text[end - 1] == '.' || text[end - 1] == ',');
  int begin = end > 1 && strchr("(<", *text) && strchr(")>", text[end - 1]);
  end -= begin;
  // A state or stack symbol in square brackets may hold commas, and so may the input.
  for (int at = begin; at < end && !commas[0]; at++) {
    depth += (text[at] == '[') - (text[at] == ']');
    commas[0] = text[at] == ',' && !depth ? at : 0;
  }
  for (int at = end - 1, last = 0; at > commas[0] && depth >= 0; at--) {
    last = text[at] == ',' && (!last || !depth) ? at : last;
    commas[1] = last;
    if (text[at] == ',' && !depth)
      break;
    depth += (text[at] == ']') - (text[at] == '[' && depth);
  }
  Typed typed = {{"", "", ""}};
  if (!commas[0] || !commas[1]) {
    fail_at(ctx, link.place,
            "A configuration looks like (q0, abb, Z0): the state, the unread input and the stack.");
    return typed;
  }
  const int cuts[] = {begin - 1, commas[0], commas[1], end};
  for (int i = 0; i < FIELDS; i++) {
    int size = cuts[i + 1] - cuts[i] - 1;
    typed.fields[i] = size > 0 ? format(ctx, "%.*s", size, text + cuts[i] + 1) : "ε";
  }
  return typed;
}

static const char *field_text(const Follower *f, Configuration at, int field) {
  Context *ctx = f->ctx;
  if (field == STATE)
    return pda_state_text(ctx, f->run.pda, at.state);
  if (field == STACK)
    return stack_text(ctx, f->run.pda, f->top_last ? ints_reversed(ctx, at.stack) : at.stack);
  Strings unread = {0};
  for (int i = at.position; i < f->run.word.spellings.count; i++)
    PUSH(ctx, &unread, f->run.word.spellings.items[i]);
  return as_symbol(ctx, unread.count ? join(ctx, unread, "") : ctx->conventions.empty_word);
}

// How many fields differ; `field` gets the first.
static int differences(const Follower *f, Configuration at, Typed typed, int *field) {
  int count = 0;
  for (int i = FIELDS - 1; i >= 0; i--)
    if (!same(typed.fields[i], typed_spelling(f->ctx, rich_plain(f->ctx, field_text(f, at, i))))) {
      *field = i;
      count++;
    }
  return count;
}

// Moves `at` on to the typed configuration, or says why no move does.
static const char *follow_pda(const Follower *f, Configuration *at, Typed typed, bool leaps) {
  static const char *const nouns[] = {"state", "unread input", "stack"};
  Context *ctx = f->ctx;
  const Pda *pda = f->run.pda;
  const char *fault = format(ctx, "No move fits %s, so the run ends before this.",
                             situation_text(ctx, &f->run, *at));
  VEC(Configuration) queue = {0};
  PUSH(ctx, &queue, *at);
  for (int i = 0, fewest = FIELDS + 1; i < queue.count && !failed(ctx); i++) {
    Ints moves = fitting_moves(ctx, pda, f->run.word.symbols, queue.items[i]);
    for (int m = 0; m < moves.count; m++) {
      Configuration next = after_move(ctx, queue.items[i], pda->moves.items[moves.items[m]]);
      int field = 0, count = differences(f, next, typed, &field);
      if (!count) {
        *at = next;
        return NULL;
      }
      if (leaps)
        PUSH(ctx, &queue, next);
      else if (count < fewest)
        fault = format(
            ctx, "%s is %s. It %s, so the %s becomes %s.",
            moves.count > 1 ? "No move gives this. The nearest" : "The only move that fits",
            pda_move_text(ctx, pda, moves.items[m]), move_effect_text(ctx, pda, moves.items[m]),
            nouns[field], field_text(f, next, field));
      fewest = count < fewest ? count : fewest;
    }
    limit_leap(ctx, queue.count);
  }
  return leaps ? "No moves lead from the configuration before to this one." : fault;
}

static Finding follow_configurations(const Follower *f, Links chain, VerdictClaim claim) {
  Context *ctx = f->ctx;
  const Pda *pda = f->run.pda;
  Ints word = f->run.word.symbols;
  Configuration start = start_configuration(ctx, pda), at = start;
  for (int i = 0, field = 0; i < chain.count && !failed(ctx); i++) {
    Typed typed = read_configuration(ctx, chain.items[i]);
    if (!differences(f, at, typed, &field)) // the start, or a line that takes up the last one
      continue;
    const char *fault = follow_pda(f, &at, typed, chain.items[i].leaps);
    if (fault && !i)
      fault = format(ctx, "The run begins with %s.",
                     configuration_text(ctx, &f->run, at, SYMBOLS_SHOWN));
    if (fault)
      return found_wrong(ctx, chain.items[i].place, "%s", fault);
  }
  bool accepts = is_accepting_configuration(pda, word, at);
  BestRun best = search_runs(ctx, pda, word, start);
  bool ends = accepts || !fitting_moves(ctx, pda, word, at).count ||
              (claim == CLAIMS_REJECTION && !best.accepted && at.position == best.furthest);
  return judge_ending(ctx, chain, claim, ends ? ending_text(ctx, &f->run, at) : NULL, accepts,
                      best.accepted);
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  Links chain = read_links(ctx, without_margins(ctx, sheet, IN_RUN), false);
  VerdictClaim claim = take_verdict(&chain);
  if (failed(ctx))
    return (Finding){0};
  const char *word =
      *sheet->word ? sheet->word : read_configuration(ctx, chain.items[0]).fields[INPUT];
  Follower f = {ctx, {.pda = sheet->problem.pda, .word = word_read(ctx, word)}, false};
  Finding usual = follow_configurations(&f, chain, claim);
  if (usual.standing != WORKING_WRONG || failed(ctx))
    return usual;
  f.top_last = true;
  Finding mirrored = follow_configurations(&f, chain, claim);
  Place a = usual.place, b = mirrored.place;
  bool gets_further = mirrored.standing != WORKING_WRONG ||
                      (a.line == b.line ? a.column < b.column : a.line < b.line);
  return gets_further ? mirrored : usual;
}

const Check check_pda_run = {
    CHECK(judge_sheet, MODEL_PDA, "The PDA",
          "Configurations such as (q, abb, A Z), a line each or with ⊢ or |- between them. Any "
          "choice of moves is followed."),
    .order = 310,
    .needs_word = true,
    .keys = "⊢ ( , ) ε",
    .watch = {.op = "run"},
    .sample = {.problem = "pda\nstart q\nstack Z\naccept f\nq, a, Z -> q, A Z\n"
                          "q, a, A -> q, A A\nq, b, A -> p, ε\np, b, A -> p, ε\np, ε, Z -> f, Z",
               .working = "(q, aabb, Z)\n⊢ (q, abb, A Z)\n⊢ (q, bb, A A Z)\n⊢ (p, b, A A Z)",
               .word = "aabb"}};
