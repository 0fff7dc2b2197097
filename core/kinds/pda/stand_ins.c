// What people type for ε when they have no key for it: e, ^, null, lambda.
#include "kinds/pda/draft.h"
#include "reading/lookalikes.h"

#include <string.h>

// How a text uses one such name.
typedef struct {
  bool is_read, is_popped, is_pushed; // alone
  bool is_input, is_stacked;          // as a line declares, or as part of a longer string
  bool starts_bare;                   // the first rule pops it
  bool has_empty_word;                // the text has the sign itself too
} Uses;

// These need more evidence: a move reads them and the question lacks them, or nothing else in the
// text could mean a plain pop.
static const char *const plain_signs = "_ - & ? # ! ~ $ @";
// And these are as often markers, so the text must have no ε besides.
static const char *const markers = "# ! ~ $ @";

bool may_stand_for_nothing(const char *name) {
  return resembles_empty_word(name, AS_BODY_OR_MOVE) || is_one_of(name, "e pop");
}

static bool is_alone(StackWords words, const char *name) {
  return words.count == 1 && !words.items->whole && same(words.items->text, name);
}

static bool is_within(StackWords words, const char *name) {
  for (int i = 0; i < words.count; i++) {
    const char *text = words.items[i].text;
    if (same(text, name) ||
        (utf8_length(name) == 1 && strstr(text, name) && !may_stand_for_nothing(text)))
      return true;
  }
  return false;
}

static bool reads(Rule rule, const char *name) {
  return is_keyword(rule.reads, 0, name) && same(rule.reads.items->text, name);
}

static Uses uses_of(Context *ctx, const PdaDraft *draft, const char *name) {
  Uses uses = {.is_stacked =
                   is_within(draft->declared, name) || is_within(draft->stack_start, name)};
  Names inputs = {0};
  for (int i = 0; i < draft->changes.count && spend(ctx, 10); i++) {
    Rule rule = draft->list.rules.items[i];
    StackChange change = draft->changes.items[i];
    bool pops = is_alone(change.pop, name), pushes = is_alone(change.push, name);
    names_add(ctx, &inputs, rule.reads.items->text);
    uses.is_read |= reads(rule, name);
    uses.is_popped |= pops;
    uses.starts_bare |= pops && !i;
    uses.is_pushed |= pushes;
    uses.is_stacked |=
        (!pops && is_within(change.pop, name)) || (!pushes && is_within(change.push, name));
    uses.has_empty_word |=
        kind_at(rule.reads, 0) == TOKEN_EMPTY_WORD || !change.pop.count || !change.push.count;
  }
  uses.is_input =
      meaning_of(ctx, name) == MEANS_SYMBOL || (!ctx->has_question && follows_on(&inputs, name));
  for (int i = 0; i < draft->list.alphabet.count; i++)
    for (int t = 0; t < draft->list.alphabet.items[i].count; t++)
      uses.is_input |= same(draft->list.alphabet.items[i].items[t].text, name);
  return uses;
}

// A name that is only pushed can be nothing else. One that is also popped may be a stack symbol,
// as E often is, unless the text reads it too, or starts with it and has no ε. A small e that is
// never pushed is how a machine that is drawn arrow by arrow pops nothing.
static bool may_be_empty_string(Uses uses, const char *name) {
  if (uses.is_stacked || (uses.is_input && uses.is_popped))
    return false;
  return !uses.is_popped || uses.is_read || (same(name, "e") && !uses.is_pushed) ||
         (uses.starts_bare && uses.is_pushed && !uses.has_empty_word);
}

// Says how it was read, and whether that is as ε.
static bool is_read_as_empty(Context *ctx, const char *name, bool is_sign, Place place) {
  const char *sign = ctx->conventions.empty_word;
  if (is_sign)
    note_at(ctx, place, "Read “%s” as %s.", name, sign);
  else
    warn_at(ctx, place, "Read “%s” as a symbol. To read or push nothing, write %s.", name, sign);
  offer_fix(ctx, place, sign);
  return is_sign;
}

static void settle(Context *ctx, PdaDraft *draft, const char *name) {
  Uses uses = uses_of(ctx, draft, name);
  bool only_pops =
      uses.is_pushed && !uses.is_popped && !uses.has_empty_word && !is_one_of(name, markers);
  if (is_one_of(name, plain_signs) &&
      (uses.is_input || uses.is_stacked || !(only_pops || (uses.is_read && ctx->has_question))))
    return;
  if (is_one_of(name, markers) && uses.has_empty_word)
    return;
  bool in_input = !uses.is_input && !same_ignoring_case(name, "pop") &&
                  !(uses.is_stacked && !ctx->has_question);
  bool in_stack = may_be_empty_string(uses, name);
  // As a symbol, it would leave a stack that starts empty with no move to make.
  bool starts_empty = uses.starts_bare && uses.is_pushed && !uses.has_empty_word;
  bool is_sign = meaning_of(ctx, name) == MEANS_SIGN ||
                 (starts_empty && in_input && in_stack && !draft->stack_line.count);
  for (int i = 0; i < draft->changes.count && spend(ctx, 10); i++) {
    Rule *rule = &draft->list.rules.items[i];
    if (in_input && reads(*rule, name)) {
      Place place = place_of(rule->reads);
      bool is_empty = is_read_as_empty(ctx, name, is_sign, place);
      Token *settled = NEW(ctx, Token); // as if quoted, so that it is not doubted again
      *settled = (Token){is_empty ? TOKEN_EMPTY_WORD : TOKEN_NAME, name, place, 0, true};
      rule->reads = (Tokens){settled, 1};
    }
    StackWords *sides[] = {&draft->changes.items[i].pop, &draft->changes.items[i].push};
    for (int s = 0; s < COUNT_OF(sides); s++)
      if (in_stack && is_alone(*sides[s], name) &&
          is_read_as_empty(ctx, name, is_sign, sides[s]->items->place))
        sides[s]->count = 0;
  }
}

void settle_stand_ins(Context *ctx, PdaDraft *draft) {
  Names found = {0};
  for (int i = 0; i < draft->changes.count && spend(ctx, 10); i++) {
    StackChange change = draft->changes.items[i];
    const char *names[] = {draft->list.rules.items[i].reads.items->text,
                           change.pop.count == 1 ? change.pop.items->text : "",
                           change.push.count == 1 ? change.push.items->text : ""};
    for (int n = 0; n < COUNT_OF(names); n++)
      if (may_stand_for_nothing(names[n]) || (*names[n] && is_one_of(names[n], plain_signs)))
        names_add(ctx, &found, names[n]);
  }
  for (int i = 0; i < names_count(&found) && !failed(ctx); i++)
    settle(ctx, draft, names_get(&found, i));
}
