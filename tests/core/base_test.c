#include "base/json.h"
#include "base/names.h"
#include "base/rich.h"
#include "base/trial.h"
#include "support.h"

#include <string.h>

static void vectors_keep_their_items_as_they_grow(void **state) {
  Context *ctx = *state;
  Ints first = {0}, second = {0};
  for (int i = 0; i < 50000; i++) {
    PUSH(ctx, &first, i);
    PUSH(ctx, &second, -i);
  }
  for (int i = 0; i < 50000; i++)
    assert_true(first.items[i] == i && second.items[i] == -i);
}

static void keys_are_numbered_in_order_of_arrival(void **state) {
  Context *ctx = *state;
  Interner sets = {0};
  for (int pass = 0; pass < 2; pass++)
    for (int size = 0; size < 300; size++)
      assert_int_equal(intern_ints(ctx, &sets, ints_range(ctx, size)), size);
  assert_true(ints_equal(interned_ints(&sets, 7), ints_range(ctx, 7)));
}

static void the_budget_stops_work_and_keeps_the_first_error(void **state) {
  Context *ctx = *state;
  Context *trial = TRIAL(ctx, .budget = 10);
  assert_true(spend(trial, 10));
  assert_false(spend(trial, 1));
  fail(trial, ERROR_SYNTAX, "later");
  assert_int_equal(trial->error_code, ERROR_LIMIT);
  assert_false(failed(ctx));
  assert_false(afford(ctx, 1 << 30, 8));
  assert_non_null(strstr(ctx->error.message, "256 MB"));
}

static void a_trial_leaves_no_error_note_or_cost(void **state) {
  Context *ctx = *state, *trial = TRIAL(ctx);
  spend(trial, 10);
  note_at(trial, (Place){0}, "a note");
  fail(trial, ERROR_KIND, "an error");
  assert_false(failed(ctx));
  assert_null(ctx->notes);
  assert_int_equal(ctx->work_left, LIMIT_WORK);
}

static void only_a_trial_with_a_budget_has_its_own_alphabet(void **state) {
  Context *ctx = *state, *sharing = TRIAL(ctx);
  names_add(sharing, sharing->alphabet, "a");
  Context *apart = TRIAL(ctx, .budget = 1000);
  assert_int_equal(names_add(apart, apart->alphabet, "b"), 1);
  assert_int_equal(names_count(ctx->alphabet), 1);
}

static void an_adopted_error_outlives_scratch_memory(void **state) {
  Context *ctx = *state, *trial = TRIAL(ctx, .scratch = true);
  spend(trial, 10);
  note_at(trial, (Place){0}, "a note");
  fail_at(trial, (Place){2, 3, 1}, "error %d", 7);
  assert_false(trial_adopt(ctx, trial));
  assert_null(trial->arena->blocks);
  assert_string_equal(ctx->error.message, "error 7");
  assert_int_equal(ctx->error.place.column, 3);
  assert_int_equal(ctx->work_left, trial->work_left);
  assert_null(ctx->notes);
}

static void names_sort_by_number_and_split_one_way(void **state) {
  Context *ctx = *state;
  assert_true(name_compare("q2", "q10") < 0 && name_compare("q", "q0") < 0);
  assert_string_equal(name_letters(ctx, 27), "AB");
  Names names = {0};
  names_add(ctx, &names, "1");
  names_add(ctx, &names, "2");
  names_add(ctx, &names, "12");
  Ints parts = {0};
  assert_int_equal(names_split(ctx, &names, "21", &parts), 1);
  assert_true(ints_equal(parts, (Ints){(int[]){1, 0}, 2, 2}));
  assert_int_equal(names_split(ctx, &names, "122", &parts), 2);
  assert_int_equal(names_split(ctx, &names, "13", &parts), 0);
}

static void json_escapes_and_users_cannot_forge_spans(void **state) {
  Context *ctx = *state;
  Json json = json_new(ctx);
  json_string(&json, "a", "\"\\\n\xff");
  json_rich(&json, "b", format(ctx, "in %s.", as_name(ctx, "q\x01")));
  assert_string_equal(
      text_string(&json.text),
      "\"a\":\"\\u0022\\u005c\\n\uFFFD\",\"b\":[\"in \",[\"name\",\"q\uFFFD\"],\".\"]");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(vectors_keep_their_items_as_they_grow),
      WITH_CONTEXT(keys_are_numbered_in_order_of_arrival),
      WITH_CONTEXT(the_budget_stops_work_and_keeps_the_first_error),
      WITH_CONTEXT(a_trial_leaves_no_error_note_or_cost),
      WITH_CONTEXT(only_a_trial_with_a_budget_has_its_own_alphabet),
      WITH_CONTEXT(an_adopted_error_outlives_scratch_memory),
      WITH_CONTEXT(names_sort_by_number_and_split_one_way),
      WITH_CONTEXT(json_escapes_and_users_cannot_forge_spans),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
