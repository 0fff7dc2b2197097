// The Cocke-Younger-Kasami algorithm: for each part of a word, shortest first, the variables of a
// grammar in Chomsky normal form that derive it.
//
// Cubic in the word and linear in the grammar. A rule is tried on 64 splits at a time.
#pragma once

#include "kinds/grammar/grammar.h"
#include "trace/trace.h"

typedef struct {
  const Grammar *grammar;
  Ints word;
  int blocks; // in one bit set of positions
  // A bit set for each variable and position: where the parts that it derives from there end, and
  // where those that it derives up to there start.
  uint64_t *ends, *starts;
} CykTable;

// Passes over a rule for the empty word, which has no cell. NULL if the call fails.
const CykTable *cyk_table(Context *ctx, const Grammar *cnf, Ints word);

bool cyk_derives(const CykTable *table, int variable, int from, int to);
Ints cyk_cell(Context *ctx, const CykTable *table, int from, int to); // sorted

// Why a variable is in a cell or is not, said to a student who has it the other way round. Rich.
const char *cyk_slip_text(Context *ctx, const CykTable *table, Word word, int variable, int from,
                          int to);

// `given` is the student's grammar: the table's own, or the one that it was converted from.
void narrate_cyk(Trace *trace, const CykTable *table, const Grammar *given, Word word,
                 bool accepted);
