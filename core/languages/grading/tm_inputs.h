// The inputs that a Turing machine is tried on. Words number the call's alphabet.
#pragma once

#include "kinds/tm/machine/tm.h"
#include "words/words.h"

// Adds a machine's input symbols to the call's alphabet: those of its `alphabet` line, else those
// that it can read before it could have written them. A stated alphabet is left as it is.
void add_input_alphabet(Context *ctx, const Tm *first, const Tm *second); // either may be NULL

// Every word, by length and then alphabetically, for as many lengths as about `most` words allow.
Words short_inputs(Context *ctx, int most);

// Longer words than `length`, shortest first, of the shapes that exercises are about: blocks of
// letters, words mirrored or doubled, and some at random. They are the same at every call.
Words long_inputs(Context *ctx, int length);

// Words that differ from `word` by one symbol, near its ends and its middle.
void add_near_misses(Context *ctx, Ints word, Words *inputs);
