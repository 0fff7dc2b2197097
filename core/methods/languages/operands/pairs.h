// The table of pairs, filled in beside the two machines. The product and the test of equivalence
// both tell their stories with it.
#pragma once

#include "methods/languages/operands/operand.h"
#include "trace/question.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Product *product; // named
  const Fa *first, *second;
  Panel machines, table;
  Choices *states; // the first machine's, then the second's
  int rows_found;
} PairTable;

// Takes over an empty table, and shows the two machines.
PairTable pair_table_begin(Panel machines, Panel table, const Product *product,
                           const Operand *operands);

const char *pair_text(const PairTable *t, int number);
// "p0 accepts and q1 does not", "neither p0 nor q1 accepts"...
const char *pair_verdicts_text(const PairTable *t, int number);
void mark_pair(const PairTable *t, int number);

// These ask the question, fill in the table and give the sentence. The caller closes the step.
const char *pair_table_start(PairTable *t);
const char *pair_table_cell(PairTable *t, int number, int column_number);

// Marks the moves of both machines, and gives the row they lead to.
int mark_pair_move(const PairTable *t, int number, int symbol);
