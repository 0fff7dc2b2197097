// What the compiler cannot see of the records of kinds and methods.
#include "methods/method.h"
#include "support.h"

#include <string.h>

static void each_kind_has_its_own_name_and_turn(void **state) {
  (void)state;
  for (ModelKind kind = MODEL_NONE + 1; kind_of(kind); kind++) {
    assert_int_equal(kind_headed(kind_of(kind)->name), kind);
    assert_in_range(kind_of(kind)->turn, 1, kind_fa.turn); // an automaton takes any text
    for (ModelKind other = MODEL_NONE + 1; other < kind; other++)
      assert_int_not_equal(kind_of(other)->turn, kind_of(kind)->turn);
  }
}

static void assert_operations(Context *ctx, const char *names) {
  while (names && *names) {
    int size = (int)strcspn(names, " ");
    const Method *named = method_named(format(ctx, "%.*s", size, names));
    assert_true(named && named->run);
    names += size + (names[size] == ' ');
  }
}

static int in_no_order(const Method *method) {
  (void)method;
  return 0;
}

static void each_method_does_something_and_names_real_ones(void **state) {
  Methods methods = methods_listed(*state, in_no_order);
  for (int i = 0; i < methods.count; i++) {
    const Method *method = methods.items[i];
    assert_ptr_equal(method_named(method->name), method);
    assert_true(method->run || method->check || method->make);
    assert_true(!method->offer.suits || method->run);
    assert_true(method->offer.suits || !(method->next.on || method->next.after));
    assert_operations(*state, method->next.after);
    assert_operations(*state, method->next.not_after);
    if (method->check) {
      assert_true(method->chapter && method->check->sample.problem &&
                  method->check->sample.working);
      assert_operations(*state, method->check->watch.op);
    }
    if (method->make)
      assert_operations(*state, method->make->job.op ? method->make->job.op : method->name);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(each_kind_has_its_own_name_and_turn),
      WITH_CONTEXT(each_method_does_something_and_names_real_ones),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
