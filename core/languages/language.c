#include "languages/language.h"

#include "algorithms/grammars/earley.h"
#include "algorithms/pushdown/run_search.h"
#include "base/trial.h"

static bool pda_accepts_word(Context *ctx, const Pda *pda, Ints word) {
  Context *scratch = TRIAL(ctx, .scratch = true);
  bool accepted = search_runs(scratch, pda, word, start_configuration(scratch, pda)).accepted;
  return trial_adopt(ctx, scratch) && accepted;
}

bool language_has(Context *ctx, Language language, Ints word) {
  if (failed(ctx) || (!word.count && language.without_empty_word))
    return false;
  if (language.given.kind == MODEL_PDA)
    return pda_accepts_word(ctx, language.given.pda, word);
  return grammar_derives(ctx, language.grammar, word);
}
