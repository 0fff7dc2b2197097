// Replays tests/fuzz/requests/ under the sanitizers: the fuzzers' findings (found-*), and samples
// of the operations whose inputs are no models. Then again damaged, and short of budget.
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): for glob()

#include "../fuzz/request_text.h"
#include "base/text.h"
#include "support.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

enum { WORK = 20 * 1000 * 1000, VARIATIONS = 12 };

static Text read_file(Context *ctx, const char *path) {
  FILE *file = fopen(path, "rb");
  assert_non_null(file);
  Text text = {0};
  for (int byte; (byte = fgetc(file)) != EOF;)
    PUSH(ctx, &text, (char)byte);
  (void)fclose(file);
  return text;
}

static RequestOutcome replay(const char *path, Text text, int work) {
  RequestOutcome outcome = try_request_text(text.items, (size_t)text.count, work);
  if (outcome == REQUEST_BROKE)
    print_error("From %s:\n%.*s\n", path, text.count, text.items);
  assert_int_not_equal(outcome, REQUEST_BROKE);
  return outcome;
}

static void no_request_breaks_the_core(void **state) {
  glob_t found;
  assert_int_equal(glob("tests/fuzz/requests/*.txt", 0, NULL, &found), 0);
  for (size_t i = 0; i < found.gl_pathc; i++) {
    const char *path = found.gl_pathv[i];
    Text text = read_file(*state, path);
    bool is_done = replay(path, text, WORK) == REQUEST_DONE || strstr(path, "/found-");
    if (!is_done)
      print_error("The sample %s is refused.\n", path);
    assert_true(is_done);
    for (int round = 0; round < VARIATIONS; round++) {
      replay(path, text, 200 + random_below(500 << random_below(9)));
      int at = random_below(text.count);
      char kept = text.items[at];
      text.items[at] = text.items[random_below(text.count)];
      replay(path, text, WORK / 20);
      text.items[at] = kept;
    }
  }
  globfree(&found);
}

int main(void) {
  const struct CMUnitTest tests[] = {WITH_CONTEXT(no_request_breaks_the_core)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
