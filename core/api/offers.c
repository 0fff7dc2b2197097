// Which operations are worth doing on a model, and where a student would naturally go from a
// result.
#include "api/reply.h"
#include "methods/call.h"

static const Offer *offer_for(const Method *method, Sorts sorts) {
  if (method->narrower_offer.suits & sorts)
    return &method->narrower_offer;
  return method->offer.suits & sorts ? &method->offer : NULL;
}

static void write_offer(Json *json, const Method *method, const Offer *offer, bool with_group) {
  static const char *const groups[] = {"try", "ask", "convert", "simplify", "combine"};
  json_object(json, NULL);
  json_string(json, "op", method->name);
  json_string(json, "label", offer->label);
  if (method->options[0].name && same(method->options[0].name, "word"))
    json_bool(json, "needsWord", true);
  if (with_group)
    json_string(json, "group", groups[offer->group]);
  json_end_object(json);
}

static bool is_suggested(Suggestion next, Sorts sorts, const char *last) {
  return (next.on & sorts || (next.after && is_one_of(last, next.after))) &&
         !(next.unless & sorts) && !(next.not_after && is_one_of(last, next.not_after));
}

static int next_order(const Method *method) {
  return method->next.order;
}

void write_next(Json *reply, const Call *call) {
  Sorts sorts = call->leads_nowhere ? 0 : model_sorts(call->result);
  Methods methods = methods_listed(call->ctx, next_order);
  json_array(reply, "next");
  for (int i = 0; i < methods.count; i++) {
    const Offer *offer = offer_for(methods.items[i], sorts);
    if (offer && is_suggested(methods.items[i]->next, sorts, call->method->name))
      write_offer(reply, methods.items[i], offer, false);
  }
  json_end_array(reply);
}

static int offer_order(const Method *method) {
  return method->offer.order;
}

static void run(Call *call) {
  Sorts sorts = model_sorts(call->inputs[0]);
  Methods methods = methods_listed(call->ctx, offer_order);
  json_string(&call->facts, "kind", kind_of(call->inputs[0].kind)->name);
  json_array(&call->facts, "offers");
  for (OfferGroup group = OFFER_TRY; group <= OFFER_COMBINE; group++)
    for (int i = 0; i < methods.count; i++) {
      const Offer *offer = offer_for(methods.items[i], sorts);
      if (offer && offer->group == group)
        write_offer(&call->facts, methods.items[i], offer, true);
    }
  json_end_array(&call->facts);
}

const Method method_offers = {METHOD("offers", "What can be done with it", CHAPTER_NONE, run),
                              .inputs = {"Text"}};
