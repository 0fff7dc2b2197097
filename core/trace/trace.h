// The record of an algorithm's steps. docs/architecture.md describes the JSON it becomes.
//
// A narrator changes panels (panels.h), marks items, may ask a question (question.h), and then
// calls step(), which closes the step with its sentence. A call without steps has no Trace: the
// algorithm is handed NULL and never calls its narrator.
#pragma once

#include "base/json.h"
#include "words/text.h"

// Where the page puts a panel. Panels with the same role share a place, as tabs.
typedef enum { ROLE_INPUT, ROLE_WORK, ROLE_RESULT } Role;

typedef enum {
  MARK_READ,    // what this step looks at
  MARK_MADE,    // what it produces
  MARK_REMOVED, // what it strikes out
  MARK_COUNT,
} Mark;

typedef struct Trace Trace;

typedef struct {
  Trace *trace;
  const char *id;
} Panel;

// Something in a panel. Its id is unique in the trace.
typedef struct {
  Panel panel;
  const char *id;
} Item;

typedef struct {
  int step; // whose question is being answered; -1 to record steps
  const char *text;
  bool asked, correct;
  bool alternative; // correct, though the walkthrough goes another way
  const char *why;
} Answer;

struct Trace {
  Context *ctx;
  Json panels, choice_lists, steps;
  int step_count, choice_list_count;
  Json changes, marks[MARK_COUNT], question; // of the step under way
  const char *preface;                       // a sentence to open the first step, or NULL
  Answer answer;
};

Trace *trace_new(Context *ctx);

// Closes a step. `phase` is a few words in lower case ("filling rows"); the rest is the rich
// sentence or two that say what happened.
void step(Trace *trace, const char *phase, const char *pattern, ...) PRINTF_LIKE(3);

// The phases that a program has to recognise, whatever their words. Their steps have a `phaseId`.
typedef enum { PHASE_VERDICT, PHASE_ANSWER } KnownPhase;
void step_in(Trace *trace, KnownPhase phase, const char *pattern, ...) PRINTF_LIKE(3);

void mark(Item item, Mark kind);

// Shows the item struck out in this step, and gone from the next.
void item_remove(Item item);

// Adds `panels`, `choiceLists` and `steps` to a reply.
void trace_write(const Trace *trace, Json *reply);
