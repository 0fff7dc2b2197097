// Lists the tables themselves. The page is built from `working` (wasm/protocol/types.ts).
#include "api/reply.h"
#include "methods/call.h"

static void write_option(Json *json, const Option *option) {
  json_object(json, NULL);
  json_string(json, "name", option->name);
  json_string(json, "label", option->label);
  json_string(json, "fallback", option_fallback(json->ctx, option));
  if (option->only_for)
    json_string(json, "onlyFor", kind_of(option->only_for)->name);
  OptionChoices choices = option_choices(json->ctx, option);
  json_array(json, "choices");
  for (int i = 0; i < choices.count; i++) {
    json_object(json, NULL);
    json_string(json, "value", choices.items[i].value);
    json_string(json, "label", choices.items[i].label);
    json_end_object(json);
  }
  json_end_array(json);
  json_end_object(json);
}

void write_operation(Json *json, const char *key, const Method *method) {
  json_object(json, key);
  json_string(json, "name", method->name);
  json_string(json, "title", method->title);
  json_array(json, "inputs");
  for (int i = 0; i < method_input_count(method); i++)
    json_string(json, NULL, method->inputs[i]);
  json_end_array(json);
  json_array(json, "options");
  for (int i = 0; i < MOST_OPTIONS && method->options[i].name; i++)
    write_option(json, &method->options[i]);
  json_end_array(json);
  json_end_object(json);
}

static void write_text(Json *json, const char *key, const char *text) {
  if (text)
    json_string(json, key, text);
}

static void write_check(Json *json, const Method *method) {
  static const char *const groups[] = {[CHAPTER_FINITE] = "Finite automata",
                                       [CHAPTER_EXPRESSIONS] = "Expressions and regular grammars",
                                       [CHAPTER_LANGUAGES] = "Operations on regular languages",
                                       [CHAPTER_GRAMMARS] = "Context-free grammars",
                                       [CHAPTER_PUSHDOWN] = "Pushdown automata",
                                       [CHAPTER_TURING] = "Turing machines",
                                       [CHAPTER_PUMPING] = "Pumping"};
  const Check *check = method->check;
  json_object(json, NULL);
  json_string(json, "name", method->name);
  json_string(json, "title", check->title ? check->title : method->title);
  json_string(json, "group", groups[method->chapter]);
  json_string(json, "given", check->given);
  json_string(json, "how", check->how);
  json_bool(json, "needsWord", check->needs_word);
  json_bool(json, "needsAlphabet", check->needs_alphabet);
  write_text(json, "keys", check->keys);
  write_text(json, "starter", check->starter);
  if (check->watch.op || method->run) {
    json_object(json, "watch");
    write_job(json, check->watch, method);
    json_end_object(json);
    json_end_object(json);
  }
  json_object(json, "sample");
  json_string(json, "problem", check->sample.problem);
  json_string(json, "working", check->sample.working);
  write_text(json, "word", check->sample.word);
  write_text(json, "alphabet", check->sample.alphabet);
  json_end_object(json);
  json_end_object(json);
}

static int menu_order(const Method *method) {
  const Check *check = method->check;
  return !check ? -1 : check->menu_order ? check->menu_order : check->order;
}

static void write_lists(Json *json) {
  Methods checked = methods_listed(json->ctx, menu_order),
          made = methods_listed(json->ctx, generator_order);
  json_array(json, "checks");
  for (Chapter chapter = CHAPTER_FINITE; chapter < CHAPTER_COUNT; chapter++)
    for (int i = 0; i < checked.count; i++)
      if (checked.items[i]->chapter == chapter)
        write_check(json, checked.items[i]);
  json_end_array(json);
  json_object(json, "generators");
  for (int i = 0; i < made.count; i++) {
    const Method *method = made.items[i];
    json_string(json, method->name, method->make->title ? method->make->title : method->title);
  }
  json_end_object(json);
  json_array(json, "kinds");
  for (ModelKind kind = MODEL_NONE + 1; kind_of(kind); kind++)
    json_string(json, NULL, kind_of(kind)->name);
  json_end_array(json);
}

static void run(Call *call) {
  Methods operations = all_operations(call->ctx);
  json_array(&call->facts, "operations");
  for (int i = 0; i < operations.count; i++)
    write_operation(&call->facts, NULL, operations.items[i]);
  json_end_array(&call->facts);
  if (call->output >= OUTPUT_MODEL)
    write_lists(&call->working);
}

const Method method_operations = {METHOD("operations", "All operations", CHAPTER_NONE, run)};
