// What the two narrators of the construction by triples share.
#pragma once

#include "pushdown/triples.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Pda *pda;
  const TripleGrammar *useful, *shown;
  const Grammar *grammar; // that of `shown`
  Panel diagram, rules;
  bool *has_line, *is_gone, *is_struck; // for each variable, each variable, each rule
} TripleTelling;

// Strikes out of the full grammar the triples that derive no word, and then those out of reach.
void tell_triples_cleanup(TripleTelling *t);
