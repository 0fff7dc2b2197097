// The configurations of a PDA, or the descriptions of a Turing machine. Any legal branch passes.
#include "base/rich.h"
#include "kinds/pda/text.h"
#include "kinds/tm/machine/input.h"
#include "kinds/tm/text.h"
#include "pushdown/pda_run_text.h"
#include "reading/word.h"
#include "sheets/links.h"
#include "sheets/margins.h"
#include "turing/description_read.h"
#include "turing/search.h"

#include <string.h>

enum { MOST_LEAPT = 2000, SYMBOLS_SHOWN = 30, MOVES_AHEAD = 100 * 1000 };
enum { STATE, INPUT, STACK, FIELDS };

static const char *const too_far = "moves searched for a starred step";

// How a run whose every move is legal ends. `ending` is a sentence, or NULL if it can go on.
static Finding judge_ending(Context *ctx, Links chain, VerdictClaim claim, const char *ending,
                            bool accepts, bool could_accept) {
  Place last = chain.items[chain.count - 1].place;
  if (claim && (claim == CLAIMS_ACCEPTANCE ? !accepts && (ending || !could_accept) : could_accept))
    return found_wrong(ctx, chain.items[chain.count].place, "Every move is right, but %s.",
                       claim == CLAIMS_REJECTION ? "the machine accepts this word"
                                                 : "this run does not accept");
  if (!ending)
    return found_unfinished(ctx, last,
                            "Every move so far is right, and the machine can move again.");
  if (!accepts && could_accept)
    return found_unfinished(
        ctx, last, "Every move is legal. %s But another choice of moves accepts the word.", ending);
  return found_right(ctx, "Every move is right. %s So the word is %s.", ending,
                     accepts ? "accepted" : "rejected");
}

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
    if (queue.count > MOST_LEAPT)
      fail_limit(ctx, too_far, MOST_LEAPT);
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

Finding check_pda_run(Context *ctx, const Sheet *sheet) {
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

// Moves `run` on to the typed description, or says why no move does.
static const char *follow_tm(Context *ctx, TmRun **run, Link link) {
  const TmTable *table = (*run)->table;
  const char *fault = format(ctx, "The machine has halted at %s, so nothing follows.",
                             tm_description_text(ctx, *run));
  VEC(const TmRun *) queue = {0};
  PUSH(ctx, &queue, *run);
  for (int i = 0; i < queue.count && !failed(ctx); i++) {
    const TmRun *from = queue.items[i];
    for (int move = from->next; move != NO_MOVE; move = table->moves.items[move].other) {
      if (tm_falls_off(from, move))
        continue;
      TmRun *next = tm_copy(ctx, from);
      tm_make_move(ctx, next, move);
      const char *why = description_fault(ctx, from, move, link.text);
      if (!why) {
        *run = next;
        return NULL;
      }
      if (link.leaps && next->verdict != TM_LOOPS)
        PUSH(ctx, &queue, next);
      fault = format(ctx, "%s %s gives %s. %s",
                     table->moves.items[move].is_choice ? "No choice of rule gives this. For one,"
                                                        : "The rule",
                     tm_move_text(ctx, table, move), tm_description_text(ctx, next), why);
    }
    if (queue.count > MOST_LEAPT)
      fail_limit(ctx, too_far, MOST_LEAPT);
  }
  return link.leaps ? "No moves lead from the description before to this one." : fault;
}

// Without a word, the first description says what is on the tape.
static Ints tm_input(Context *ctx, const TmTable *table, const Sheet *sheet, Link first) {
  if (*sheet->word)
    return table->input;
  const char *tape =
      format(ctx, "%.*s", (int)strcspn(first.text, table->tm->tapes > 1 ? "|" : ""), first.text);
  TypedDescriptions readings = read_description(ctx, table, tape, table->start);
  return readings.count
             ? word_part(readings.items->cells, readings.items->head, readings.items->cells.count)
             : table->input;
}

Finding check_tm_run(Context *ctx, const Sheet *sheet) {
  const Tm *tm = sheet->problem.tm;
  const TmTable *table = tm_expand(ctx, tm, tm_read_word(ctx, tm, sheet->word));
  Links chain = read_links(ctx, without_margins(ctx, sheet, IN_RUN), false);
  VerdictClaim claim = take_verdict(&chain);
  if (failed(ctx))
    return (Finding){0};
  Ints input = tm_input(ctx, table, sheet, chain.items[0]);
  TmRun *run = tm_start(ctx, table, input);
  for (int i = 0; i < chain.count && !failed(ctx); i++) {
    Link link = chain.items[i];
    if (!i && !description_fault(ctx, run, NO_MOVE, link.text))
      continue;
    const char *fault = follow_tm(ctx, &run, link);
    if (fault && !i)
      fault = format(ctx, "The run begins with %s: the start state, before the first symbol.",
                     tm_description_text(ctx, run));
    // A new line may take up the description that the last one ended with.
    bool repeats = i && link.place.line > chain.items[i - 1].place.line && i + 1 < chain.count &&
                   chain.items[i + 1].place.line == link.place.line &&
                   !description_fault(ctx, run, NO_MOVE, link.text);
    if (fault && !repeats)
      return found_wrong(ctx, link.place, "%s", fault);
  }
  if (run->verdict == TM_LOOPS && !claim)
    return found_right(ctx, "Every move is right, and this run never halts: %s.",
                       tm_loop_text(ctx, run));
  bool accepts = run->verdict == TM_ACCEPT;
  const char *ending =
      accepts || run->verdict == TM_REJECT
          ? format(ctx, "It halts in %s, which %s.", tm_state_text(ctx, table, run->state),
                   accepts ? "accepts" : "does not accept")
          : NULL;
  TmVerdict verdict =
      tm_decide(ctx, tm_start(ctx, table, input), run->moves + MOVES_AHEAD, NULL).verdict;
  if (ending && !accepts && verdict == TM_UNDECIDED)
    return found_right(ctx, "Every move is right. %s Other branches run on.", ending);
  return judge_ending(ctx, chain, claim, ending, accepts, accepts || verdict == TM_ACCEPT);
}
