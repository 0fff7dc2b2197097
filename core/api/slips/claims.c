// What a line of prose asserts, put to the test: words with powers for all small values of their
// variables, and languages by the judge.
#include "api/slips/solution.h"
#include "languages/grading/tm_inputs.h"
#include "languages/judge.h"
#include "methods/pumping/game/splits.h"

#include <string.h>

enum { LARGEST_VALUE = 7, LONGEST_WORD = 200, WORDS_TRIED = 1100, P = 'p' - 'a' };

typedef enum { EQUAL, WITHIN, IN, OUT, LONG, HOLDS, SAME, SPLITS, CLAIM_KINDS } ClaimKind;

static const struct {
  char name[7];
  uint8_t parts; // without the conditions
} kinds[] = {{"equal", 2}, {"within", 2}, {"in", 1},   {"out", 1},
             {"long", 1},  {"holds", 1},  {"same", 2}, {"splits", 3}};

typedef struct {
  Context *ctx;
  ClaimKind kind;
  Strings parts;
  const SetBuilder *sets[3]; // each part, under the conditions
  Ints letters;              // their variables; p comes first
  Values values;
  Subject language;
} Trial;

// A set is no model, and can only be asked about one word at a time.
static Probe try_short_words(Context *ctx, ClaimKind kind, Subject *a, Subject *b) {
  Words words = short_inputs(ctx, WORDS_TRIED);
  for (int i = 0; i < words.count && !failed(ctx); i++) {
    bool has = subject_has(a, words.items[i]);
    if ((has || kind == EQUAL) && has != subject_has(b, words.items[i]))
      return (Probe){.differ = true, .witness = words.items[i], .in_first = has};
  }
  return (Probe){0};
}

static Finding compare(Context *ctx, ClaimKind kind, const char *first, const char *second) {
  Subject a = {.ctx = ctx}, b = {.ctx = ctx};
  if (!read_subject(&a, first) || !read_subject(&b, second))
    return (Finding){0};
  Probe found = a.set || b.set  ? try_short_words(ctx, kind, &a, &b)
                : kind == EQUAL ? judge_equal(ctx, a.language.given, b.language.given).found
                                : judge_within(ctx, a.language.given, b.language.given).found;
  if (failed(ctx) || !found.differ)
    return (Finding){0};
  return with_witness(found_wrong(ctx, (Place){0}, "This step wrongly %s %s.",
                                  found.in_first ? "lets in" : "leaves out",
                                  word_text(ctx, found.witness)),
                      found.witness, !found.in_first);
}

// Counts through the values of the letters from `first` on. False once they are back at 0.
static bool next_values(Trial *t, int first) {
  for (int i = t->letters.count - 1; i >= first && spend(t->ctx, 1); i--) {
    Range *value = &t->values.numbers[t->letters.items[i]];
    value->low = value->high = value->low < LARGEST_VALUE ? value->low + 1 : 0;
    if (value->low)
      return true;
  }
  return false;
}

static bool spell_part(Trial *t, int part, Ints *word) {
  *word = (Ints){0};
  return set_builder_member(t->sets[part], &t->values, LONGEST_WORD, word);
}

static bool part_is(Trial *t, int part, Ints word) {
  Ints spelt;
  return spell_part(t, part, &spelt) && ints_equal(spelt, word);
}

// A split that the regular lemma allows and the claim does not describe, or NULL.
static const char *missed_split(Trial *t, Ints word, int p) {
  for (int end = 1; end <= p && end <= word.count; end++)
    for (int cut = 0; cut < end; cut++) {
      Ints x = word_part(word, 0, cut), y = word_part(word, cut, end);
      bool covered = false;
      do
        covered = covered || (part_is(t, 1, x) && part_is(t, 2, y));
      while (next_values(t, 1));
      if (!covered)
        return format(t->ctx, "may also be split with x = %s and y = %s, which this leaves out.",
                      word_text(t->ctx, x), word_text(t->ctx, y));
    }
  return NULL;
}

