// Words with powers, from and to text.
#include "base/rich.h"
#include "languages/sets/set_builder.h"
#include "reading/tokens.h"

#include <string.h>

enum { LONGEST_SPOKEN = 60 };

Ints read_powers_at(Context *ctx, const char *text, int p, int longest) {
  const SetBuilder *powers = read_powers(ctx, text);
  Ints word = {0};
  if (!powers || powers_spell(ctx, powers, p, longest, &word))
    return word;
  Values values = {.ctx = ctx};
  values.numbers['p' - 'a'] = (Range){p, p};
  for (int i = 0; i < powers->parts.count; i++) {
    PatternPart part = powers->parts.items[i];
    if (part.exponent && !term_within(&values, part.exponent, (Range){0, INFINITY}).high)
      fail_at(ctx, part.place, "For p = %d this exponent is not a number from 0 up.", p);
  }
  fail_limit(ctx, "symbols in a word", longest);
  return (Ints){0};
}

const char *powers_plain(Context *ctx, Ints word) {
  Text text = {0};
  for (int at = 0, end = 0; at < word.count; at = end) {
    while (end < word.count && word.items[end] == word.items[at])
      end++;
    const char *name = names_get(ctx->alphabet, word.items[at]);
    bool bare = !name[1] && !strchr("(){}^*+-|:,;=<>!.\\\" ", *name);
    if (end - at > 1 && at && text.items[text.count - 1] != ' ')
      text_add(ctx, &text, " ");
    text_add(ctx, &text, bare ? name : quote(ctx, name));
    if (end - at > 1)
      text_addf(ctx, &text, "^%d%s", end - at, end < word.count ? " " : "");
  }
  return word.count ? text_string(&text) : ctx->conventions.empty_word;
}

const char *powers_text(Context *ctx, Ints word) {
  const char *plain = powers_plain(ctx, word);
  if (strlen(plain) > LONGEST_SPOKEN && word.count > LONGEST_SPOKEN / 2)
    plain = format(ctx, "%s…%s", powers_plain(ctx, word_part(word, 0, LONGEST_SPOKEN / 4)),
                   powers_plain(ctx, word_part(word, word.count - LONGEST_SPOKEN / 4, word.count)));
  return as_formula(ctx, plain);
}
