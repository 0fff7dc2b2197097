#include "api/variable_lists.h"

void write_variables(Json *json, const char *key, const Grammar *grammar, Ints variables) {
  json_array(json, key);
  for (int i = 0; i < variables.count && spend(json->ctx, 10); i++)
    json_string(json, NULL, grammar_variable_name(grammar, variables.items[i]));
  json_end_array(json);
}
