// Membership, in two stages. Backtracking lays the pattern over the word, which fixes each word
// variable and how often each power repeats. Then numbers are sought that give those exponents and
// meet the conditions, by halving their ranges until all is true or something is false.
#include "base/rich.h"
#include "base/trial.h"
#include "languages/sets/set_builder.h"

#include <string.h>

enum { LARGEST_TRIED = 1 << 24, MOST_SPLITS = 50000, MOST_SPLITS_FOR_MEMBER = 400 };

static const Range NATURAL = {0, INFINITY};

typedef struct {
  Context *ctx;
  const SetBuilder *set;
  Ints word;
  Values values;
  bool bound[LETTERS];
  Range *repeats; // for each OPEN
  int *starts;    // likewise: where its first round began
  int conditions; // how many of them count
  int splits_left;
  bool undecided;
  bool explaining;
  int fits, best; // ways to lay the pattern, and the most conditions that one of them meets
  const char *reason;
} Matcher;

static Matcher matcher_new(Context *ctx, const SetBuilder *set, Ints word) {
  Matcher m = {.ctx = ctx, .set = set, .word = word, .values = {.ctx = ctx}, .best = -2};
  m.repeats = NEW_ARRAY(ctx, Range, set->parts.count);
  m.starts = NEW_ARRAY(ctx, int, set->parts.count);
  for (int i = 0; i < set->parts.count; i++)
    m.repeats[i] = NATURAL;
  return m;
}

// On success the low end of each range is a solution.
static bool solve(Matcher *m) {
  const SetBuilder *set = m->set;
  Range holds = {1, 1}, *split = NULL;
  for (int i = 0; i < set->parts.count && holds.high; i++)
    if (set->parts.items[i].exponent)
      holds =
          truth_and(holds, term_within(&m->values, set->parts.items[i].exponent, m->repeats[i]));
  for (int i = 0; i < m->conditions && holds.high; i++)
    holds = truth_and(holds, term_value(&m->values, set->conditions.items[i]));
  if (!spend(m->ctx, 10) || holds.low == holds.high)
    return holds.low && !failed(m->ctx);
  for (int i = 0; i < set->numbers.count; i++) {
    Range *range = &m->values.numbers[set->numbers.items[i]];
    if (range->low < range->high && (!split || range->low < split->low))
      split = range;
  }
  if (!split || split->low > LARGEST_TRIED || m->splits_left-- <= 0) {
    m->undecided = true;
    return false;
  }
  Range whole = *split;
  int middle = (int)(whole.high == INFINITY ? 2 * whole.low + 1 : (whole.low + whole.high) / 2);
  *split = (Range){whole.low, middle};
  if (solve(m))
    return true;
  *split = (Range){middle + 1, whole.high};
  if (solve(m))
    return true;
  *split = whole;
  return false;
}

static bool numbers_exist(Matcher *m, int conditions) {
  const SetBuilder *set = m->set;
  for (int i = 0; i < set->numbers.count; i++)
    m->values.numbers[set->numbers.items[i]] = NATURAL;
  for (int i = 0; i < set->parts.count; i++) {
    const MathTerm *exponent = set->parts.items[i].exponent;
    if (exponent && exponent->kind == MATH_VARIABLE && m->repeats[i].high != INFINITY)
      m->values.numbers[exponent->letter] = m->repeats[i];
  }
  m->conditions = conditions;
  m->splits_left = MOST_SPLITS;
  return solve(m);
}

static void add_fact(Context *ctx, Strings *facts, const char *name, const char *value) {
  int size = (int)strlen(name);
  bool bracketed = (*name == '(' || *name == '{') && strcspn(name, ")}") + 1 == (size_t)size;
  const char *fact =
      as_formula(ctx, format(ctx, "%.*s = %s", size - 2 * bracketed, name + bracketed, value));
  for (int i = 0; i < facts->count; i++)
    if (same(facts->items[i], fact))
      return;
  PUSH(ctx, facts, fact);
}

