#include "api/pda_check.h"

#include "base/scratch.h"
#include "grammar/earley.h"
#include "pushdown/run_search.h"
#include "regular/fa_text.h"

enum { MOST_WORDS_RUN = 255, LONGEST_RUN = 12, RUNNING_WORK = 1000 * 1000 };

static bool accepts(Context *ctx, Model model, Ints word) {
  if (model.kind == MODEL_GRAMMAR)
    return grammar_derives(ctx, model.grammar, word);
  return search_runs(ctx, model.pda, word, start_configuration(ctx, model.pda)).accepted;
}

// By length, and then as an odometer counts.
static void next_word(Context *ctx, Ints *word) {
  for (int at = word->count - 1; at >= 0; at--) {
    if (++word->items[at] < symbol_count(ctx))
      return;
    word->items[at] = 0;
  }
  PUSH(ctx, word, 0);
}

// Running out of work only ends it sooner.
static void compare_by_running(Context *ctx, Model result, Model given, const char *name) {
  Scratch scratch;
  Context attempt = context_attempt(scratch_open(ctx, &scratch), RUNNING_WORK);
  int longest = symbol_count(ctx) ? LONGEST_RUN : 0;
  Ints word = {0};
  for (int i = 0; i < MOST_WORDS_RUN && word.count <= longest && !failed(ctx); i++) {
    bool differ = accepts(&attempt, result, word) != accepts(&attempt, given, word);
    if (failed(&attempt))
      break;
    if (differ)
      fail(ctx, ERROR_INTERNAL,
           "Statewalk made a mistake: a run of %s on “%s” disagrees with its result. Please report "
           "this input.",
           name, word_plain(ctx, word));
    next_word(&attempt, &word);
  }
  arena_free(&scratch.arena);
}

void call_check_against_pda(Call *call, const Pda *pda, const char *name) {
  Model given = {.kind = MODEL_PDA, .pda = pda};
  if (call->trace && call->trace->answer.step < 0 && !failed(call->ctx))
    compare_by_running(call->ctx, call->result, given, name);
  call_check_context_free(call, given, name, false);
}
