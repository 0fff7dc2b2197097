#include "kinds/tm/panels.h"

#include "trace/panels.h"

Item tm_node_item(TmDiagrams diagrams, int number) {
  return node(diagrams.panels[diagrams.tm->nodes.items[number].routine], number);
}

Item tm_rule_item(TmDiagrams diagrams, int number) {
  const TmRule *rule = &diagrams.tm->rules.items[number];
  return edge(diagrams.panels[rule->routine], rule->from_node, rule->to_node, number);
}

// The arrow from a calling state to the one at `then` in its list.
static void put_return_edge(TmDiagrams diagrams, int number, int then, const char *label) {
  const Tm *tm = diagrams.tm;
  TmCall call = tm->calls.items[number];
  Panel panel = diagrams.panels[call.routine];
  int from = tm_node_of(panel.trace->ctx, tm, call.routine, call.state);
  int to = tm_node_of(panel.trace->ctx, tm, call.routine, call.then.items[then]);
  put_edge(panel, from, to, tm->rules.count + then, label);
}

TmDiagrams draw_tm(Trace *trace, Role role, const char *id, const char *title, const Tm *tm) {
  Context *ctx = trace->ctx;
  TmDiagrams diagrams = {tm, NEW_ARRAY(ctx, Panel, tm->routines.count)};
  // Tabs need short titles, to fit on a phone.
  const char *usual = tm->routines.count > 1 ? "Main" : "Turing machine";
  diagrams.panels[0] = diagram_panel(trace, role, id, title ? title : usual);
  for (int i = 1; i < tm->routines.count; i++)
    diagrams.panels[i] =
        routine_panel(trace, role, format(ctx, "%s-sub%d", id, i), tm->routines.items[i].name);
  for (int i = 0; i < tm->nodes.count && !failed(ctx); i++) {
    TmNode state = tm->nodes.items[i];
    put_node(diagrams.panels[state.routine], i, tm_node_text(ctx, tm, i),
             (state.start ? STATE_START : 0) | (state.accept ? STATE_ACCEPT : STATE_REJECT));
  }
  for (int i = 0; i < tm->rules.count && !failed(ctx); i++) {
    const TmRule *rule = &tm->rules.items[i];
    put_edge(diagrams.panels[rule->routine], rule->from_node, rule->to_node, i,
             tm_label_text(ctx, tm, i));
  }
  for (int i = 0; i < tm->calls.count; i++)
    for (int then = 0; then < tm->calls.items[i].then.count && !failed(ctx); then++)
      put_return_edge(diagrams, i, then, tm_call_label_text(ctx, tm, i, then));
  return diagrams;
}
