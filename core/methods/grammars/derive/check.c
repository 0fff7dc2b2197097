// A derivation: each step must apply one rule, in the order asked for, and leave the word in reach.
// Another may follow it, as it does to show ambiguity.
#include "algorithms/grammars/parse_tree.h"
#include "kinds/grammar/text.h"
#include "methods/grammars/derive/read_form.h"
#include "reading/given_word.h"
#include "sheets/chains/links.h"
#include "sheets/conclusions/conclusions.h"
#include "sheets/grammars/forms.h"

enum { ANY_ORDER, LEFT_FIRST, RIGHT_FIRST }; // the variants

static const char *const sides[] = {[LEFT_FIRST] = "leftmost", [RIGHT_FIRST] = "rightmost"};

typedef struct {
  const char *side;
  Words forms; // the start first
  bool leaps;
} WrittenDerivation;

typedef struct {
  Context *ctx;
  const Sheet *sheet;
  const Grammar *grammar;
  FormReader reader;
  Ints word;
  Links chain;
  VEC(WrittenDerivation) done;
  WrittenDerivation now;
  bool shows_a_step;
} Deriver;

static Ints last_form(WrittenDerivation derivation) {
  return derivation.forms.items[derivation.forms.count - 1];
}

// A further derivation may be headed as going the other way.
static const char *side_named(const Deriver *d, int after_line, int to_line) {
  const char *side = sides[d->sheet->variant];
  for (Cursor at = cursor_new(d->sheet->text); side && cursor_peek(&at) && spend(d->ctx, 4);) {
    bool counts = at.line > after_line && at.line <= to_line;
    if (counts && (cursor_take(&at, "left") || cursor_take(&at, "lmd")))
      side = sides[LEFT_FIRST];
    else if (counts && (cursor_take(&at, "right") || cursor_take(&at, "rmd")))
      side = sides[RIGHT_FIRST];
    else
      cursor_next(&at);
  }
  return side;
}

static void begin_derivation(Deriver *d, const char *side) {
  d->now = (WrittenDerivation){.side = side};
  PUSH(d->ctx, &d->now.forms, ints_of(d->ctx, variable_symbol(d->grammar->start)));
}

// NULL if the link follows from the last form. It may read `next` again.
static const char *link_fault(Deriver *d, Link link, Ints *next) {
  Context *ctx = d->ctx;
  Ints form = last_form(d->now);
  const char *marked =
      link.sign.side ? sides[link.sign.side == 'l' ? LEFT_FIRST : RIGHT_FIRST] : NULL;
  const char *side = marked && (!d->now.side || d->done.count) ? marked : d->now.side;
  if (step_fault(ctx, d->grammar, side, form, *next))
    reread_as_step(ctx, &d->reader, form, link.text, next);
  const char *fault = step_fault(ctx, d->grammar, side, form, *next);
  d->shows_a_step |= !fault || next_variable(*next, NULL) >= 0;
  if (!fault || !link.sign.leaps) // a raised number on one step is its rule's
    return fault;
  d->now.leaps = true;
  const char *before = body_text(ctx, d->grammar, form);
  if (!leads_to(ctx, d->grammar, form, *next))
    return format(ctx, "No steps lead from %s to this.", before);
  if (link.sign.power && !may_take_steps(ctx, d->grammar, side, form, *next, link.sign.power))
    return format(ctx, "This does follow from %s, but not in %s.", before,
                  count_text(ctx, link.sign.power, "step"));
  return NULL;
}

// A table gives beside each form the rule that made it, or else the rule that is used on it.
static Finding check_reason(const Deriver *d, int at, Ints before, Ints form) {
  Context *ctx = d->ctx;
  Link link = d->chain.items[at];
  Field reason = link.fields[COLUMN_REASON];
  Production rule = {0};
  if (!reason.text || !read_cited_rule(ctx, &d->reader, reason.text, &rule))
    return (Finding){0};
  const char *cited = production_text(ctx, d->grammar, rule);
  if (!has_production(d->grammar, rule))
    return found_wrong(ctx, reason.place, "The grammar has no rule %s.", cited);
  Ints after = {0};
  bool goes_on =
      at + 1 < d->chain.count && read_form(ctx, &d->reader, d->chain.items[at + 1].text, &after);
  if (goes_on)
    reread_as_step(ctx, &d->reader, form, d->chain.items[at + 1].text, &after);
  // A next step that is wrong itself is blamed on its own line.
  bool may_come =
      ints_find(form, variable_symbol(rule.head)) >= 0 &&
      (!goes_on || uses_rule(form, rule, after) || step_fault(ctx, d->grammar, NULL, form, after));
  return link.sign.leaps || may_come || uses_rule(before, rule, form)
             ? (Finding){0}
             : found_wrong(ctx, reason.place, "The form is right, but the step does not use %s.",
                           cited);
}

