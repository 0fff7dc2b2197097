#include "trace/panels.h"

#include "trace/panel_parts.h"

Json *begin_panel(Trace *trace, const char *kind, Role role, const char *id, const char *title) {
  static const char *const roles[] = {"input", "work", "result"};
  Json *json = &trace->panels;
  json_object(json, NULL);
  json_string(json, "id", id);
  json_string(json, "kind", kind);
  json_string(json, "role", roles[role]);
  json_rich(json, "title", title);
  return json;
}

Panel end_panel(Trace *trace, const char *id) {
  json_end_object(&trace->panels);
  return (Panel){trace, id};
}

static Panel plain_panel(Trace *trace, const char *kind, Role role, const char *id,
                         const char *title) {
  begin_panel(trace, kind, role, id, title);
  return end_panel(trace, id);
}

static Item item(Panel panel, char type, int first, int second) {
  Context *ctx = panel.trace->ctx;
  return (Item){panel, second < 0 ? format(ctx, "%s/%c%d", panel.id, type, first)
                                  : format(ctx, "%s/%c%d.%d", panel.id, type, first, second)};
}

Json *begin_change(Item changed, const char *type, const char *label, int order) {
  Json *json = &changed.panel.trace->changes;
  json_object(json, NULL);
  json_string(json, "panel", changed.panel.id);
  json_string(json, "id", changed.id);
  json_string(json, "type", type);
  json_rich(json, "label", label);
  json_int(json, "order", order);
  return json;
}

Item end_change(Item changed) {
  json_end_object(&changed.panel.trace->changes);
  spend(changed.panel.trace->ctx, 100);
  return changed;
}

static Item put_state(Item state, const char *type, int number, const char *label, unsigned flags) {
  Json *json = begin_change(state, type, label, number);
  if (flags & STATE_START)
    json_bool(json, "start", true);
  if (flags & (STATE_ACCEPT | STATE_REJECT))
    json_bool(json, "accept", flags & STATE_ACCEPT);
  return end_change(state);
}

Panel diagram_panel(Trace *trace, Role role, const char *id, const char *title) {
  return plain_panel(trace, "diagram", role, id, title);
}

Panel redrawn_diagram_panel(Trace *trace, Role role, const char *id, const char *title) {
  json_bool(begin_panel(trace, "diagram", role, id, title), "redrawn", true);
  return end_panel(trace, id);
}

Panel tabled_diagram_panel(Trace *trace, Role role, const char *id, const char *title) {
  json_bool(begin_panel(trace, "diagram", role, id, title), "tabled", true);
  return end_panel(trace, id);
}

Panel routine_panel(Trace *trace, Role role, const char *id, const char *name) {
  const char *title = format(trace->ctx, "sub %s", name);
  json_string(begin_panel(trace, "diagram", role, id, title), "routine", name);
  return end_panel(trace, id);
}

Item node(Panel diagram, int state) {
  return item(diagram, 'n', state, -1);
}

Item put_node(Panel diagram, int state, const char *label, unsigned flags) {
  return put_state(node(diagram, state), "node", state, label, flags);
}

Item edge(Panel diagram, int from, int to, int key) {
  return (Item){diagram, format(diagram.trace->ctx, "%s/e%d.%d.%d", diagram.id, from, to, key)};
}

Item put_edge(Panel diagram, int from, int to, int key, const char *label) {
  Item changed = edge(diagram, from, to, key);
  Json *json = begin_change(changed, "edge", label, key);
  json_string(json, "from", node(diagram, from).id);
  json_string(json, "to", node(diagram, to).id);
  return end_change(changed);
}

Panel table_panel(Trace *trace, Role role, const char *id, const char *title, const char *corner) {
  json_rich(begin_panel(trace, "table", role, id, title), "corner", corner);
  return end_panel(trace, id);
}

Panel state_table_panel(Trace *trace, Role role, const char *id, const char *title) {
  json_string(begin_panel(trace, "table", role, id, title), "accepting",
              trace->ctx->conventions.accepting);
  return end_panel(trace, id);
}

Panel triangle_panel(Trace *trace, Role role, const char *id, const char *title) {
  json_bool(begin_panel(trace, "table", role, id, title), "triangle", true);
  return end_panel(trace, id);
}

Item row(Panel table, int number) {
  return item(table, 'r', number, -1);
}

Item put_row(Panel table, int number, const char *label, unsigned flags) {
  return put_state(row(table, number), "row", number, label, flags);
}

Item column(Panel table, int number) {
  return item(table, 'c', number, -1);
}

Item put_column(Panel table, int number, const char *label) {
  Item changed = column(table, number);
  begin_change(changed, "column", label, number);
  return end_change(changed);
}

