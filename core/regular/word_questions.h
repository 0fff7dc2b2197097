// Questions whose answer is a word.
#pragma once

#include "regular/fa.h"
#include "trace/question.h"

// Like ask_text(), with the alphabet as keys. Returns whether `word` holds an answer to be judged.
// An answer with a symbol outside the alphabet is explained here.
bool ask_word(Trace *trace, Question question, Ints solution, Ints *word);

bool word_is_in(Context *ctx, const Fa *fa, Ints word);