static Strings facts_of(Matcher *m) {
  Context *ctx = m->ctx;
  const SetBuilder *set = m->set;
  Strings facts = {0};
  for (int i = 0; i < set->parts.count; i++) {
    PatternPart part = set->parts.items[i];
    if (part.exponent && part.exponent->text && part.exponent->kind != MATH_NUMBER &&
        m->repeats[i].high != INFINITY)
      add_fact(ctx, &facts, part.exponent->text, format(ctx, "%d", (int)m->repeats[i].low));
    if (part.kind == PATTERN_WORD && !set->counts.count)
      add_fact(ctx, &facts, part.spelling,
               rich_plain(ctx, powers_text(ctx, m->values.words[part.value])));
  }
  for (int i = 0; i < set->counts.count; i++)
    add_fact(ctx, &facts, set->counts.items[i]->text,
             format(ctx, "%d", (int)term_value(&m->values, set->counts.items[i]).low));
  return facts;
}

static void explain_fit(Matcher *m) {
  Context *ctx = m->ctx;
  int met = -1, all = m->set->conditions.count;
  while (met < all && numbers_exist(m, met + 1))
    met++;
  m->fits++;
  if (met <= m->best)
    return;
  m->best = met;
  Strings facts = facts_of(m);
  const char *listed = join_and(ctx, facts);
  if (met == all)
    m->reason = format(ctx, "It has the form %s%s%s.", as_formula(ctx, m->set->form),
                       facts.count ? ", with " : "", listed);
  else if (met >= 0)
    m->reason =
        format(ctx, "%s%s%s %s fails.", facts.count ? "Here " : "The condition", listed,
               facts.count ? ", so" : "", as_formula(ctx, m->set->conditions.items[met]->text));
  else if (facts.count)
    m->reason = format(ctx, "It would need %s, which no whole %s.", listed,
                       m->set->numbers.count > 1 ? "numbers give" : "number gives");
}

static bool match(Matcher *m, int index, int at);

static bool match_word(Matcher *m, int index, int at) {
  PatternPart part = m->set->parts.items[index];
  Ints *value = &m->values.words[part.value];
  int room = m->word.count - at;
  bool last = index + 1 == m->set->parts.count;
  if (m->bound[part.value])
    return (last ? value->count == room : value->count <= room) &&
           word_stands_at(m->ctx, m->word.items + at, *value, part.mirrored) &&
           match(m, index + 1, at + value->count);
  m->bound[part.value] = true;
  // A mirrored value is the end of the mirrored rest.
  int *mirror = part.mirrored ? NEW_ARRAY(m->ctx, int, room + 1) : NULL;
  for (int i = 0; mirror && i < room; i++)
    mirror[i] = m->word.items[m->word.count - 1 - i];
  for (int size = last ? room : 0; size <= room && !failed(m->ctx); size++) {
    *value = (Ints){mirror ? mirror + room - size : m->word.items + at, size, size};
    if (match(m, index + 1, at + size))
      return true;
  }
  m->bound[part.value] = false;
  return false;
}

// The first round has fixed all that is inside, so the others are copies of it.
static bool match_rounds(Matcher *m, int index, int at) {
  int open = index - m->set->parts.items[index].value;
  Ints round = word_part(m->word, m->starts[open], at);
  for (int count = 1;; count++, at += round.count) {
    m->repeats[open] = (Range){count, round.count ? (double)count : INFINITY};
    if (match(m, index + 1, at))
      return true;
    if (!round.count || round.count > m->word.count - at ||
        !word_stands_at(m->ctx, m->word.items + at, round, false))
      break;
  }
  m->repeats[open] = NATURAL;
  return false;
}

