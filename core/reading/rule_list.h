// What every machine written as a list of rules has in common: lines like `start q0` and
// `accept q1`, the two shapes of a rule, and finding the states and the alphabet.
//
// A reader takes its own lines (`stack Z0`) out of rule_statements() and passes the rest to
// read_statement(). It then narrows each rule to its input symbol and its target states, and calls
// find_symbols() and find_states().
#pragma once

#include "reading/roster.h"

// `from, reads -> targets` or `δ(from, reads) = targets`. Only `targets` can be empty.
typedef struct {
  Tokens line, from, reads, targets;
} Rule;

typedef struct {
  const char *shape; // a sentence that shows what a rule looks like, for errors
  VEC(Rule) rules;
  TokenLines accept, states, alphabet;
  Tokens start;
} RuleList;

bool is_rule_list(TokenLines lines);
TokenLines rule_statements(Context *ctx, TokenLines lines); // cut at semicolons; none is empty

// Takes one of `words`, or `letter` and an equals sign, off the front of a line that is no rule.
bool take_heading(Tokens *line, const char *words, const char *letter);
bool take_accept_heading(Tokens *line);
bool read_statement(Context *ctx, Tokens line, RuleList *list);

// The right side is one result, with or without brackets; or any number of them in brackets, with
// or without braces. Gives each without its brackets.
TokenLines rule_results(Context *ctx, Rule rule);

// In the order of an `alphabet` line; else alphabetically. Each rule must read one token by now.
void find_symbols(Context *ctx, const RuleList *list);
int symbol_read_by(const Context *ctx, Rule rule); // or EPSILON

typedef struct {
  Roster roster;
  int start;
  Ints accepting;
} ListedStates;

// In the order of a `states` line; else see implied_order(). `first_line` is blamed for a missing
// start. A state that has no moves and does not accept gets a warning, unless `dead_ends_are_fine`.
bool find_states(Context *ctx, const RuleList *list, Tokens first_line, bool dead_ends_are_fine,
                 ListedStates *states);
int listed_state(Context *ctx, const Roster *states, Tokens term); // -1, with an error, if absent

// States are found in this order: the start, those with rules, the accepting ones, the others.
// They stay so, unless all are numbered like q0, q1, q2.
Ints implied_order(Context *ctx, const Names *found);

bool fail_second_start(Context *ctx, Place place, const char *first);

// A name as it must be written to be read back.
const char *name_in_rules(Context *ctx, const char *name);
