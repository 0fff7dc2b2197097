// How narrators speak of a grammar. All of these give rich strings.
#pragma once

#include "kinds/grammar/grammar.h"
#include "words/text.h"

const char *variable_text(Context *ctx, const Grammar *grammar, int variable);
const char *variables_text(Context *ctx, const Grammar *grammar, Ints variables);    // "S, A and B"
const char *variable_set_text(Context *ctx, const Grammar *grammar, Ints variables); // "{S, A}"
const char *grammar_symbol_text(Context *ctx, const Grammar *grammar, int symbol);
const char *symbols_text(Context *ctx, const Grammar *grammar, Ints symbols); // "a, b and S"

// Any string of symbols, spaced: "a S b". The course's sign for the empty word if there are none.
const char *body_text(Context *ctx, const Grammar *grammar, Ints body);
const char *production_text(Context *ctx, const Grammar *grammar, Production rule); // "S → a S b"
const char *rule_text(Context *ctx, const Grammar *grammar, int rule);
// Rules of one head, at least one: "S → a S | b". A long list is cut short.
const char *alternatives_text(Context *ctx, const Grammar *grammar, Ints rules);

const char *grammar_size_text(Context *ctx, const Grammar *grammar); // "2 variables and 5 rules"