// Completes a sentence about the word. NULL if the claim holds for these values.
static const char *fault_of(Trial *t, Ints word) {
  Context *ctx = t->ctx;
  int p = (int)t->values.numbers[P].low;
  Ints other;
  if (t->kind == SPLITS)
    return missed_split(t, word, p);
  if (t->kind == LONG)
    return word.count < p ? "has fewer than p symbols, so the lemma says nothing of it." : NULL;
  if (t->kind == HOLDS)
    return spell_part(t, 1, &other) ? NULL : "is false.";
  if (t->kind == SAME)
    return !spell_part(t, 1, &other) || ints_equal(word, other)
               ? NULL
               : format(ctx, "is not %s. The first is %s and the second is %s.",
                        as_formula(ctx, t->parts.items[1]), word_text(ctx, word),
                        word_text(ctx, other));
  return subject_has(&t->language, word) == (t->kind == IN)
             ? NULL
             : format(ctx, "is %sin the language. %s", t->kind == IN ? "not " : "",
                      subject_reason(&t->language, word));
}

static Finding counterexample(Trial *t, Ints word, const char *fault) {
  Context *ctx = t->ctx;
  Strings values = {0};
  for (int i = 0; i < (t->kind == SPLITS ? 1 : t->letters.count); i++) {
    int letter = t->letters.items[i];
    PUSH(ctx, &values,
         format(ctx, "%s = %d", as_name(ctx, format(ctx, "%c", 'a' + letter)),
                (int)t->values.numbers[letter].low));
  }
  Finding finding = found_wrong(ctx, (Place){0}, "%s%s %s",
                                values.count ? format(ctx, "For %s, ", join_and(ctx, values)) : "",
                                as_formula(ctx, t->parts.items[0]), fault);
  return t->kind == HOLDS ? finding : with_witness(finding, word, t->kind == OUT);
}

static void add_part(Trial *t, int part, const char *pattern, const char *conditions) {
  Context *ctx = t->ctx;
  const SetBuilder *set = read_set_builder(ctx, format(ctx, "%s : %s", pattern, conditions));
  t->sets[part] = set;
  for (int i = 0; set && i < set->numbers.count; i++) {
    int letter = set->numbers.items[i];
    if (letter < LETTERS && ints_find(t->letters, letter) < 0)
      PUSH(ctx, &t->letters, letter);
  }
}

static Finding try_values(Trial *t, const char *problem) {
  Context *ctx = t->ctx;
  int count = kinds[t->kind].parts;
  const char *conditions = t->parts.count > count ? t->parts.items[count] : "0 = 0";
  if (t->kind == LONG || t->kind == SPLITS)
    PUSH(ctx, &t->letters, P);
  if (t->kind == IN || t->kind == OUT)
    read_subject(&t->language, problem);
  for (int i = 0; i < count; i++)
    add_part(t, i, t->kind == HOLDS ? "ε" : t->parts.items[i], conditions);
  if (t->kind == HOLDS)
    add_part(t, 1, "ε", t->parts.items[0]);
  bool applies = false;
  for (bool more = !failed(ctx); more; more = next_values(t, 0)) {
    Ints word;
    if (!spell_part(t, 0, &word))
      continue;
    applies = true;
    const char *fault = fault_of(t, word);
    if (fault)
      return counterexample(t, word, fault);
    for (int i = 1; i < t->letters.count && t->kind == SPLITS; i++) // on to the next p
      t->values.numbers[t->letters.items[i]] = (Range){LARGEST_VALUE, LARGEST_VALUE};
  }
  if (!applies)
    fail(ctx, ERROR_SYNTAX, "No small values meet this claim's conditions.");
  return (Finding){0};
}

Finding check_claim(Context *ctx, const char *claim, const char *problem, const char *shown) {
  Trial t = {.ctx = ctx, .values.ctx = ctx, .language.ctx = ctx};
  claim += strspn(claim, " ");
  int size = (int)strcspn(claim, " ");
  while (t.kind < CLAIM_KINDS && !same(kinds[t.kind].name, format(ctx, "%.*s", size, claim)))
    t.kind++;
  for (claim += size; *claim;) {
    claim += strspn(claim, " :");
    const char *end = strstr(claim, " :: ");
    size = (int)(end ? (size_t)(end - claim) : strlen(claim));
    const char *part = format(ctx, "%.*s", size, claim);
    PUSH(ctx, &t.parts, same(part, "L") ? problem : same(part, "this") ? shown : part);
    claim += size;
  }
  int spare = t.kind < CLAIM_KINDS ? t.parts.count - kinds[t.kind].parts : -1;
  if (spare < 0 || spare > (t.kind > WITHIN)) {
    fail(ctx, ERROR_SYNTAX, "Write a claim such as “? out a^(p+k) b^p :: k >= 1”.");
    return (Finding){0};
  }
  return t.kind <= WITHIN ? compare(ctx, t.kind, t.parts.items[0], t.parts.items[1])
                          : try_values(&t, problem);
}
