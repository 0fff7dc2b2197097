// "Your turn": a narrator attaches a question to the step under way, before calling step().
//
// Checking an answer runs the algorithm again with that answer in the trace. When it reaches the
// step, `ask_...` returns what the student got wrong and the narrator, which has the algorithm's
// state at hand, says why with explain(). At any other time `ask_...` returns "nothing wrong":
//
//   int wrong = ask_set(trace, question, states, targets);
//   if (wrong >= 0)
//     explain(trace, "%s is missing.", ...);
//
// The page shows the figure as it was before the step. The hint also lights what the step reads.
#pragma once

#include "reading/roster.h"
#include "trace/trace.h"

typedef struct {
  const char *prompt, *hint;
  Item target;  // where the answer will go; optional
  Item subject; // what the question is about; optional
} Question;

// What a student can pick from. One list can serve many questions.
typedef struct {
  Trace *trace;
  Roster roster;
  Json entries;
  int number; // in the reply, or -1 until a question uses the list
} Choices;

Choices *choices_new(Trace *trace);
// `label` is rich, and its plain text must be unique: that is what the student types. Tapping one
// of the items picks the choice too. Choices are numbered in the order added.
void choices_add(Choices *choices, const char *label, const Item *items, int item_count);
Choices *choices_of(Trace *trace, const char *first, const char *second); // "yes", "no"

// Any number of choices; `right` is sorted. Returns one that is wrongly in or out, or -1.
int ask_set(Trace *trace, Question question, Choices *choices, Ints right);
// The same, where choice i stands for `offered[i]`; `right` and the result are in those terms.
int ask_among(Trace *trace, Question question, Choices *choices, Ints offered, Ints right);
// Exactly one. Returns the wrong one that was picked, or -1.
int ask_one(Trace *trace, Question question, Choices *choices, int right);
// Free text; `solution` is one right answer as a student would type it, and `keys` are the
// space-separated signs to offer on a phone. Returns the answer to be judged, or NULL. It counts
// as right unless the narrator calls explain().
const char *ask_text(Trace *trace, Question question, const char *solution, const char *keys);

// Marks the answer wrong, with a rich sentence.
void explain(Trace *trace, const char *pattern, ...) PRINTF_LIKE(2);

// Takes a choice that `ask_...` returned as wrong: it is as good as the one the step goes on with.
void allow_alternative(Trace *trace);

// Adds `feedback` to a reply; fails if the answered step has no question.
void question_write_feedback(const Trace *trace, Json *reply);
