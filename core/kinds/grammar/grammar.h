// A context-free grammar. Variables are numbered from 0, and terminals number the call's alphabet.
//
// Start from NEW(ctx, Grammar), add the start variable, and then more variables and rules in any
// order; it can be read at any time. Nothing is ever taken out: an algorithm builds a new grammar,
// usually from grammar_with_variables_of(), so that variables keep their numbers.
#pragma once

#include "words/words.h"

// A body holds symbols: a terminal as its own number, a variable as variable_symbol() of its
// number.
enum { FIRST_VARIABLE_SYMBOL = 1 << 24 };

static inline bool is_variable(int symbol) {
  return symbol >= FIRST_VARIABLE_SYMBOL;
}

static inline int variable_symbol(int variable) {
  return FIRST_VARIABLE_SYMBOL + variable;
}

static inline int variable_of(int symbol) {
  return symbol - FIRST_VARIABLE_SYMBOL;
}

typedef struct {
  int head;  // a variable's number
  Ints body; // read only; empty for the empty word
} Production;

static inline bool is_unit_body(Ints body) {
  return body.count == 1 && is_variable(body.items[0]);
}

// A → A
static inline bool is_idle_rule(Production rule) {
  return rule.body.count == 1 && rule.body.items[0] == variable_symbol(rule.head);
}

// The body's first variable that is not flagged, or -1.
int variable_outside(Ints body, const bool *flags);

typedef struct Grammar {
  Names variables; // none is named like a terminal that the rules use
  int start;
  VEC(Production) rules; // in the order added, without repeats
  VEC(Ints) rules_of;    // for each variable, the numbers of its rules
  Interner keys;         // each rule as its head and then its body
  Ints scratch;
  // If it was read from a text: where each rule's body and head were first written.
  VEC(Place) body_places, head_places;
} Grammar;

static inline int grammar_variable_count(const Grammar *grammar) {
  return grammar->rules_of.count;
}

// Adding a rule may move this list, so take it afresh in a loop that adds to the same variable.
static inline Ints grammar_rules_of(const Grammar *grammar, int variable) {
  return grammar->rules_of.items[variable];
}

// False too for a number that is not one of this grammar's.
static inline bool has_rules(const Grammar *grammar, int variable) {
  return variable >= 0 && variable < grammar_variable_count(grammar) &&
         grammar_rules_of(grammar, variable).count;
}

static inline Ints rule_body(const Grammar *grammar, int rule) {
  return grammar->rules.items[rule].body;
}

// The variable of that name, added if there is none.
int grammar_variable(Context *ctx, Grammar *grammar, const char *name);
// These always add one, named like no other variable and no symbol of the alphabet: `wanted` with
// as many primes as that takes, or `stem` with the first number from 1 that is free.
int grammar_fresh_variable(Context *ctx, Grammar *grammar, const char *wanted);
int grammar_numbered_variable(Context *ctx, Grammar *grammar, const char *stem);

// The body is copied. Returns the rule's number; it was new if that equals the count of rules
// before the call. Draws on the budget, but adds the rule even if that fails the call.
int grammar_add_rule(Context *ctx, Grammar *grammar, int head, Ints body);
void grammar_add_rules(Context *ctx, Grammar *grammar, const Grammar *from);
// The same, with each variable of `from` replaced by its entry in `numbers`.
void grammar_add_renumbered(Context *ctx, Grammar *grammar, const Grammar *from,
                            const int *numbers);
int grammar_find_rule(const Grammar *grammar, int head, Ints body); // -1 if absent
// The first rule whose body holds the variable, or -1.
int grammar_rule_using(const Grammar *grammar, int variable);

static inline bool has_production(const Grammar *grammar, Production rule) {
  return grammar_find_rule(grammar, rule.head, rule.body) >= 0;
}

static inline bool occurs_in_body(const Grammar *grammar, int variable) {
  return grammar_rule_using(grammar, variable) >= 0;
}

Grammar *grammar_with_variables_of(Context *ctx, const Grammar *grammar); // same start, no rules
Grammar *grammar_copy(Context *ctx, const Grammar *grammar);

const char *grammar_variable_name(const Grammar *grammar, int variable);
const char *grammar_symbol_name(const Context *ctx, const Grammar *grammar, int symbol);

// The variables as they are written out: the start, the others that have rules, and last those
// that only occur in bodies. Any other has dropped out of the grammar.
Ints grammar_listed_variables(Context *ctx, const Grammar *grammar);
Ints grammar_terminals(Context *ctx, const Grammar *grammar); // those in use, alphabetically
