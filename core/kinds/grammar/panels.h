// Drawing a grammar in a trace, and marking its parts. A head's number is its variable's, and a
// body's is its rule's.
#pragma once

#include "kinds/grammar/text.h"
#include "trace/question.h"

// The variable's line, which its bodies need in order to show. `note` may be "".
Item put_variable(Panel panel, const Grammar *grammar, int variable, const char *note);
// For a variable that has just lost its last rule. The start keeps its line, with a note.
void remove_variable(Panel panel, const Grammar *grammar, int variable);

Item rule_item(Panel panel, const Grammar *grammar, int rule);
Item put_rule(Panel panel, const Grammar *grammar, int rule);
// A body that need not be one of the grammar's, at any place on its head's line, with the symbols
// at the positions `struck` shown struck out.
Item put_production(Panel panel, const Grammar *grammar, Production rule, int number, Ints struck);

// Every rule, and the lines of the start and of the variables that have rules.
void put_grammar(Panel panel, const Grammar *grammar);
// A new panel with the whole grammar in it. Without a title it is headed "Grammar".
Panel draw_grammar(Trace *trace, Role role, const char *id, const char *title,
                   const Grammar *grammar);

void mark_rules(Panel panel, const Grammar *grammar, Ints rules, Mark kind);
// Passes over those that put_grammar() gives no line.
void mark_variables(Panel panel, const Grammar *grammar, Ints variables, Mark kind);

// A choice for each of `variables`, or for them all, which a tap on its head picks.
Choices *head_choices(Panel panel, const Grammar *grammar, Ints variables);
Choices *variable_choices(Panel panel, const Grammar *grammar);
// A choice for each of `rules`, in that order, which a tap on its body picks.
Choices *rule_choices(Panel panel, const Grammar *grammar, Ints rules);
Choices *terminal_choices(Trace *trace, Ints terminals);
// Like choices_add(), for bodies and rules: with odd names, two that differ can print alike.
void choices_add_distinct(Choices *choices, const char *label, const Item *items, int item_count);
