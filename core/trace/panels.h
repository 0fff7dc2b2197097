// The kinds of panel and the items in them. All texts are rich (base/rich.h).
//
// A function named for an item gives its handle, for marking; `put_...` adds it or replaces it
// whole, and returns the same handle. Panels may be added at any time, and all show from the
// first step, so the figure never changes shape.
#pragma once

#include "trace/question.h"

typedef enum { STATE_START = 1, STATE_ACCEPT = 2, STATE_REJECT = 4 } StateFlags;

// State diagram. It is laid out once, for everything that is ever in it...
Panel diagram_panel(Trace *trace, Role role, const char *id, const char *title);
// ...or afresh at each step, for one whose edges come and go and carry expressions.
Panel redrawn_diagram_panel(Trace *trace, Role role, const char *id, const char *title);
// Laid out once, and with its table in a panel beside it, so the page need not offer another.
Panel tabled_diagram_panel(Trace *trace, Role role, const char *id, const char *title);
// Laid out once, for the subroutine `name` of a Turing machine.
Panel routine_panel(Trace *trace, Role role, const char *id, const char *name);
Item node(Panel diagram, int state);
Item put_node(Panel diagram, int state, const char *label, unsigned flags);
// Edges between the same two nodes differ in `key`, and are drawn as one with labels in its order.
Item edge(Panel diagram, int from, int to, int key);
Item put_edge(Panel diagram, int from, int to, int key, const char *label);

// Table. Rows and columns stand in the order of their numbers; `corner` heads the row labels.
Panel table_panel(Trace *trace, Role role, const char *id, const char *title, const char *corner);
// One whose rows are states: flags show as an arrow and as the course's mark for accepting. A row
// with neither STATE_ACCEPT nor STATE_REJECT is not yet decided.
Panel state_table_panel(Trace *trace, Role role, const char *id, const char *title);
// One with cells only where column < row; the column labels stand underneath.
Panel triangle_panel(Trace *trace, Role role, const char *id, const char *title);
Item row(Panel table, int number);
Item put_row(Panel table, int number, const char *label, unsigned flags);
Item column(Panel table, int number);
Item put_column(Panel table, int number, const char *label);
Item cell(Panel table, int row_number, int column_number);
Item put_cell(Panel table, int row_number, int column_number, const char *text);

// Lines of working, equations or rules, in the order of their numbers. `lead` (such as "X1 =" or
// "S →") is aligned in a column of its own; `note` is a reason, set aside. Either may be "".
Panel lines_panel(Trace *trace, Role role, const char *id, const char *title);
Item line(Panel lines, int number);
Item put_line(Panel lines, int number, const char *lead, const char *text, const char *note);

// Grammar: a line per head, the start first and the others in the order of their numbers; on it,
// the bodies in the order of theirs. A body shows only while its head is there. Each span of its
// text is one symbol, and `struck` lists those to show struck out. `note` may be "".
Panel grammar_panel(Trace *trace, Role role, const char *id, const char *title);
Item head_item(Panel grammar, int head);
Item put_head(Panel grammar, int head, const char *label, bool is_start, const char *note);
Item body_item(Panel grammar, int head, int number);
Item put_body(Panel grammar, int head, int number, const char *symbols, Ints struck);

// Partition: a row per round, holding blocks, holding members, each in the order of its number.
Panel partition_panel(Trace *trace, Role role, const char *id, const char *title);
Item put_round(Panel partition, int round, const char *label, const char *note);
Item member(Panel partition, int round, int state);
Item put_member(Panel partition, int round, int state, int block, const char *label);

// Tree. Siblings stand in the order of their numbers; the root's parent is -1.
Panel tree_panel(Trace *trace, Role role, const char *id, const char *title);
Item branch(Panel tree, int number);
Item put_branch(Panel tree, int number, int parent, const char *label);

// A word, as a strip of symbols. It always shows, above the other panels.
Panel word_panel(Trace *trace, const char *id, const char *title);
Item letter(Panel word, int position);
Item put_letter(Panel word, int position, const char *label, bool used);

// A stack, top up. It always shows, beside the other panels. `height` counts from 0 at the bottom.
// Every push takes a new `number`, so that a step can show a popped cell (item_remove) beside the
// one that takes its place.
Panel stack_panel(Trace *trace, const char *id, const char *title);
Item stack_cell(Panel stack, int number);
Item put_stack_cell(Panel stack, int number, int height, const char *label);

// Other ways for a walkthrough to go, as buttons. Each runs the operation again with `option` set
// to `value`, and shows that walkthrough from `step`. The title shows while there are none.
typedef struct {
  const char *label, *option, *value;
  int step;
} Fork;

Panel forks_panel(Trace *trace, const char *id, const char *title);
Item put_fork(Panel forks, int number, Fork fork);
