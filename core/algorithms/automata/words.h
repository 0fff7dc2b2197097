// Lists the words that an automaton accepts, by length and then alphabetically.
//
// Working backwards gives, for each k, the states that can accept after exactly k more symbols.
// The search forwards takes a symbol only if it leads to such a state, so it never meets a dead
// end: the cost follows the words listed, however few of Σ^n they are, and no DFA is built.
#pragma once

#include "kinds/fa/fa.h"

// The first `most` words of at most `max_length` symbols. Meaningless if the call fails.
WordList fa_first_words(Context *ctx, const Fa *fa, int most, int max_length);
