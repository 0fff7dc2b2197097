// A derivation: each step must apply one rule, in the order asked for, and leave the word in reach.
#include "kinds/grammar/text.h"
#include "methods/grammars/derive/panels.h"
#include "reading/word.h"
#include "sheets/links.h"
#include "sheets/margins.h"

#include <string.h>

enum { ANY_ORDER, LEFT_FIRST, RIGHT_FIRST }; // the variants

typedef struct {
  Context *ctx;
  const Grammar *grammar;
  const char *side; // "leftmost", "rightmost" or NULL
  Names spellings;
  Ints symbols; // for each spelling
} Deriver;

static void learn_spelling(Deriver *d, int symbol) {
  const char *spelt = typed_spelling(d->ctx, grammar_symbol_name(d->ctx, d->grammar, symbol));
  if (*spelt && names_add(d->ctx, &d->spellings, spelt) == d->symbols.count)
    PUSH(d->ctx, &d->symbols, symbol);
}

static bool read_form(const Deriver *d, const char *text, Ints *form) {
  while (*text && spend(d->ctx, 10)) {
    int size = (int)strcspn(text, " ");
    const char *spelt = typed_spelling(d->ctx, format(d->ctx, "%.*s", size, text));
    text += size + (text[size] != 0);
    Ints parts = {0};
    if (*spelt && !names_split(d->ctx, &d->spellings, spelt, &parts))
      return false;
    for (int i = 0; i < parts.count; i++)
      if (d->symbols.items[parts.items[i]] >= 0)
        PUSH(d->ctx, form, d->symbols.items[parts.items[i]]);
  }
  return true;
}

// Whether one string of symbols derives another. Variables of `to` count as terminals of their own.
static bool leads_to(const Deriver *d, Ints from, Ints to) {
  Context *ctx = d->ctx;
  Grammar *grammar = grammar_copy(ctx, d->grammar);
  Ints word = ints_copy(ctx, to);
  for (int i = 0; i < word.count; i++)
    if (is_variable(to.items[i])) {
      word.items[i] = symbol_count(ctx) + variable_of(to.items[i]);
      grammar_add_rule(ctx, grammar, variable_of(to.items[i]), ints_of(ctx, word.items[i]));
    }
  grammar->start = grammar_fresh_variable(ctx, grammar, "S");
  grammar_add_rule(ctx, grammar, grammar->start, from);
  return grammar_derives(ctx, grammar, word);
}

// The place of the variable whose turn it is; -1 if there is none.
static int next_variable(const Deriver *d, Ints form) {
  int found = -1;
  for (int at = 0; at < form.count; at++)
    if (is_variable(form.items[at]) && (found < 0 || (d->side && *d->side == 'r')))
      found = at;
  return found;
}

// What has taken the place of the variable at `at`, if that is the only change.
static bool replaces(Ints from, int at, Ints to, Ints *body) {
  int end = to.count - (from.count - at - 1);
  if (!is_variable(from.items[at]) || end < at)
    return false;
  *body = word_part(to, at, end);
  return ints_equal(word_part(from, 0, at), word_part(to, 0, at)) &&
         ints_equal(word_part(from, at + 1, from.count), word_part(to, end, to.count));
}

// Without spaces 0A1 may be three symbols or two, so a step's result is also sought as it is spelt.
static void reread_as_step(const Deriver *d, Ints from, const char *text, Ints *to) {
  Context *ctx = d->ctx;
  const char *spelt = typed_spelling(ctx, text);
  for (int at = 0; at < from.count; at++) {
    Ints rules = is_variable(from.items[at])
                     ? grammar_rules_of(d->grammar, variable_of(from.items[at]))
                     : (Ints){0};
    for (int i = 0; i < rules.count && !failed(ctx); i++) {
      Ints next = spliced(ctx, from, at, rule_body(d->grammar, rules.items[i]));
      if (same(spelt, typed_spelling(ctx, rich_plain(ctx, body_text(ctx, d->grammar, next)))))
        *to = next;
    }
  }
}

