// The machine's own moves: naming p, and picking a word.
//
// A word that beats every split proves that p is no pumping length, and then no smaller number is
// one. Finding no such word proves nothing, so only a DFA gives a p that is certainly right.
#pragma once

#include "methods/pumping/game/splits.h"

typedef struct {
  int tried;  // how many words of the language, at least p long
  bool spent; // work ran out after only a few
  bool wins;
  Ints word; // a short one that wins; or else a tricky one, if any was tried
} WordSearch;

WordSearch search_word(Subject *subject, int p);

typedef struct {
  int p;
  bool pumpable;  // p is a pumping length, by a DFA or for all that was `tried`
  int tried;      // words
  int none_up_to; // no number up to this is a pumping length
  Ints winner;    // for p, unless pumpable
} Opening;

Opening name_p(Subject *subject);

// Whether the way the language was given shows that the lemma holds for it.
bool surely_pumpable(const Subject *subject);

typedef struct {
  int holds_up_to;    // the largest p at which the word was seen to win
  int fails_at;       // or 0
  const char *how_id; // wasm/protocol/types.ts lists them
  const char *how;    // completes "your word ..."
} Replay;

// Plays a word that wins at `p` again at larger ones, while it is short and quick enough.
Replay replay_word(Subject *subject, const SetBuilder *powers, int p);
