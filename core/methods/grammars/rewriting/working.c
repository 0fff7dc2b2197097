#include "methods/grammars/rewriting/steps.h"

static void write_parts(Json *json, const Grammar *pool, const Rewrite *rewrite, bool alphas) {
  json_array(json, alphas ? "alphas" : "betas");
  for (int i = 0; i < rewrite->before.count; i++) {
    Ints body = pool->rules.items[rewrite->before.items[i]].body;
    if ((leading_variable(body) == rewrite->head) != alphas)
      continue;
    json_array(json, NULL);
    for (int at = alphas; at < body.count && spend(json->ctx, 4); at++)
      json_string(json, NULL, grammar_symbol_name(json->ctx, pool, body.items[at]));
    json_end_array(json);
  }
  json_end_array(json);
}

void write_rewriting(Call *call, const Rewriting *rewriting) {
  if (call->output < OUTPUT_MODEL)
    return;
  Json *json = &call->working;
  json_array(json, "order");
  for (int place = 0; rewriting && place < rewriting->listed.count; place++)
    json_string(json, NULL,
                grammar_variable_name(rewriting->pool, rewriting_place(rewriting, place)));
  json_end_array(json);
  json_array(json, "recursions");
  for (int i = 0; rewriting && i < rewriting->forward_count; i++) {
    const Rewrite *rewrite = &rewriting->log.items[i];
    if (rewrite->leading != rewrite->head)
      continue;
    json_object(json, NULL);
    json_string(json, "variable", grammar_variable_name(rewriting->pool, rewrite->head));
    write_parts(json, rewriting->pool, rewrite, true);
    write_parts(json, rewriting->pool, rewrite, false);
    if (rewrite->fresh >= 0)
      json_string(json, "fresh", grammar_variable_name(rewriting->pool, rewrite->fresh));
    json_end_object(json);
  }
  json_end_array(json);
}
