// Regular expressions as text. docs/notation.md has every form.
#pragma once

#include "base/json.h"
#include "kinds/regex/regex.h"
#include "words/text.h"

// Adds the expression's symbols to the alphabet, in alphabetical order. Σ stands for the alphabet
// as it is then. To read a student's answer, pass a trial with a budget. NULL on error.
const Regex *read_regex(Context *ctx, const char *text);

// With the fewest brackets that keep its meaning, in the course's signs.
const char *write_regex(Context *ctx, const Regex *regex);
// The same, in brackets if it could not otherwise stand in a concatenation.
const char *write_regex_factor(Context *ctx, const Regex *regex);
// With every bracket written, to show how it was read.
const char *write_regex_bracketed(Context *ctx, const Regex *regex);
void write_regex_json(Json *json, const Regex *regex);    // the members of a RegexModel
const char *regex_sign(Context *ctx, const Regex *regex); // of its root alone

const char *regex_text(Context *ctx, const Regex *regex); // rich, for a sentence or a panel
const char *regex_keys(Context *ctx);                     // for ask_text()

// The expression itself if it is short, or else `otherwise`. Rich.
const char *expression_or(Context *ctx, const Regex *regex, const char *otherwise);