static Finding follow_link(Deriver *d, int at) {
  Context *ctx = d->ctx;
  const Grammar *grammar = d->grammar;
  Link link = d->chain.items[at];
  Ints form = last_form(d->now), next = {0};
  if (!read_form(ctx, &d->reader, link.text, &next)) {
    fail_at(ctx, link.place,
            "This holds a symbol that is not in the grammar. Put a remark after //.");
    return (Finding){0};
  }
  // A line may take up the last one, or begin with the start again.
  const Link *following = at + 1 < d->chain.count ? &d->chain.items[at + 1] : NULL;
  if (at && following && !link.sign.is_there && ints_equal(next, d->now.forms.items[0])) {
    Ints then = {0};
    read_form(ctx, &d->reader, following->text, &then);
    if (next_variable(form, NULL) < 0 && !ints_equal(then, form)) {
      PUSH(ctx, &d->done, d->now);
      begin_derivation(d, side_named(d, d->chain.items[at - 1].place.line, link.place.line));
      return check_reason(d, at, next, next);
    }
    if (following->place.line == link.place.line)
      return (Finding){0};
  }
  if (ints_equal(form, next))
    return check_reason(d, at, form, form);
  const char *fault = link_fault(d, link, &next);
  if (fault && !at)
    fault = format(ctx, "A derivation begins with the start variable, %s.",
                   body_text(ctx, grammar, form));
  if (fault)
    return found_wrong(ctx, link.place, "%s", fault);
  if (*d->sheet->word && !leads_to(ctx, grammar, next, d->word))
    return with_hint(found_wrong(ctx, link.place,
                                 "This step is legal, but %s cannot be derived from %s.",
                                 as_symbol(ctx, d->sheet->word), body_text(ctx, grammar, next)),
                     format(ctx, "It can still be derived from %s. Try another rule there.",
                            body_text(ctx, grammar, form)));
  PUSH(ctx, &d->now.forms, next);
  return check_reason(d, at, form, next);
}

static bool is_repeat(WrittenDerivation a, WrittenDerivation b) {
  for (int i = 0; i < a.forms.count && a.forms.count == b.forms.count; i++)
    if (!ints_equal(a.forms.items[i], b.forms.items[i]))
      return false;
  return a.forms.count == b.forms.count;
}

// A word with one tree says nothing of the grammar's other words, unless it is given as the reason.
static Truth ambiguity_of(const Deriver *d, Ints word) {
  Context *ctx = d->ctx;
  const Chart *chart = earley_parse(ctx, earley_parser(ctx, d->grammar), word);
  if (!chart || !chart->accepted)
    return (Truth){0};
  const char *named = word_text(ctx, word);
  bool has_two = other_parse_tree(chart, parse_tree(chart)).count;
  bool compares = d->done.count == 1 && ints_equal(last_form(*d->done.items), last_form(d->now));
  Truth truth = {0};
  if (has_two)
    truth.against_no =
        format(ctx, "Every step is right, but %s has two parse trees, so the grammar is ambiguous.",
               named);
  if (compares && (!has_two || (!d->now.leaps && d->now.side && is_repeat(*d->done.items, d->now))))
    truth.against_yes = "Every step is right, but both derivations have the same parse tree, so "
                        "they show no ambiguity.";
  return truth;
}

static Finding conclude(const Deriver *d) {
  Context *ctx = d->ctx;
  Ints form = last_form(d->now);
  Place place = d->chain.items[d->chain.count - 1].place;
  const char *side = sides[d->sheet->variant];
  int left = next_variable(form, d->now.side);
  if (left >= 0)
    return found_unfinished(ctx, place,
                            "Every step so far is right, but %s has yet to be replaced.",
                            grammar_symbol_text(ctx, d->grammar, form.items[left]));
  if (!d->shows_a_step)
    return found_unfinished(ctx, place, "The grammar does derive this. Now show the steps.");
  if (d->done.count)
    return found_right(ctx, "In all %d derivations, every step follows the rules.",
                       d->done.count + 1);
  return found_right(ctx, "This is a %s derivation of %s: every step follows the rules.",
                     side ? side : "complete", word_text(ctx, form));
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Grammar *grammar = sheet->problem.grammar;
  Deriver d = {ctx, sheet, grammar, form_reader(ctx, grammar),
               .word = word_read_given(ctx, sheet->word).symbols};
  Subject subject = {sheet->word, 0, grammar_variable_name(grammar, grammar->start),
                     &grammar->variables};
  Conclusions conclusions = read_claims(ctx, sheet, &subject);
  d.chain = read_links(ctx, &conclusions.rest, OF_FORMS, &d.reader.spellings);
  if (*sheet->word && !grammar_derives(ctx, grammar, d.word))
    return found_wrong(ctx, (Place){0},
                       "This grammar does not generate %s, so no derivation can reach it.",
                       as_symbol(ctx, sheet->word));
  begin_derivation(&d, sides[sheet->variant]);
  Finding finding = {0};
  for (int i = 0; i < d.chain.count && !finding.say && !failed(ctx); i++)
    finding = follow_link(&d, i);
  if (finding.say || failed(ctx))
    return finding;
  Ints word = *sheet->word ? d.word : last_form(d.now);
  Outcome outcome = {.last_line = d.chain.items[d.chain.count - 1].place.line};
  if (next_variable(word, NULL) < 0) {
    subject.word = word_plain(ctx, word);
    conclusions = *sheet->word ? conclusions : read_claims(ctx, sheet, &subject);
    outcome.on[ON_MEMBERSHIP].against_no =
        format(ctx, "Every step is right, but the grammar does generate %s.", word_text(ctx, word));
    if (conclusions.claims.count)
      outcome.on[ON_AMBIGUITY] = ambiguity_of(&d, word);
  }
  return with_conclusions(ctx, conclude(&d), &conclusions, outcome);
}

static const char how[] = "The forms with => between them, on one line or several. Write =>* to "
                          "take several steps at once. A table with the rule beside each form, a "
                          "second derivation and a conclusion are checked too.";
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
