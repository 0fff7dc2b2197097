#include "kinds/grammar/notation.h"
#include "methods/grammars/rewriting/steps.h"

static void write_bodies(Json *json, const char *key, const Grammar *pool, Bodies bodies) {
  json_array(json, key);
  for (int i = 0; i < bodies.count; i++)
    write_body_json(json, NULL, pool, bodies.items[i]);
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
    write_bodies(json, "alphas", rewriting->pool, rewrite->alphas);
    write_bodies(json, "betas", rewriting->pool, rewrite->betas);
    if (rewrite->fresh >= 0)
      json_string(json, "fresh", grammar_variable_name(rewriting->pool, rewrite->fresh));
    json_end_object(json);
  }
  json_end_array(json);
}
