// What the table reader and the rule reader both produce: the states, and the moves with their
// targets still as tokens, since a target can only be read once every state is known.
#pragma once

#include "kinds/fa/notation.h"
#include "reading/roster.h"

typedef struct {
  int from, symbol;
  Tokens targets;
} DraftMove;

typedef struct {
  Roster states;
  int start;
  Ints accepting;
  VEC(DraftMove) moves;
  bool is_table;
  TokenLines row_names; // for each state, in a table
} FaDraft;

bool read_fa_draft(Context *ctx, const char *text, FaDraft *draft);
bool draft_from_lines(Context *ctx, TokenLines lines, FaDraft *draft);
Fa *fa_from_draft(Context *ctx, const FaDraft *draft, FaClaim claim);
bool draft_from_rules(Context *ctx, TokenLines lines, FaDraft *draft);
bool draft_from_table(Context *ctx, TokenLines lines, FaDraft *draft);
