// A method is one record, in the folder that holds its steps, reasons, checker and generator.
//
// The build collects each `const Method` of a method.c, and declares each `const Check` of a
// check.c and each `const Generator` of a make.c. Wherever there is an `order`, it is the place in
// a list, lowest first; what has none goes last.
#pragma once

#include "problems/draw.h"
#include "sheets/sheet.h"

typedef enum {
  CHAPTER_NONE, // an operation of the API itself
  CHAPTER_FINITE,
  CHAPTER_EXPRESSIONS,
  CHAPTER_LANGUAGES,
  CHAPTER_GRAMMARS,
  CHAPTER_PUSHDOWN,
  CHAPTER_TURING,
  CHAPTER_PUMPING,
  CHAPTER_COUNT,
} Chapter;

enum { MOST_INPUTS = 2, MOST_OPTIONS = 12, MOST_CHOICES = 16 };

typedef struct {
  const char *value, *label;
} OptionChoice;
typedef VEC(OptionChoice) OptionChoices;

// The page builds its edit form from these.
typedef struct {
  const char *name, *label;
  OptionChoice choices[MOST_CHOICES];  // the first is the default; none for free text
  OptionChoices (*list)(Context *ctx); // in their place, for choices that come from a table
  const char *fallback;                // for free text, when it is not given
  ModelKind only_for;                  // the one kind of first input that it suits
} Option;

typedef enum { OFFER_TRY, OFFER_ASK, OFFER_CONVERT, OFFER_SIMPLIFY, OFFER_COMBINE } OfferGroup;

// Where it is worth doing. It may well work on other models, by converting them first.
typedef struct {
  OfferGroup group;
  int order; // within the group
  const char *label;
  Sorts suits;
} Offer;

// When a walkthrough ends by suggesting it, of a result that it suits. Methods go by their names.
typedef struct {
  int order;
  Sorts on;          // the result is of one of these sorts...
  const char *after; // ...or comes from one of these methods
  Sorts unless;
  const char *not_after;
} Suggestion;

typedef struct Call Call;

typedef struct {
  const char *name;
  const char *title; // in plain words, to head the figure
  Chapter chapter;
  void (*run)(Call *call);         // makes it an operation; NULL if it is only checked or generated
  const char *inputs[MOST_INPUTS]; // a label for each
  // Such an input is no model. The operation reads `call->request->inputs[i]` itself, with
  // `ctx->input` set to i meanwhile, so that errors have their place.
  bool reads_itself[MOST_INPUTS];
  // The second input is read first, so that nothing in the other can change what it means.
  bool reference_last;
  int variant; // for a `run` that several methods share
  Option options[MOST_OPTIONS];
  Offer offer, narrower_offer; // the second takes the first's place where it suits
  Suggestion next;
  const Check *check;
  const Generator *make;
} Method;

// The parts that no method may lack.
#define METHOD(name_, title_, chapter_, run_)                                                      \
  .name = (name_), .title = (title_), .chapter = (chapter_), .run = (run_)

#include "records.inc"

typedef VEC(const Method *) Methods;

// Those to which `order_of` gives no negative number, by that number and then by name.
Methods methods_listed(Context *ctx, int (*order_of)(const Method *method));
Methods all_operations(Context *ctx);
const Method *method_named(const char *name); // or NULL

int method_input_count(const Method *method);
OptionChoices option_choices(Context *ctx, const Option *option);
const char *option_fallback(Context *ctx, const Option *option);
