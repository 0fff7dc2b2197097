// The ways to split a word under either pumping lemma, and the exponents that beat them.
//
// A split always has five pieces, u v w x y, of which v and x are pumped. The regular lemma's
// x y z is the case where w and x are empty.
#pragma once

#include "languages/language.h"
#include "languages/sets/set_builder.h"

enum { LONGEST_PLAYED = 2000, LONGEST_PUMPED = 100000, LARGEST_P = 64, SMALL_EXPONENTS = 8 };

// A language and the lemma that it is put to.
typedef struct {
  Context *ctx;
  bool context_free;
  const SetBuilder *set; // or else `language`, with...
  Language language;
  const Dfa *dfa; // ...its minimal DFA, if it was given as regular
  Ints pumped;    // the word last made by pump()
} Subject;

bool read_subject(Subject *subject, const char *text); // a set or a model; false on error
bool subject_has(Subject *subject, Ints word);
const char *subject_reason(Subject *subject, Ints word); // a rich sentence

typedef struct {
  int cuts[4];    // where v, w, x and y begin
  unsigned beats; // bit i: the small exponent i takes the word out of the language
  int exponent;   // one that does, or -1 if none does up to `tried`
  int tried;
} Split;

int pumped_length(Split split);                                    // of v and x together
Ints pump(Subject *subject, Ints word, Split split, int exponent); // valid until the next call

typedef enum {
  JUDGE_QUICKLY, // small exponents only
  JUDGE_FIRST,   // until one beats it
  JUDGE_FULLY,   // the same, but every small exponent
} Effort;

// Large exponents go past the word's length and past p! for a small p, as far as work allows.
void judge_split(Subject *subject, Ints word, int p, Effort effort, Split *split);

typedef struct {
  bool wins;         // every split is beaten: this is certain
  Split hardest;     // one that survives, or else one that fewest small exponents beat
  VEC(Split) splits; // with JUDGE_FULLY, if it wins: all that pump differently
} Verdict;

// The word must be in the language, and at least p long. `extra` is one more exponent to try.
Verdict judge_word(Subject *subject, Ints word, int p, Effort effort, int extra);

// Writes `kinds`: the splits of a winning word by where they lie, each with an exponent.
void write_kinds(Json *json, Subject *subject, Ints word, Verdict verdict);
// Writes `cuts`, and for an exponent from 0 up also `exponent`, `pumped`, `stays` and `why`.
void write_pumping(Json *json, Subject *subject, Ints word, Split split, int exponent);
