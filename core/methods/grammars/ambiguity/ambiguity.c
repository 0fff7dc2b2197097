#include "methods/grammars/ambiguity/ambiguity.h"

#include "algorithms/grammars/words.h"
#include "base/trial.h"

enum { SEARCH_WORK = LIMIT_WORK / 3 };

static bool has_two_trees(Context *ctx, const Parser *parser, Ints word) {
  Context *scratch = TRIAL(ctx, .scratch = true);
  const Chart *chart = earley_parse(scratch, parser, word);
  bool found = chart && other_parse_tree(chart, parse_tree(chart)).count;
  return trial_adopt(ctx, scratch) && found;
}

// `trial` does the work, and `ctx` keeps the findings. Returns whether there is a witness.
static bool find_witness(Context *ctx, Context *trial, const Parser *parser,
                         AmbiguitySearch *search, Ints *witness) {
  const BinaryForm *form = binary_form(trial, search->grammar);
  Lister *lister = form ? lister_new(trial, form) : NULL;
  while (search->cleared.count <= search->max_length && !failed(trial)) {
    Words words = lister_next(lister);
    words_sort(trial, words);
    for (int i = 0; i < words.count && spend(trial, 200); i++)
      if (has_two_trees(trial, parser, words.items[i])) {
        *witness = ints_copy(ctx, words.items[i]);
        return true;
      }
    if (!failed(trial))
      PUSH(ctx, &search->cleared, words.count);
  }
  return false;
}

const AmbiguitySearch *search_ambiguity(Context *ctx, const Grammar *grammar, int max_length) {
  AmbiguitySearch *search = NEW(ctx, AmbiguitySearch);
  *search = (AmbiguitySearch){.grammar = grammar, .max_length = max_length};
  const Parser *parser = earley_parser(ctx, grammar);
  Context *trial = TRIAL(ctx, .scratch = true);
  trial->work_left = SEARCH_WORK;
  Ints witness = {0};
  bool found = find_witness(ctx, trial, parser, search, &witness);
  search->exact = found || (grammar_first_words(trial, grammar, INT32_MAX, max_length).complete &&
                            !failed(trial));
  if (!found && !search->cleared.count)
    fail_limit(ctx, "units of work", SEARCH_WORK);
  trial_drop(ctx, trial);
  search->chart = found ? earley_parse(ctx, parser, witness) : NULL;
  if (search->chart) {
    search->trees[0] = parse_tree(search->chart);
    search->trees[1] = other_parse_tree(search->chart, search->trees[0]);
  }
  return failed(ctx) ? NULL : search;
}
