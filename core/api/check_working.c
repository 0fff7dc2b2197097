#include "base/trial.h"
#include "languages/conversions.h"
#include "methods/call.h"
#include "reading/cursor.h"
#include "sheets/sheet.h"

#include <string.h>

static const struct {
  const char *name;
  Checker *check;
  ModelKind kind;
} methods[] = {
#define METHOD(name, checker, kind) {name, checker, kind},
#include "practice/working/methods.inc"
#undef METHOD
};

// Cuts the problem at a line "and". The second part keeps its places, behind empty lines.
static const char *cut_second(Context *ctx, const char **text) {
  Text second = {0};
  for (Cursor cursor = cursor_new(*text); cursor_peek(&cursor) && spend(ctx, 1);) {
    const char *line = cursor.at;
    cursor_skip_blanks(&cursor);
    bool parts = cursor_take(&cursor, "and");
    cursor_skip_blanks(&cursor);
    if (parts && cursor_peek(&cursor) == '\n' && line != *text) {
      *text = format(ctx, "%.*s", (int)(line - *text), *text);
      text_add(ctx, &second, cursor.at);
      return text_string(&second);
    }
    while (cursor_peek(&cursor) && cursor_next(&cursor) != '\n')
      ;
    text_add(ctx, &second, "\n");
  }
  return NULL;
}

Finding check_by_method(Context *ctx, const char *first, Sheet sheet) {
  int method = 0;
  while (method < COUNT_OF(methods) && !same(methods[method].name, sheet.method))
    method++;
  if (method == COUNT_OF(methods)) {
    fail(ctx, ERROR_REQUEST, "There is no method called “%s”.", sheet.method);
    return (Finding){0};
  }
  sheet.given = first;
  ctx->input = 0;
  const char *second = check_readable(ctx, first) ? cut_second(ctx, &first) : NULL;
  if (second && !is_one_of(sheet.method, "union intersection difference concat design tm-function"))
    fail_at(ctx, (Place){(int)strspn(second, "\n"), 1, 3},
            "This method takes one problem. Remove the line “and” and what follows it.");
  Context *trial = TRIAL(ctx);
  if (second && !failed(ctx))
    read_model(trial, second);
  if (trial_adopt(ctx, trial))
    sheet.problem = model_as(ctx, read_model(ctx, first), methods[method].kind);
  if (second && !failed(ctx)) // again, now that its Σ can cover the first part's symbols too
    sheet.second = model_as(ctx, read_model(ctx, second), methods[method].kind);
  ctx->input = 1;
  Finding finding = {0};
  if (!failed(ctx) && check_readable(ctx, sheet.text))
    finding = methods[method].check(ctx, &sheet);
  return finding;
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  Finding finding = check_by_method(ctx, call->request->inputs[0],
                                    (Sheet){.method = call_option(call, "method"),
                                            .word = call_option(call, "word"),
                                            .text = call->request->inputs[1]});
  ctx->input = -1;
  if (!failed(ctx))
    write_finding(&call->facts, &call->feedback, &finding);
}

const Operation operation_check_working = {
    .name = "check-working",
    .title = "Checking your working",
    .inputs = {"Problem", "Working"},
    .reads_itself = {true, true},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices =
                     {
#define METHOD(name, checker, kind) {name, name},
#include "practice/working/methods.inc"
#undef METHOD
                     }},
                {.name = "word", .label = "Word"}},
    .run = run,
};
