// The configurations of a PDA's run. Any legal branch passes.
#include "base/names.h"
#include "kinds/pda/text.h"
#include "methods/pushdown/pda_run/text.h"
#include "reading/given_word.h"
#include "reading/word.h"
#include "sheets/chains/runs.h"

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

static Typed read_parts(Context *ctx, Link link) {
  Typed typed = {{"", "", ""}};
  for (int i = 0; i < FIELDS; i++) {
    const char *text = link.fields[COLUMN_STATE + i].text;
    if (text)
      typed.fields[i] = typed_spelling(ctx, text);
    else
      fail_at(ctx, link.place,
              "A run's table needs columns for the state, the unread input and the stack.");
  }
  return typed;
}

static Typed read_tuple(Context *ctx, Link link) {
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
    typed.fields[i] = format(ctx, "%.*s", size > 0 ? size : 0, text + cuts[i] + 1);
  }
  return typed;
}

// A stand-in for ε is one only where it spells no symbols.
static Typed read_configuration(Context *ctx, const Pda *pda, Link link) {
  Typed typed = link.text ? read_tuple(ctx, link) : read_parts(ctx, link);
  for (int i = INPUT; i < FIELDS; i++) {
    const char *text = typed.fields[i];
    bool stands_in = resembles_empty_word(text, AS_WORKING) || spells_empty_set(text) ||
                     is_one_of(text, "- empty (empty) none []");
    if (!*text || (stands_in && !names_split(ctx, i == INPUT ? ctx->alphabet : &pda->stack_symbols,
                                             text, &(Ints){0})))
      typed.fields[i] = "ε";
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
static const char *follow_pda(const Follower *f, Configuration *at, Typed typed, Link link) {
  static const char *const nouns[] = {"state", "unread input", "stack"};
  Context *ctx = f->ctx;
  const Pda *pda = f->run.pda;
  const char *fault = format(ctx, "No move fits %s, so the run ends before this.",
                             situation_text(ctx, &f->run, *at));
  VEC(Configuration) queue = {0};
  PUSH(ctx, &queue, *at);
  Ints depths = ints_of(ctx, 1); // of what follows each
  for (int i = 0, fewest = FIELDS + 1; i < queue.count && !failed(ctx); i++) {
    Ints moves = fitting_moves(ctx, pda, f->run.word.symbols, queue.items[i]);
    for (int m = 0; m < moves.count; m++) {
      Configuration next = after_move(ctx, queue.items[i], pda->moves.items[moves.items[m]]);
      int field = 0, count = differences(f, next, typed, &field);
      int depth = depths.items[i];
      if (!count && may_arrive(link, depth)) {
        *at = next;
        return NULL;
      }
      if (may_search_on(link, depth)) {
        PUSH(ctx, &queue, next);
        PUSH(ctx, &depths, depth + 1);
      } else if (count < fewest)
        fault = format(
            ctx, "%s is %s. It %s, so the %s becomes %s.",
            moves.count > 1 ? "No move gives this. The nearest" : "The only move that fits",
            pda_move_text(ctx, pda, moves.items[m]), move_effect_text(ctx, pda, moves.items[m]),
            nouns[field], field_text(f, next, field));
      fewest = count < fewest ? count : fewest;
    }
    limit_leap(ctx, queue.count);
  }
  return link.sign.leaps ? leap_fault(ctx, link, "configuration") : fault;
}

static bool claims_rejection(const Conclusions *conclusions) {
  for (int i = 0; i < conclusions->claims.count; i++)
    if (conclusions->claims.items[i].topic == ON_MEMBERSHIP &&
        !conclusions->claims.items[i].affirms)
      return true;
  return false;
}

static Finding follow_configurations(const Follower *f, Links chain, const Conclusions *said) {
  Context *ctx = f->ctx;
  const Pda *pda = f->run.pda;
  Ints word = f->run.word.symbols;
  Configuration start = start_configuration(ctx, pda), at = start;
  VEC(Configuration) path = {0};
  for (int i = 0, field = 0; i < chain.count && !failed(ctx); i++) {
    Link link = chain.items[i];
    Typed typed = read_configuration(ctx, pda, link);
    PUSH(ctx, &path, at);
    // A line may take up the last one, or go back to try another branch.
    bool takes_up = !link.sign.is_there && i + 1 < chain.count && chain.items[i + 1].sign.is_there;
    int back = path.count - 1;
    while (takes_up && back && differences(f, path.items[back], typed, &field) && !failed(ctx))
      back--;
    if (!differences(f, path.items[back], typed, &field)) {
      at = path.items[back];
      continue;
    }
    const char *fault = follow_pda(f, &at, typed, link);
    if (fault && !i)
      fault = format(ctx, "The run begins with %s.",
                     configuration_text(ctx, &f->run, at, SYMBOLS_SHOWN));
    if (fault)
      return found_wrong(ctx, link.place, "%s", fault);
  }
  for (int i = 0; i < path.count && !is_accepting_configuration(pda, word, at); i++)
    if (is_accepting_configuration(pda, word, path.items[i]))
      at = path.items[i];
  BestRun best = search_runs(ctx, pda, word, start);
  Ending ending = {.accepts = is_accepting_configuration(pda, word, at),
                   .could_accept = best.accepted};
  if (ending.accepts || !fitting_moves(ctx, pda, word, at).count ||
      (claims_rejection(said) && !best.accepted && at.position == best.furthest))
    ending.say = ending_text(ctx, &f->run, at);
  return judge_verdicts(ctx, judge_ending(ctx, chain, ending), chain, said, ending);
}

// A column “Input” may hold the symbol that each move reads, and then before or after it is not
// told.
static void require_unread_input(Context *ctx, const Pda *pda, Links chain, Word word) {
  bool by_symbols = !chain.items->text && chain.count > 1 && word.symbols.count > 1;
  for (int i = 0; i < chain.count && by_symbols; i++)
    by_symbols =
        word_read(ctx, read_configuration(ctx, pda, chain.items[i]).fields[INPUT]).symbols.count <
        2;
  if (by_symbols)
    fail_at(ctx, chain.items->fields[COLUMN_INPUT].place,
            "Give all of the unread input in each row, and not only the symbol that is read.");
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Pda *pda = sheet->problem.pda;
  Subject subject = {sheet->word, .names = &pda->states};
  Conclusions said = read_claims(ctx, sheet, &subject);
  Links chain = read_links(ctx, &said.rest, OF_CONFIGURATIONS, &pda->states);
  if (failed(ctx))
    return (Finding){0};
  if (!*sheet->word) {
    subject.word = read_configuration(ctx, pda, chain.items[0]).fields[INPUT];
    said = read_claims(ctx, sheet, &subject);
  }
  Follower f = {
      ctx,
      {.pda = pda, .word = (*sheet->word ? word_read_given : word_read)(ctx, subject.word)},
      false};
  require_unread_input(ctx, pda, chain, f.run.word);
  Finding usual = follow_configurations(&f, chain, &said);
  if (usual.standing != WORKING_WRONG || failed(ctx))
    return usual;
  f.top_last = true;
  Finding mirrored = follow_configurations(&f, chain, &said);
  Place a = usual.place, b = mirrored.place;
  bool gets_further = mirrored.standing != WORKING_WRONG ||
                      (a.line == b.line ? a.column < b.column : a.line < b.line);
  return gets_further ? mirrored : usual;
}

const Check check_pda_run = {
    CHECK(judge_sheet, MODEL_PDA, "The PDA",
          "Configurations such as (q, abb, A Z), a line each or with ⊢ or |- between them; or a "
          "table headed State, Unread input and Stack. Any choice of moves is followed."),
    .order = 310,
    .needs_word = true,
    .keys = "⊢ ( , ) ε",
    .watch = {.op = "run"},
    .sample = {.problem = "pda\nstart q\nstack Z\naccept f\nq, a, Z -> q, A Z\n"
                          "q, a, A -> q, A A\nq, b, A -> p, ε\np, b, A -> p, ε\np, ε, Z -> f, Z",
               .working = "(q, aabb, Z)\n⊢ (q, abb, A Z)\n⊢ (q, bb, A A Z)\n⊢ (p, b, A A Z)",
               .word = "aabb"}};
