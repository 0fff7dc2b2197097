// What goes on the tape, and what can be read off it.
#pragma once

#include "kinds/tm/machine/tape.h"

// Whether the text is one of `_`, `□`, `⊔` and `␣`, which mean the blank whatever it is called.
bool spells_blank(const char *text);

// A word, for tm_expand(). It may hold symbols that the machine never names, blanks, and, if there
// are tracks, cells like [a,x].
TmTerms tm_read_word(Context *ctx, const Tm *tm, const char *text);

// "2, 3" as 001000: n is n zeros, and a 1 stands between two numbers.
TmTerms tm_read_numbers(Context *ctx, const char *text);

// The other way, from the first track. None if it holds anything else; a blank tape is the number
// 0.
Ints tape_numbers(Context *ctx, const TmTable *table, const Tape *tape);
