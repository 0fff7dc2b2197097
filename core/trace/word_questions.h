// Questions whose answer is a word.
#pragma once

#include "trace/question.h"

// Like ask_text(), with the alphabet as keys. Returns whether `word` holds an answer to be judged.
// An answer with a symbol outside the alphabet is explained here.
bool ask_word(Trace *trace, Question question, Ints solution, Ints *word);
