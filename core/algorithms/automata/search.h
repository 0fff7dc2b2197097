// Breadth-first search of an automaton's diagram, a word at a time, so that each state is found
// by the first word that leads to it: shortest, then alphabetically. Costs states times symbols,
// plus the moves.
//
// It also decides emptiness: a language is empty exactly if the search finds no accepting state.
#pragma once

#include "kinds/fa/fa.h"

typedef struct {
  const Fa *fa;
  Ints found;    // in order
  int *distance; // in symbols, or -1 for a state that was not found
  Move *arrival; // the move by which each state but the first was found
  int accepting; // the first accepting state found, or -1
} Search;

// Meaningless if the call fails.
Search fa_search(Context *ctx, const Fa *fa, int from);

Moves search_path(Context *ctx, const Search *search, int state); // a state that was found
Ints path_word(Context *ctx, Moves path);

enum { ANY_ACCEPTING = -1 };

// The first word that leads from one state to the other, which may be ANY_ACCEPTING. Some word
// must.
Ints fa_word_between(Context *ctx, const Fa *fa, int from, int to);
