// How a grammar or a PDA accounts for the words in its list.
#include "base/trial.h"
#include "kinds/grammar/panels.h"
#include "kinds/grammar/rounds.h"
#include "kinds/pda/pda.h"
#include "languages/explain.h"
#include "methods/languages/words/steps.h"

static const Language *language_of(const WordTeller *t) {
  return t->source;
}

static bool has(const WordTeller *t, Ints word) {
  return language_has(t->trace->ctx, *language_of(t), word);
}

static const char *missing_text(Context *ctx, const Grammar *grammar, Ints word) {
  const char *affix = impossible_affix(ctx, grammar, word), *text = word_text(ctx, word);
  if (affix)
    return format(ctx, "%s does not belong: no word of the language %s.", text, affix);
  return format(ctx, "%s does not belong, though a longer word begins with it.", text);
}

static const char *grammar_fate(const WordTeller *t, Ints word) {
  Context *ctx = t->trace->ctx;
  const Grammar *grammar = language_of(t)->grammar;
  if (has(t, word))
    return format(ctx, "%s belongs: %s.", word_text(ctx, word),
                  derivation_text(ctx, grammar, word));
  if (word.count)
    return missing_text(ctx, grammar, word);
  if (!grammar_generating(ctx, grammar)[grammar->start])
    return format(ctx,
                  "It does not belong, and nor does any word: a derivation from %s always has a "
                  "variable left.",
                  variable_text(ctx, grammar, grammar->start));
  return format(ctx, "No derivation from %s makes every symbol vanish, so it does not belong.",
                variable_text(ctx, grammar, grammar->start));
}

static const char *pda_fate(const WordTeller *t, Ints word) {
  Context *ctx = t->trace->ctx;
  const char *goal =
      language_of(t)->given.pda->by_empty_stack ? "empties the stack" : "is in an accepting state";
  if (!word.count)
    return format(ctx,
                  has(t, word) ? "Some run %s without reading anything, so it belongs."
                               : "No run %s without reading something, so it does not belong.",
                  goal);
  if (has(t, word))
    return format(ctx, "Some run reads all of %s and then %s, so it belongs.", word_text(ctx, word),
                  goal);
  return missing_text(ctx, language_of(t)->grammar, word);
}

// Lights the rules that derive the words.
static void mark_rules_used(const WordTeller *t, Batch shown) {
  Context *ctx = t->trace->ctx;
  const Grammar *grammar = language_of(t)->grammar;
  bool *lit = NEW_ARRAY(ctx, bool, grammar->rules.count);
  Context *trial = TRIAL(ctx, .budget = LIMIT_WORK / 10000); // only an ornament
  for (int i = 0; i < shown.count && !failed(trial); i++) {
    Ints rules = derivation_rules(trial, grammar, shown.words[i]);
    for (int r = 0; r < rules.count && !failed(trial); r++) {
      if (!lit[rules.items[r]])
        mark(rule_item(t->picture, grammar, rules.items[r]), MARK_READ);
      lit[rules.items[r]] = true;
    }
  }
}

void narrate_language_words(Trace *trace, const Language *language, WordList list, int max_length) {
  WordTeller teller = {
      trace, language,
      kind_of(language->given.kind)->draw(trace, ROLE_INPUT, "source", NULL, language->given),
      .has = has};
  if (language->given.kind == MODEL_PDA) {
    teller.empty_word_hint = "Follow only the moves that read nothing.";
    teller.member_hint = "Run each word, and write down the stack after every move.";
    teller.fate_text = pda_fate;
  } else {
    teller.empty_word_hint = "Look for a body that is empty, or whose variables can all vanish.";
    teller.member_hint =
        "Begin with the start variable, and choose rules that fit the word's ends.";
    teller.fate_text = grammar_fate;
    teller.mark_used = mark_rules_used;
  }
  tell_words(&teller, list, max_length);
}