// NULL if the step is legal.
static const char *step_fault(const Deriver *d, Ints from, Ints to) {
  Context *ctx = d->ctx;
  const Grammar *grammar = d->grammar;
  const char *out_of_turn = NULL, *no_rule = NULL;
  int turn = next_variable(d, from);
  for (int at = 0; at < from.count && spend(ctx, to.count + 1); at++) {
    Production used = {variable_of(from.items[at]), {0}};
    if (!replaces(from, at, to, &used.body))
      continue;
    Ints rules = grammar_rules_of(grammar, used.head);
    if (!has_production(grammar, used))
      no_rule = format(ctx, "This step needs the rule %s, but the grammar has %s.",
                       production_text(ctx, grammar, used),
                       rules.count ? format(ctx, "only %s", alternatives_text(ctx, grammar, rules))
                                   : "no such rule");
    else if (!d->side || at == turn)
      return NULL;
    else
      out_of_turn = format(
          ctx, "This step uses %s, but a %s derivation must first replace the %s variable, %s.",
          production_text(ctx, grammar, used), d->side, d->side,
          grammar_symbol_text(ctx, grammar, from.items[turn]));
  }
  if (out_of_turn)
    return out_of_turn;
  const char *before = body_text(ctx, grammar, from);
  if (leads_to(d, from, to))
    return format(ctx,
                  "This does follow from %s, but not in one step. Use one rule at a time, or write "
                  "⇒* for several.",
                  before);
  return no_rule ? no_rule
                 : format(ctx,
                          "No rule turns %s into this. A step replaces one variable and copies "
                          "every other symbol.",
                          before);
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Grammar *grammar = sheet->problem.grammar;
  static const char *const sides[] = {[LEFT_FIRST] = "leftmost", [RIGHT_FIRST] = "rightmost"};
  Deriver d = {.ctx = ctx, .grammar = grammar, .side = sides[sheet->variant]};
  names_add(ctx, &d.spellings, "ε");
  PUSH(ctx, &d.symbols, -1);
  for (int variable = 0; variable < grammar_variable_count(grammar); variable++)
    learn_spelling(&d, variable_symbol(variable));
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    learn_spelling(&d, symbol);
  Links chain = read_links(ctx, without_margins(ctx, sheet, IN_DERIVATION), true);
  Ints word = word_read(ctx, sheet->word).symbols;
  const char *goal = as_symbol(ctx, sheet->word);
  Ints start = ints_of(ctx, variable_symbol(grammar->start)), form = start;
  bool shows_a_step = false;
  if (*sheet->word && !grammar_derives(ctx, grammar, word))
    return found_wrong(ctx, (Place){0},
                       "This grammar does not generate %s, so no derivation can reach it.", goal);

  Place place = {0};
  for (int i = 0; i < chain.count && !failed(ctx); i++) {
    Link link = chain.items[i];
    Ints next = {0};
    place = link.place;
    if (!read_form(&d, link.text, &next)) {
      fail_at(ctx, place, "This holds a symbol that is not in the grammar. Put a remark after //.");
      break;
    }
    // A line may take up the last one, or begin with the start again.
    bool opens_line = i && chain.items[i - 1].place.line < place.line && i + 1 < chain.count &&
                      chain.items[i + 1].place.line == place.line;
    if (ints_equal(form, next) || (opens_line && ints_equal(next, start)))
      continue;
    shows_a_step |= !link.leaps || !step_fault(&d, form, next) || next_variable(&d, next) >= 0;
    if (!link.leaps && step_fault(&d, form, next))
      reread_as_step(&d, form, link.text, &next);
    const char *fault = link.leaps ? NULL : step_fault(&d, form, next);
    if (link.leaps && !leads_to(&d, form, next))
      fault = format(ctx, "No steps lead from %s to this.", body_text(ctx, grammar, form));
    if (fault && !i)
      fault = format(ctx, "A derivation begins with the start variable, %s.",
                     body_text(ctx, grammar, form));
    if (fault)
      return found_wrong(ctx, place, "%s", fault);
    if (*sheet->word && !leads_to(&d, next, word))
      return with_hint(found_wrong(ctx, place,
                                   "This step is legal, but %s cannot be derived from %s.", goal,
                                   body_text(ctx, grammar, next)),
                       format(ctx, "It can still be derived from %s. Try another rule there.",
                              body_text(ctx, grammar, form)));
    form = next;
  }
  int left = next_variable(&d, form);
  if (left >= 0)
    return found_unfinished(ctx, place,
                            "Every step so far is right, but %s has yet to be replaced.",
                            grammar_symbol_text(ctx, grammar, form.items[left]));
  if (!shows_a_step)
    return found_unfinished(ctx, place, "The grammar does derive this. Now show the steps.");
  return found_right(ctx, "This is a %s derivation of %s: every step follows the rules.",
                     d.side ? d.side : "complete", word_text(ctx, form));
}

static const char how[] = "The forms with => between them, on one line or several. Write =>* to "
                          "take several steps at once.";
static const char sample[] = "S -> A B\nA -> a A | a\nB -> b B | b";
#define DERIVATION                                                                                 \
  CHECK(judge_sheet, MODEL_GRAMMAR, "The grammar", how), .needs_word = true, .keys = "=> ε"

const Check check_derive = {
    DERIVATION,
    .title = "A derivation, in any order",
    .order = 270,
    .menu_order = 202,
    .variant = ANY_ORDER,
    .sample = {.problem = sample, .working = "S => AB => AbB => abB => abb", .word = "aabb"}};

const Check check_derive_leftmost = {DERIVATION,
                                     .order = 280,
                                     .menu_order = 204,
                                     .variant = LEFT_FIRST,
                                     .watch = {"derive", "order", "leftmost"},
                                     .sample = {.problem = sample,
                                                .working = "S => AB => aAB => aAbB => aabB => aabb",
                                                .word = "aabb"}};

const Check check_derive_rightmost = {
    DERIVATION,
    .order = 290,
    .menu_order = 206,
    .variant = RIGHT_FIRST,
    .watch = {"derive", "order", "rightmost"},
    .sample = {
        .problem = sample, .working = "S => AB => AbB => aAbB => aAbb => aabb", .word = "aabb"}};
