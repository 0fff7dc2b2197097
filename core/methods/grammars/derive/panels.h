// A derivation written line by line beside its growing parse tree. Texts are rich.
#pragma once

#include "algorithms/grammars/parse_tree.h"
#include "trace/trace.h"

// Longer words get no strip, and larger trees are not drawn whole.
enum { MOST_DRAWN = 3000 };

typedef struct {
  const Grammar *grammar;
  Tree tree;
  Panel lines, branches;
  Ints order; // of the nodes to replace
  int done;   // how many of them
  Ints form;  // the present string, as nodes
} Derivation;

// Puts the start variable into both panels.
Derivation derivation_begin(Panel lines, Panel branches, const Grammar *grammar, Tree tree,
                            Order order);

// The node to be replaced next, and its place in the form.
TreeNode derivation_next(const Derivation *derivation);
int derivation_place(const Derivation *derivation);
Item derivation_subject(const Derivation *derivation);

Ints derivation_form(const Derivation *derivation);
Ints derivation_form_after(const Derivation *derivation, int rule); // were that rule taken next

// These draw and mark one step, or all that are left as one line.
void derivation_advance(Derivation *derivation);
void derivation_finish(Derivation *derivation);

Item put_tree_node(Panel branches, const Grammar *grammar, Tree tree, int number);

// A string of symbols for a sentence: a long one keeps only what lies around `place`.
const char *form_text(Context *ctx, const Grammar *grammar, Ints form, int place);
// The symbols from `from` up to `to` as they were typed; a long stretch loses its middle.
const char *stretch_text(Context *ctx, Word word, int from, int to);
Panel draw_word_strip(Trace *trace, Word word);