Item cell(Panel table, int row_number, int column_number) {
  return item(table, 'x', row_number, column_number);
}

Item put_cell(Panel table, int row_number, int column_number, const char *text) {
  Item changed = cell(table, row_number, column_number);
  Json *json = begin_change(changed, "cell", text, column_number);
  json_int(json, "row", row_number);
  return end_change(changed);
}

Panel lines_panel(Trace *trace, Role role, const char *id, const char *title) {
  return plain_panel(trace, "lines", role, id, title);
}

Item line(Panel lines, int number) {
  return item(lines, 'l', number, -1);
}

Item put_line(Panel lines, int number, const char *lead, const char *text, const char *note) {
  Item changed = line(lines, number);
  Json *json = begin_change(changed, "line", text, number);
  json_rich(json, "lead", lead);
  json_rich(json, "note", note);
  return end_change(changed);
}

Panel grammar_panel(Trace *trace, Role role, const char *id, const char *title) {
  return plain_panel(trace, "grammar", role, id, title);
}

Item head_item(Panel grammar, int head) {
  return item(grammar, 'h', head, -1);
}

Item put_head(Panel grammar, int head, const char *label, bool is_start, const char *note) {
  Item changed = head_item(grammar, head);
  Json *json = begin_change(changed, "head", label, head);
  if (is_start)
    json_bool(json, "start", true);
  json_rich(json, "note", note);
  return end_change(changed);
}

Item body_item(Panel grammar, int head, int number) {
  return item(grammar, 'p', head, number);
}

Item put_body(Panel grammar, int head, int number, const char *symbols, Ints struck) {
  Item changed = body_item(grammar, head, number);
  Json *json = begin_change(changed, "body", symbols, number);
  json_int(json, "head", head);
  if (struck.count) {
    json_array(json, "struck");
    for (int i = 0; i < struck.count; i++)
      json_int(json, NULL, struck.items[i]);
    json_end_array(json);
  }
  return end_change(changed);
}

Panel partition_panel(Trace *trace, Role role, const char *id, const char *title) {
  return plain_panel(trace, "partition", role, id, title);
}

Item put_round(Panel partition, int round, const char *label, const char *note) {
  Item changed = item(partition, 'r', round, -1);
  Json *json = begin_change(changed, "round", label, round);
  json_rich(json, "note", note);
  return end_change(changed);
}

Item member(Panel partition, int round, int state) {
  return item(partition, 'm', round, state);
}

Item put_member(Panel partition, int round, int state, int block, const char *label) {
  Item changed = member(partition, round, state);
  Json *json = begin_change(changed, "member", label, state);
  json_int(json, "round", round);
  json_int(json, "block", block);
  return end_change(changed);
}

Panel tree_panel(Trace *trace, Role role, const char *id, const char *title) {
  return plain_panel(trace, "tree", role, id, title);
}

Item branch(Panel tree, int number) {
  return item(tree, 'b', number, -1);
}

Item put_branch(Panel tree, int number, int parent, const char *label) {
  Item changed = branch(tree, number);
  Json *json = begin_change(changed, "branch", label, number);
  if (parent >= 0)
    json_string(json, "parent", branch(tree, parent).id);
  return end_change(changed);
}

Panel word_panel(Trace *trace, const char *id, const char *title) {
  return plain_panel(trace, "word", ROLE_INPUT, id, title);
}

Item letter(Panel word, int position) {
  return item(word, 'w', position, -1);
}

Item put_letter(Panel word, int position, const char *label, bool used) {
  Item changed = letter(word, position);
  Json *json = begin_change(changed, "letter", label, position);
  json_bool(json, "used", used);
  return end_change(changed);
}

Panel stack_panel(Trace *trace, const char *id, const char *title) {
  return plain_panel(trace, "stack", ROLE_WORK, id, title);
}

Item stack_cell(Panel stack, int number) {
  return item(stack, 's', number, -1);
}

Item put_stack_cell(Panel stack, int number, int height, const char *label) {
  Item changed = stack_cell(stack, number);
  Json *json = begin_change(changed, "stacked", label, number);
  json_int(json, "height", height);
  return end_change(changed);
}

Panel forks_panel(Trace *trace, const char *id, const char *title) {
  return plain_panel(trace, "forks", ROLE_WORK, id, title);
}

Item put_fork(Panel forks, int number, Fork fork) {
  Item changed = item(forks, 'f', number, -1);
  Json *json = begin_change(changed, "fork", fork.label, number);
  json_object(json, "options");
  json_string(json, fork.option, fork.value);
  json_end_object(json);
  json_int(json, "step", fork.step);
  return end_change(changed);
}
