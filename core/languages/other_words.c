#include "languages/other_words.h"

#include "algorithms/automata/combine.h"
#include "base/trial.h"
#include "languages/conversions.h"

static const Fa *nonempty_fa(Context *ctx, Model model) {
  const Fa *fa = failed(ctx) ? NULL : model_as_fa(ctx, model);
  return fa ? fa_without_empty_word(ctx, fa) : NULL;
}

static Language nonempty_language(Context *ctx, Model model) {
  Language language = model_as_language(ctx, model);
  language.without_empty_word = true;
  return language;
}

static Probe judge_nonempty(Context *ctx, Model first, Model second) {
  if (model_is_regular(first) && model_is_regular(second)) {
    const Fa *left = nonempty_fa(ctx, first), *right = nonempty_fa(ctx, second);
    return judge_automata(ctx, left, right);
  }
  Language left = nonempty_language(ctx, first), right = nonempty_language(ctx, second);
  return judge_languages(ctx, left, right, LOOK_THOROUGH);
}

const Probe *judge_other_words(Context *ctx, Model first, Model second) {
  Context *trial = TRIAL(ctx, .budget = LIMIT_WORK / 10, .scratch = true);
  Probe *probe = NEW(ctx, Probe);
  *probe = judge_nonempty(trial, first, second);
  probe->witness = ints_copy(ctx, probe->witness);
  trial_drop(ctx, trial);
  return failed(trial) ? NULL : probe;
}

const char *other_words_text(Context *ctx, const Probe *probe) {
  if (!probe)
    return "";
  if (probe->differ)
    return format(ctx, " They also differ on %s.", word_text(ctx, probe->witness));
  if (probe->differ_far_out)
    return " They also differ on a very long word.";
  if (probe->proved)
    return " They agree on every other word, however long.";
  return format(ctx, " They agree on every other word up to length %d.", probe->checked_up_to);
}

void write_other_words(Json *facts, const Probe *probe) {
  if (!probe)
    return;
  json_object(facts, "otherWords");
  write_probe(facts, probe);
  json_end_object(facts);
}
