// The table of operations.
#include "methods/options.h"

#define OPERATION(row) extern const Operation row;
#include "operation_rows.inc"
#undef OPERATION

static const Operation *const operations[] = {
#define OPERATION(row) &(row),
#include "operation_rows.inc"
#undef OPERATION
};

int operation_count(void) {
  return COUNT_OF(operations);
}

const Operation *operation_at(int index) {
  return operations[index];
}

const Operation *operation_named(const char *name) {
  for (int i = 0; i < operation_count(); i++)
    if (same(operations[i]->name, name))
      return operations[i];
  return NULL;
}

int operation_input_count(const Operation *operation) {
  int count = 0;
  while (count < MOST_INPUTS && operation->inputs[count])
    count++;
  return count;
}

static void write_option(Json *json, const Option *option) {
  json_object(json, NULL);
  json_string(json, "name", option->name);
  json_string(json, "label", option->label);
  json_string(json, "fallback", option_fallback(option));
  if (option->only_for)
    json_string(json, "onlyFor", option->only_for);
  json_array(json, "choices");
  for (int i = 0; i < MOST_CHOICES && option->choices[i].value; i++) {
    json_object(json, NULL);
    json_string(json, "value", option->choices[i].value);
    json_string(json, "label", option->choices[i].label);
    json_end_object(json);
  }
  json_end_array(json);
  json_end_object(json);
}

void write_operation(Json *json, const char *key, const Operation *operation) {
  json_object(json, key);
  json_string(json, "name", operation->name);
  json_string(json, "title", operation->title);
  json_array(json, "inputs");
  for (int i = 0; i < operation_input_count(operation); i++)
    json_string(json, NULL, operation->inputs[i]);
  json_end_array(json);
  json_array(json, "options");
  for (int i = 0; i < MOST_OPTIONS && operation->options[i].name; i++)
    write_option(json, &operation->options[i]);
  json_end_array(json);
  json_end_object(json);
}
