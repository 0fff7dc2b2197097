// Reads what follows the colon. Tightest first: not, and, or, the comma.
#include "languages/sets/reader.h"

static MathTerm *read_either(SetReader *r);

static MathTerm *negated(SetReader *r, MathTerm *term, bool negate) {
  return negate ? term_new(r, MATH_NOT, term, NULL) : term;
}

static MathTerm *both(SetReader *r, MathTerm *first, MathTerm *second) {
  return first ? term_new(r, MATH_AND, first, second) : second;
}

// A regular expression. It is read last, when Σ is known.
MathTerm *read_domain(SetReader *r, int letter) {
  Cursor start = set_here(r), end = start;
  for (int depth = 0; set_peek(r); cursor_next(&r->cursor), end = r->cursor) {
    int32_t code = set_peek(r);
    depth += (code == '(' || code == '{') - (code == ')' || code == '}');
    if (depth < 0 || (!depth && code != ')' && code != '}' && set_take(r, ", ; : | and or ∧ ∨")))
      break;
  }
  r->cursor = end;
  if (end.at == start.at)
    return set_expected(r, "a set of words, such as {a,b}*,");
  Text padded = {0};
  for (int i = 2; i < start.line + start.column; i++)
    text_add(r->ctx, &padded, i <= start.line ? "\n" : " ");
  text_add(r->ctx, &padded, set_text_since(r, start));
  MathTerm *term = term_new(r, MATH_IN, NULL, NULL);
  term->letter = letter;
  PUSH(r->ctx, &r->domains, (Domain){term, text_string(&padded)});
  return term;
}

static MathTerm *read_about_word(SetReader *r, int letter) {
  bool outside = set_take(r, "∉");
  if (outside || set_take(r, "in ∈"))
    return negated(r, read_domain(r, letter), outside);
  MathTerm *term = term_new(r, MATH_SAME_WORD, NULL, NULL);
  term->letter = letter;
  term->mirrored = set_take(r, "^R ^{R} ᴿ");
  bool differ = set_take(r, "!= ≠ <>");
  if (!differ && !set_take(r, "== ="))
    return set_expected(r, format(r->ctx, "“in”, = or != after the word %c", 'a' + letter));
  term->symbol = read_word_variable(r);
  if (term->symbol < 0)
    return set_expected(r, "a word variable from before the colon");
  term->mirrored ^= set_take(r, "^R ^{R} ᴿ");
  return negated(r, term, differ);
}

// "is not a prime", "even". NULL if none comes next.
static MathTerm *read_property(SetReader *r, const MathTerm *number) {
  bool stated = set_take(r, "is"), negate = stated && set_take(r, "not");
  if (stated && set_take(r, "a an"))
    set_take(r, "perfect");
  MathTerm *term;
  bool odd = set_take(r, "odd");
  if (odd || set_take(r, "even"))
    term = term_new(r, MATH_EQUAL, term_new(r, MATH_MOD, number, term_number(r, 2)),
                    term_number(r, odd));
  else if (set_take(r, "prime"))
    term = term_new(r, MATH_PRIME, number, NULL);
  else if (set_take(r, "square"))
    term = term_new(r, MATH_SQUARE, number, NULL);
  else
    return stated ? set_expected(r, "prime, even, odd or square") : NULL;
  set_take(r, "number");
  return negated(r, term, negate);
}

static MathTerm *read_about_number(SetReader *r, const MathTerm *left) {
  static const struct {
    const char *signs;
    MathKind kind;
    bool swap, negate;
  } relations[] = {{"!= ≠ <>", MATH_EQUAL, false, true}, {"<= ≤ ⩽", MATH_LESS, true, true},
                   {">= ≥ ⩾", MATH_LESS, false, true},   {"== =", MATH_EQUAL, false, false},
                   {"<", MATH_LESS, false, false},       {">", MATH_LESS, true, false}};
  if (set_take(r, "in ∈"))
    return set_take(r, "N ℕ") ? term_number(r, 1)
                              : set_expected(r, "N, as this is no word from before the colon,");
  MathTerm *chain = read_property(r, left);
  for (int i = 0; i < COUNT_OF(relations); i++)
    if (set_take(r, relations[i].signs)) {
      const MathTerm *right = read_sum(r);
      bool swap = relations[i].swap;
      MathTerm *link = term_new(r, relations[i].kind, swap ? right : left, swap ? left : right);
      chain = both(r, chain, negated(r, link, relations[i].negate));
      left = right;
      i = -1;
    }
  return chain ? chain : set_expected(r, "a comparison, such as = or <,");
}

// In `i, j >= 1` and `u, v in {0,1}*`, what is said of the last is said of each.
static MathTerm *read_statement(SetReader *r) {
  struct {
    int word;
    const MathTerm *number;
  } subjects[LETTERS];
  int count = 0;
  do {
    subjects[count].word = read_word_variable(r);
    subjects[count].number = subjects[count].word < 0 ? read_sum(r) : NULL;
  } while (++count < LETTERS && set_take(r, ","));
  Cursor predicate = r->cursor;
  MathTerm *all = NULL;
  for (int i = 0; i < count; i++) {
    r->cursor = predicate;
    all = both(r, all,
               subjects[i].number ? read_about_number(r, subjects[i].number)
                                  : read_about_word(r, subjects[i].word));
  }
  return all;
}

// Whether the bracket that comes next holds a condition, and not arithmetic.
static bool opens_condition(SetReader *r) {
  Cursor start = set_here(r);
  bool found = false;
  int depth = set_take(r, "(");
  while (depth && !found && set_peek(r)) {
    found = set_take(r, "= < > ≤ ≥ ⩽ ⩾ ≠ ∈ ∉ in is prime even odd square");
    int32_t code = cursor_next(&r->cursor);
    depth += (code == '(') - (code == ')');
  }
  r->cursor = start;
  return found;
}

static MathTerm *read_simple(SetReader *r) {
  if (++r->depth > DEEPEST)
    fail_limit(r->ctx, "levels of nesting", DEEPEST);
  MathTerm *term;
  if (set_take(r, "not ¬")) {
    term = negated(r, read_simple(r), true);
  } else if (set_take(r, "prime")) {
    term = term_new(r, MATH_PRIME, read_sum(r), NULL);
  } else if (opens_condition(r) && set_take(r, "(")) {
    term = read_either(r);
    while (set_take(r, ","))
      term = both(r, term, read_either(r));
    set_close(r, ")");
  } else {
    term = read_statement(r);
  }
  r->depth--;
  return term;
}

static MathTerm *read_either(SetReader *r) {
  MathTerm *any = NULL;
  do {
    MathTerm *all = NULL;
    do
      all = both(r, all, read_simple(r));
    while (set_take(r, "and ∧ && &"));
    any = any ? term_new(r, MATH_OR, any, all) : all;
  } while (set_take(r, "or ∨"));
  return any;
}

void read_conditions(SetReader *r) {
  do {
    set_take(r, "and");
    Cursor start = set_here(r);
    MathTerm *condition = read_either(r);
    condition->text = set_text_since(r, start);
    PUSH(r->ctx, &r->set->conditions, condition);
  } while (set_take(r, ", ;"));
}
