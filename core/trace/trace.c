#include "trace/trace.h"

Trace *trace_new(Context *ctx) {
  Trace *trace = NEW(ctx, Trace);
  trace->ctx = ctx;
  trace->panels = trace->choice_lists = trace->steps = json_new(ctx);
  trace->changes = trace->question = json_new(ctx);
  for (int kind = 0; kind < MARK_COUNT; kind++)
    trace->marks[kind] = json_new(ctx);
  trace->answer.step = -1;
  return trace;
}

static void write_step(Trace *trace, const char *phase, const char *sentence) {
  static const char *const mark_names[MARK_COUNT] = {"read", "made", "removed"};
  Json *json = &trace->steps;
  if (trace->preface && trace->step_count == 1)
    sentence = format(trace->ctx, "%s %s", trace->preface, sentence);
  json_object(json, NULL);
  json_string(json, "say", rich_plain(trace->ctx, sentence));
  json_rich(json, "rich", sentence);
  json_string(json, "phase", phase);
  json_array_of(json, "changes", &trace->changes);
  for (int kind = 0; kind < MARK_COUNT; kind++)
    json_array_of(json, mark_names[kind], &trace->marks[kind]);
  if (trace->question.text.count)
    json_object_of(json, "question", &trace->question);
  json_end_object(json);
}

void step(Trace *trace, const char *phase, const char *pattern, ...) {
  if (trace->step_count++ >= LIMIT_STEPS)
    fail_limit(trace->ctx, "steps in one walkthrough", LIMIT_STEPS);
  if (spend(trace->ctx, 100) && trace->answer.step < 0) {
    va_list arguments;
    va_start(arguments, pattern);
    write_step(trace, phase, format_list(trace->ctx, pattern, arguments));
    va_end(arguments);
  }
  json_clear(&trace->changes);
  json_clear(&trace->question);
  for (int kind = 0; kind < MARK_COUNT; kind++)
    json_clear(&trace->marks[kind]);
}

void mark(Item item, Mark kind) {
  if (spend(item.panel.trace->ctx, 20))
    json_string(&item.panel.trace->marks[kind], NULL, item.id);
}

void item_remove(Item item) {
  Json *json = &item.panel.trace->changes;
  json_object(json, NULL);
  json_string(json, "panel", item.panel.id);
  json_string(json, "id", item.id);
  json_string(json, "type", "removal");
  json_end_object(json);
  mark(item, MARK_REMOVED);
}

void trace_write(const Trace *trace, Json *reply) {
  json_array_of(reply, "panels", &trace->panels);
  json_array_of(reply, "choiceLists", &trace->choice_lists);
  json_array_of(reply, "steps", &trace->steps);
}