static bool match(Matcher *m, int index, int at) {
  if (!spend(m->ctx, 2))
    return false;
  if (index == m->set->parts.count) {
    if (at == m->word.count && m->explaining)
      explain_fit(m);
    return at == m->word.count && numbers_exist(m, m->set->conditions.count);
  }
  PatternPart part = m->set->parts.items[index];
  if (part.kind == PATTERN_SYMBOL)
    return at < m->word.count && m->word.items[at] == part.value && match(m, index + 1, at + 1);
  if (part.kind == PATTERN_WORD)
    return match_word(m, index, at);
  if (part.kind == PATTERN_CLOSE)
    return match_rounds(m, index, at);
  m->starts[index] = at;
  if (match(m, index + 1, at))
    return true;
  if (part.exponent->kind == MATH_NUMBER && part.exponent->number)
    return false;
  m->repeats[index] = (Range){0, 0};
  if (match(m, index + part.value + 1, at))
    return true;
  m->repeats[index] = NATURAL;
  return false;
}

static bool match_whole(Matcher *m) {
  if (!m->word.items)
    m->word.items = NEW(m->ctx, int);
  bool found = match(m, 0, 0);
  if (!found && m->undecided)
    fail(m->ctx, ERROR_LIMIT,
         "Statewalk cannot tell whether %s is in this language, as the numbers to try are too "
         "many or too large. Give each variable an exponent of its own, or a bound.",
         powers_text(m->ctx, m->word));
  return found;
}

bool set_builder_has(Context *ctx, const SetBuilder *set, Ints word) {
  if (!spend(ctx, 100))
    return false;
  Context *scratch = TRIAL(ctx, .scratch = true);
  Matcher m = matcher_new(scratch, set, word);
  bool found = match_whole(&m);
  return trial_adopt(ctx, scratch) && found;
}

const char *set_builder_reason(Context *ctx, const SetBuilder *set, Ints word) {
  Matcher m = matcher_new(ctx, set, word);
  m.explaining = true;
  bool found = match_whole(&m);
  if (!m.reason)
    return format(ctx, "It does not have the form %s.", as_formula(ctx, set->form));
  return found || m.fits == 1 ? m.reason
                              : format(ctx, "%s No other way to read it fits either.", m.reason);
}

// The numbers must be points.
static bool spell(const SetBuilder *set, Values *values, int longest, Ints *word) {
  Context *ctx = values->ctx;
  Ints starts = {0};
  *word = (Ints){0};
  for (int index = 0; index < set->parts.count && word->count <= longest; index++) {
    const PatternPart *part = &set->parts.items[index];
    if (part->kind == PATTERN_SYMBOL) {
      PUSH(ctx, word, part->value);
    } else if (part->kind == PATTERN_WORD) {
      Ints value = values->words[part->value];
      for (int i = 0; i < value.count; i++)
        PUSH(ctx, word, value.items[part->mirrored ? value.count - 1 - i : i]);
    } else if (part->kind == PATTERN_OPEN) {
      if (!term_within(values, part->exponent, NATURAL).low)
        return false;
      if (term_value(values, part->exponent).high)
        PUSH(ctx, &starts, word->count);
      else
        index += part->value;
    } else if (starts.count) {
      int start = starts.items[--starts.count], size = word->count - start;
      double count = size ? term_value(values, part[-part->value].exponent).high : 1;
      if (start + count * size > longest)
        return false;
      for (int i = 0; i < ((int)count - 1) * size; i++) {
        int symbol = word->items[start + i];
        PUSH(ctx, word, symbol);
      }
    }
  }
  return spend(ctx, word->count) && word->count <= longest;
}

bool set_builder_member(const SetBuilder *set, Values *values, int longest, Ints *word) {
  Matcher m = matcher_new(values->ctx, set, (Ints){0});
  m.values = *values;
  m.conditions = set->conditions.count;
  m.splits_left = MOST_SPLITS_FOR_MEMBER;
  if (!solve(&m))
    return false;
  for (int i = 0; i < MOST_VARIABLES; i++)
    m.values.numbers[i].high = m.values.numbers[i].low;
  return spell(set, &m.values, longest, word);
}

bool powers_spell(Context *ctx, const SetBuilder *powers, int p, int longest, Ints *word) {
  Values values = {.ctx = ctx};
  values.numbers['p' - 'a'] = (Range){p, p};
  return spell(powers, &values, longest, word);
}
