#include "api/reply.h"
#include "methods/call.h"

enum { LARGEST_SEED = 999999999 };

int generator_order(const Method *method) {
  return method->make ? method->make->order : -1;
}

static OptionChoices generated_methods(Context *ctx) {
  Methods methods = methods_listed(ctx, generator_order);
  OptionChoices choices = {0};
  for (int i = 0; i < methods.count; i++)
    PUSH(ctx, &choices, (OptionChoice){methods.items[i]->name, methods.items[i]->make->label});
  return choices;
}

void write_job(Json *json, Job job, const Method *method) {
  json_string(json, "op", job.op ? job.op : method->name);
  json_object(json, "options");
  if (job.option)
    json_string(json, job.option, job.value);
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  int level = call_choice(call, "level");
  int seed = call_number(call, "seed", 0, LARGEST_SEED);
  const char *name = call_option(call, "method");
  const Method *method = method_named(name);
  const Generator *generator = method->make;
  Draw draw = generate(ctx, generator, name, level, seed);
  if (failed(ctx))
    return;
  call->result = draw.model;
  const char *task = draw.task ? draw.task : generator->task;
  if (draw.word)
    task = format(ctx, "%s%s.", task, as_symbol(ctx, draw.word));

  Json *facts = &call->facts;
  json_string(facts, "task", rich_plain(ctx, task));
  json_rich(facts, "richTask", task);
  write_job(facts, generator->job, method);
  if (draw.word)
    json_string(facts, "word", draw.word);
  if (draw.task)
    json_string(facts, "alphabet",
                format(ctx, "%s%s", names_get(ctx->alphabet, 0), names_get(ctx->alphabet, 1)));
  json_end_object(facts);
}

const Method method_generate = {
    METHOD("generate", "A practice problem", CHAPTER_NONE, run),
    .options = {{.name = "method", .label = "Method", .list = generated_methods},
                {.name = "level",
                 .label = "Level",
                 .choices = {{"1", "easy"}, {"2", "medium"}, {"3", "hard"}}},
                {.name = "seed", .label = "Seed", .fallback = "1"}}};
