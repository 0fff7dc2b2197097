// Hints for an answer whose language is wrong. Each states something that was checked, and none
// gives the reference away. They mean nothing if the context fails.
#pragma once

#include "kinds/grammar/forms.h"
#include "kinds/regex/regex.h"
#include "languages/grading/grade.h"

// A hint has a budget of its own: one that is too costly must not take the verdict with it.
enum { HINT_WORK = LIMIT_WORK / 100 };

typedef struct {
  const Fa *fa; // the answer as an automaton
  const Fa *reference;
  Ints witness; // the first word on which they differ
  bool should_accept;
} Mistake;

// Points at one of the student's states.
Hint automaton_hint(Context *ctx, const Mistake *mistake);

// For an answer without states. `noun` is "expression" or "grammar"; `regex` may be NULL.
Hint description_hint(Context *ctx, const Mistake *mistake, const char *noun, const Regex *regex);

// For when the answer or the reference is not regular: a word that the answer lacks, or should.
Hint missing_word_hint(Context *ctx, Language answer, const char *noun, Ints word);
Hint extra_word_hint(Context *ctx, Language answer, Language reference, Ints word);

// For a symbol that the task does not have.
Hint stray_hint(Context *ctx, Model answer, int symbol);

// What the hints above share. `affix` is true of the word and of none in the language that lacks
// it, and `how` says how the answer gets the word; either may be NULL.
const char *too_few_text(Context *ctx, const char *noun, Ints word, const char *affix);
const char *too_many_text(Context *ctx, Ints word, const char *affix, const char *how);

KindFault form_fault(Context *ctx, const Grammar *grammar, NormalForm form);
