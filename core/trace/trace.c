#include "trace/trace.h"

typedef struct {
  const char *id, *words;
} Phase;

// wasm/protocol/trace-types.ts lists the ids.
static const Phase known_phases[] = {
    [PHASE_VERDICT] = {"verdict", "the verdict"},
    [PHASE_ANSWER] = {"answer", "the answer"},
};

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

static void write_step(Trace *trace, Phase phase, const char *sentence) {
  static const char *const mark_names[MARK_COUNT] = {"read", "made", "removed"};
  Json *json = &trace->steps;
  if (trace->preface && trace->step_count == 1)
    sentence = format(trace->ctx, "%s %s", trace->preface, sentence);
  json_object(json, NULL);
  json_string(json, "say", rich_plain(trace->ctx, sentence));
  json_rich(json, "rich", sentence);
  json_string(json, "phase", phase.words);
  if (phase.id)
    json_string(json, "phaseId", phase.id);
  json_array_of(json, "changes", &trace->changes);
  for (int kind = 0; kind < MARK_COUNT; kind++)
    json_array_of(json, mark_names[kind], &trace->marks[kind]);
  if (trace->question.text.count)
    json_object_of(json, "question", &trace->question);
  json_end_object(json);
}

static void close_step(Trace *trace, Phase phase, const char *pattern, va_list arguments) {
  if (trace->step_count++ >= LIMIT_STEPS)
    fail_limit(trace->ctx, "steps in one walkthrough", LIMIT_STEPS);
  if (spend(trace->ctx, 100) && trace->answer.step < 0)
    write_step(trace, phase, format_list(trace->ctx, pattern, arguments));
  json_clear(&trace->changes);
  json_clear(&trace->question);
  for (int kind = 0; kind < MARK_COUNT; kind++)
    json_clear(&trace->marks[kind]);
}

void step(Trace *trace, const char *phase, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  close_step(trace, (Phase){NULL, phase}, pattern, arguments);
  va_end(arguments);
}

void step_in(Trace *trace, KnownPhase phase, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  close_step(trace, known_phases[phase], pattern, arguments);
  va_end(arguments);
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
