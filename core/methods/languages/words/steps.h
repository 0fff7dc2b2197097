// Retelling a list of words, whatever describes the language.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/regex.h"
#include "languages/language.h"

// The words of one length.
typedef struct {
  const Ints *words;
  int count, length;
} Batch;

// What the narrator needs to know of the language. Texts are rich.
typedef struct WordTeller WordTeller;
struct WordTeller {
  Trace *trace;
  const void *source;  // for the functions below
  Panel picture;       // of the source, if it has one
  const char *written; // to stand above the list; may be NULL
  const char *empty_word_hint, *member_hint;
  bool (*has)(const WordTeller *teller, Ints word);
  const char *(*fate_text)(const WordTeller *teller, Ints word); // why it is in or out
  void (*mark_used)(const WordTeller *teller, Batch shown);      // may be NULL
};

// These take a list that is not truncated. A `regex` is shown in place of its automaton.
void tell_words(const WordTeller *teller, WordList list, int max_length);
void narrate_words(Trace *trace, const Fa *fa, const Regex *regex, WordList list, int max_length);
void narrate_language_words(Trace *trace, const Language *language, WordList list, int max_length);
