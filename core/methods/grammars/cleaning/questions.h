// What the narrators of the clean-up and of Chomsky normal form share.
#pragma once

#include "algorithms/normal_forms/units.h"
#include "trace/question.h"

enum {
  MOST_STEPS_ALIKE = 24, // after so many steps of one kind, one more does all the rest
  MOST_KEYS = 20,        // a question that would need more choices is not asked
};

// What to make of a typed body that is not on offer.
typedef struct {
  const char *why_not;  // follows "“a B” does not belong."
  const char *harmless; // one that is right but not asked for, in plain text; or NULL
} OtherBodies;

// Like ask_set(), with a choice for each of `offered`'s rules, labelled by its body. `right` holds
// sorted numbers of those rules, and the result is one. Typed bodies may be spaced in any way.
int ask_bodies(Trace *trace, Question question, const Grammar *offered, Ints right,
               OtherBodies others);
// Like ask_one(). `why_not` ends a sentence that begins with a typed body that is not on offer.
int ask_body(Trace *trace, Question question, const Grammar *offered, int right,
             const char *why_not);

// Likewise with whole rules as labels. A tap on a rule's item picks it.
int ask_rules(Trace *trace, Question question, const Grammar *grammar, const Item *items,
              Ints right);
Item *rule_items(Panel panel, const Grammar *grammar); // as put_grammar() draws them

void ask_unit_rules(Trace *trace, const Units *units, const Item *items);

// "S → A, A → B and B → S"; a long list is cut short.
const char *rules_text(Context *ctx, const Grammar *grammar, Ints rules);
