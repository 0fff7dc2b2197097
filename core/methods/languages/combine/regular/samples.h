// The first few words of an operation's languages, as lines beside the construction.
#pragma once

#include "methods/languages/combine/regular/combination.h"

const char *operand_label(Context *ctx, const Combination *combination, int operand); // "L1"
const char *result_label(Context *ctx, const Combination *combination);               // "L1 ∩ L2"

// "{ε, a, aa, …}": the language, whole if it is small.
const char *language_text(Context *ctx, const Fa *fa);
// A line that names a language and lists it.
Item put_language(Panel lines, int number, const char *label, const Fa *fa, const char *note);

// A panel with a line for each operand, numbered from 0.
Panel samples_panel(Trace *trace, Role role, const Combination *combination);
// A step that adds the result's words and, if the operands are expressions, its expression.
void tell_result_sample(Panel samples, const Combination *combination);

// An operation told on lists of words: what the narrators of narrate_on_words() share.
typedef struct {
  Context *ctx;
  Trace *trace;
  const Combination *combination;
  const Fa *first, *second;
  const char *labels[2], *result_label;
  Panel samples;
} WordTelling;

// Draws the result's line; the caller closes the step.
void put_result_words(const WordTelling *t);

void tell_star_by_powers(const WordTelling *t);
