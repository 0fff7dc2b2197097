// Chains of expressions joined by equals signs, in which an automaton's states may be unknowns.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/regex.h"
#include "sheets/sheet.h"

// In an expression, a state's unknown is this symbol plus the state's number.
enum { FIRST_UNKNOWN = LIMIT_SYMBOLS };

typedef struct {
  const Regex *regex;
  Place place;
  const char *text; // as written
  bool has_unknown;
  bool starts_chain;
  bool is_answer; // it starts a chain that is said to equal the whole language
} Side;

typedef VEC(Side) SideList;

// A line starts a chain, unless it opens with = or a union sign. `fa` is NULL for no unknowns.
// The expressions may use only symbols that the call already has.
SideList read_chains(Context *ctx, const char *text, const Fa *fa);

// Every side must have the language of the one before, and the answer that of `wanted`. With
// `has_unknowns`, its states may be named.
Finding judge_chains(Context *ctx, const Sheet *sheet, const Fa *wanted, bool has_unknowns);
