// Hints for a wrong expression or grammar. There is no state to point at, so they name the
// shortest beginning or ending of the witness that one language has and the other lacks, and the
// part of an expression that lets a wrong word in.
#include "algorithms/automata/useful.h"
#include "algorithms/expressions/as_fa.h"
#include "kinds/fa/closure.h"
#include "kinds/regex/notation.h"
#include "languages/grading/hints.h"

// How many of the word's symbols it takes to leave no path; 0 if there is always one.
static int symbols_until_stuck(Context *ctx, const Fa *fa, Ints from, Ints word) {
  Closer closer = closer_new(ctx, fa);
  for (int i = 0; i < word.count && !failed(ctx); i++) {
    from = move_of(&closer, closure_of(&closer, from), word.items[i]);
    if (!from.count)
      return i + 1;
  }
  return 0;
}

// "starts with ab" or "ends with b": true of `word` and of no word that `fa` accepts. Or NULL.
static const char *missing_affix(Context *ctx, const Fa *fa, Ints word) {
  const Fa *useful = fa_useful_part(ctx, fa);
  const Fa *turned = useful ? fa_moves_turned(ctx, useful) : NULL;
  if (!turned)
    return NULL;
  int front = symbols_until_stuck(ctx, useful, ints_of(ctx, fa->start), word);
  int back =
      symbols_until_stuck(ctx, turned, fa_all_accepting(ctx, useful), ints_reversed(ctx, word));
  return affix_text(ctx, word, front, back);
}

// The places at which a match of `fa` can end, if it begins at `from`.
static Ints match_ends(Context *ctx, const Fa *fa, Ints word, int from) {
  Closer closer = closer_new(ctx, fa);
  Ints states = ints_of(ctx, fa->start), ends = {0};
  for (int at = from; states.count && spend(ctx, 1); at++) {
    close_in_place(&closer, &states);
    if (fa_accepting(ctx, fa, states).count)
      PUSH(ctx, &ends, at);
    states = at < word.count ? move_of(&closer, states, word.items[at]) : (Ints){0};
  }
  return ends;
}

static const Regex *matching_alternative(Context *ctx, const Regex *regex, Ints word) {
  for (int i = 0; regex->kind == REGEX_UNION && i < regex->parts.count; i++) {
    const Fa *fa = regex_as_fa(ctx, regex->parts.items[i]);
    if (fa && ints_has(match_ends(ctx, fa, word, 0), word.count))
      return matching_alternative(ctx, regex->parts.items[i], word);
  }
  return regex;
}

// "a* gives ε and b gives b", for a concatenation that matches the word.
static const char *shares_text(Context *ctx, Regexes parts, Ints word) {
  int places = word.count + 1;
  if (!afford(ctx, (int64_t)(parts.count + 1) * places, sizeof(int)))
    return "";
  // For i parts that end at a place: one more than where the last of them began; 0 if they cannot.
  int *began = NEW_ARRAY(ctx, int, (size_t)(parts.count + 1) * places);
  began[0] = 1;
  for (int i = 0; i < parts.count; i++) {
    const Fa *fa = regex_as_fa(ctx, parts.items[i]);
    for (int from = 0; fa && from < places && spend(ctx, fa_state_count(fa)); from++) {
      Ints ends = began[i * places + from] ? match_ends(ctx, fa, word, from) : (Ints){0};
      for (int e = 0; e < ends.count; e++)
        began[(i + 1) * places + ends.items[e]] = from + 1;
    }
  }
  if (failed(ctx))
    return "";
  Strings shares = {NEW_ARRAY(ctx, const char *, parts.count), parts.count, parts.count};
  for (int i = parts.count, to = word.count; i > 0; i--) {
    int from = began[i * places + to] - 1;
    shares.items[i - 1] = format(ctx, "%s gives %s", regex_text(ctx, parts.items[i - 1]),
                                 word_text(ctx, word_part(word, from, to)));
    to = from;
  }
  return join_and(ctx, shares);
}

// How the expression comes to match the word; NULL if there is nothing to single out.
static const char *match_text(Context *ctx, const Regex *regex, Ints word) {
  enum { MOST_SHARES_SHOWN = 5 };
  const Regex *part = matching_alternative(ctx, regex, word);
  const char *lead = part == regex ? "Here is how it matches"
                                   : format(ctx, "The part %s matches it", regex_text(ctx, part));
  if (part->kind == REGEX_CONCAT && part->parts.count <= MOST_SHARES_SHOWN)
    return format(ctx, "%s: %s.", lead, shares_text(ctx, part->parts, word));
  if (part->kind == REGEX_STAR && !word.count)
    return format(ctx, "A star allows no repetitions at all, so %s matches %s.",
                  regex_text(ctx, part), word_text(ctx, word));
  return part == regex ? NULL : format(ctx, "%s.", lead);
}

const char *too_few_text(Context *ctx, const char *noun, Ints word, const char *affix) {
  if (!word.count)
    return format(ctx, "Every word of your %s has at least one symbol. It needs a way to give %s.",
                  noun, symbol_text(ctx, EPSILON));
  if (affix)
    return format(ctx, "No word of your %s %s.", noun, affix);
  return format(ctx,
                "Your %s gives %s only as part of longer words. Which part should be optional?",
                noun, word_text(ctx, word));
}

const char *too_many_text(Context *ctx, Ints word, const char *affix, const char *how) {
  Strings sentences = {0};
  if (affix)
    PUSH(ctx, &sentences, format(ctx, "No word of the language %s.", affix));
  if (how)
    PUSH(ctx, &sentences, how);
  if (sentences.count)
    return join(ctx, sentences, " ");
  if (!word.count)
    return "Every word of the language has at least one symbol.";
  return format(ctx, "The language has %s only as part of longer words. What let yours stop early?",
                word_text(ctx, word));
}

Hint description_hint(Context *ctx, const Mistake *mistake, const char *noun, const Regex *regex) {
  Ints word = mistake->witness;
  if (mistake->should_accept)
    return (Hint){too_few_text(ctx, noun, word, missing_affix(ctx, mistake->fa, word)), NULL};
  return (Hint){too_many_text(ctx, word, missing_affix(ctx, mistake->reference, word),
                              regex ? match_text(ctx, regex, word) : NULL),
                NULL};
}
