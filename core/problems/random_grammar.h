// Small grammars from menus of bodies, laid out as a person would write them.
#pragma once

#include "kinds/grammar/grammar.h"
#include "problems/draw.h"

// In a menu's bodies t is any terminal, V any variable, H the head and O another variable; a body
// that is just e is empty.
typedef struct {
  uint8_t variables;
  uint8_t rules[2];  // the range allowed for the grammar...
  uint8_t result[2]; // ...and for what the method makes of it
  const char *bodies;
  const char *endings; // each variable's last body, but for the start's half of the time
  uint8_t barren;      // at most so many variables get bodies that are unlikely ever to finish
} Recipe;

// Variables are named in the order in which they first occur, and long bodies come first. It
// becomes the draw's model. NULL if the rules are too few or too many.
const Grammar *random_grammar(Draw *draw, const Recipe *recipe);

// Whether it uses every terminal, and has several short words but far from all of them.
bool has_fair_language(Context *ctx, const Grammar *grammar);
