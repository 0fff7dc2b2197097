#include "api/read/first_words.h"

#include "algorithms/automata/words.h"
#include "algorithms/grammars/words.h"
#include "base/trial.h"
#include "languages/conversions.h"
#include "languages/grading/tm.h"
#include "languages/grading/tm_inputs.h"

enum {
  MOST_WORDS = 6,
  LONGEST_LISTED = 64,
  MOST_TRIED = 1100,
  MOST_MOVES = 5000,
  WORK = LIMIT_WORK / 100,
};

typedef struct {
  WordList list;
  int searched;     // every word up to this length was settled; -1 if none was
  const char *stop; // why the search ended early, if that is worth saying
} Found;

static Found listed(Context *ctx, Model model) {
  Found found = {.searched = -1};
  bool is_regular = model_is_regular(model);
  const Fa *fa = is_regular ? model_as_fa(ctx, model) : NULL;
  const Grammar *grammar = is_regular ? NULL : model_as_grammar(ctx, model);
  // Short words first, so that there is something to show if the longer ones cost too much.
  for (int length = 4; length <= LONGEST_LISTED && !failed(ctx); length *= 4) {
    WordList list = fa ? fa_first_words(ctx, fa, MOST_WORDS, length)
                       : grammar_first_words(ctx, grammar, MOST_WORDS, length);
    if (!failed(ctx))
      found = (Found){list, length, NULL};
    if (list.truncated || list.complete)
      break;
  }
  return found;
}

typedef TmVerdict Decider(Context *ctx, const void *language, Ints word);

// It ends at the first word that cannot be settled, so those found are truly the first.
static Found searched(Context *ctx, Decider *decide, const void *language) {
  Found found = {.searched = -1};
  Words words = short_inputs(ctx, MOST_TRIED);
  for (int i = 0; i < words.count && !found.list.truncated && spend(ctx, 100); i++) {
    Ints word = words.items[i];
    TmVerdict verdict = decide(ctx, language, word);
    if (failed(ctx))
      break;
    if (verdict == TM_UNDECIDED) {
      found.stop = format(ctx, "On %s it runs too long to tell here.", word_text(ctx, word));
      break;
    }
    if (verdict == TM_ACCEPT)
      PUSH(ctx, &found.list.words, word);
    found.list.truncated = found.list.words.count == MOST_WORDS;
    if (i + 1 == words.count || words.items[i + 1].count > word.count)
      found.searched = word.count;
  }
  return found;
}

static TmVerdict machine_decides(Context *ctx, const void *table, Ints word) {
  return tm_decide(ctx, tm_start(ctx, table, on_tape(ctx, table, word)), MOST_MOVES, NULL).verdict;
}

static TmVerdict set_decides(Context *ctx, const void *set, Ints word) {
  return set_builder_has(ctx, set, word) ? TM_ACCEPT : TM_REJECT;
}

static Found accepted(Context *ctx, const Tm *tm) {
  add_input_alphabet(ctx, tm, NULL);
  const TmTable *table = table_for_alphabet(ctx, tm);
  if (failed(ctx))
    return (Found){.searched = -1};
  if (!table->can_accept)
    return (Found){.list.complete = true, .stop = "It has no accepting state."};
  return searched(ctx, machine_decides, table);
}

static const char *language_text(Context *ctx, Found found) {
  Strings words = {0};
  for (int i = 0; i < found.list.words.count; i++)
    PUSH(ctx, &words, word_text(ctx, found.list.words.items[i]));
  const char *list = join(ctx, words, ", ");
  if (found.list.complete && words.count)
    return format(ctx, "Its only word%s: %s", words.count > 1 ? "s" : "", list);
  if (found.list.truncated)
    return format(ctx, "Words: %s, …", list);
  if (found.stop)
    return words.count ? format(ctx, "Words: %s. %s", list, found.stop) : found.stop;
  if (found.list.complete)
    return "Its language is empty.";
  if (found.searched < 0)
    return "It is too large to list its words here.";
  return words.count ? format(ctx, "Words up to length %d: %s", found.searched, list)
                     : format(ctx, "It has no word up to length %d.", found.searched);
}

static Context *with_stated_symbols(Context *trial, const Context *ctx) {
  trial->stated_symbols = ctx->stated_symbols;
  return trial;
}

// The words are in the alphabet of `search`, whose work may have run out.
static void write_found(Json *json, const Context *search, Found found) {
  Context *ctx = TRIAL(search, .budget = WORK);
  json_array(json, "words");
  for (int i = 0; i < found.list.words.count; i++)
    json_string(json, NULL, word_plain(ctx, found.list.words.items[i]));
  json_end_array(json);
  json_bool(json, "complete", found.list.complete);
  json_rich(json, "language", language_text(ctx, found));
}

void write_first_words(Json *json, Model model) {
  Context *search = with_stated_symbols(TRIAL(json->ctx, .budget = WORK), json->ctx);
  write_found(json, search, model.tm ? accepted(search, model.tm) : listed(search, model));
}

void write_first_members(Json *json, const SetBuilder *set) {
  Context *search = TRIAL(json->ctx, .budget = WORK);
  write_found(json, search, searched(search, set_decides, set));
}
