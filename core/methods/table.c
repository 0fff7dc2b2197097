// The table of methods.
#include "methods/method.h"

static const Method *const methods[] = {
#include "methods.inc"
};

// An order of 0 is none: those come last.
static bool goes_before(int order, int other) {
  return order && (!other || order < other);
}

Methods methods_listed(Context *ctx, int (*order_of)(const Method *method)) {
  Methods listed = {0};
  for (int i = 0; i < COUNT_OF(methods); i++) {
    int order = order_of(methods[i]), at = listed.count;
    if (order < 0)
      continue;
    PUSH(ctx, &listed, methods[i]);
    for (; at && goes_before(order, order_of(listed.items[at - 1])); at--)
      listed.items[at] = listed.items[at - 1];
    listed.items[at] = methods[i];
  }
  return listed;
}

static int operation_order(const Method *method) {
  return method->run ? 0 : -1;
}

Methods all_operations(Context *ctx) {
  return methods_listed(ctx, operation_order);
}

const Method *method_named(const char *name) {
  for (int i = 0; i < COUNT_OF(methods); i++)
    if (same(methods[i]->name, name))
      return methods[i];
  return NULL;
}

int method_input_count(const Method *method) {
  int count = 0;
  while (count < MOST_INPUTS && method->inputs[count])
    count++;
  return count;
}

OptionChoices option_choices(Context *ctx, const Option *option) {
  OptionChoices choices = option->list ? option->list(ctx) : (OptionChoices){0};
  for (int i = 0; i < MOST_CHOICES && option->choices[i].value; i++)
    PUSH(ctx, &choices, option->choices[i]);
  return choices;
}

const char *option_fallback(Context *ctx, const Option *option) {
  OptionChoices choices = option_choices(ctx, option);
  return choices.count ? choices.items->value : option->fallback ? option->fallback : "";
}
