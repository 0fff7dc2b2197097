#include "request_text.h"

#include "api/statewalk.h"
#include "base/trial.h"
#include "kinds/kind.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Ends the text at the separator, and moves past it; `*rest` is NULL after the last part.
static char *cut(char **rest, const char *separator) {
  char *part = *rest, *end = strstr(part, separator);
  *rest = end ? end + strlen(separator) : NULL;
  if (end)
    *end = '\0';
  return part;
}

static Request read_request(Context *ctx, char *text) {
  VEC(RequestOption) options = {0};
  Strings inputs = {0};
  char *head = cut(&text, "\n\n");
  Request request = {.op = cut(&head, "\n"), .output = "steps"};
  while (head) {
    char *value = cut(&head, "\n"), *name = cut(&value, "=");
    if (value && same(name, "output"))
      request.output = value;
    else if (value)
      PUSH(ctx, &options, (RequestOption){name, value});
  }
  while (text && *text)
    PUSH(ctx, &inputs, cut(&text, "\n---\n"));
  request.options = options.items;
  request.option_count = options.count;
  request.inputs = inputs.items;
  request.input_count = inputs.count;
  return request;
}

// NULL if it cannot be read.
static const char *canonical(Context *ctx, const char *text) {
  Model model = read_model(ctx, text);
  const char *written = failed(ctx) ? NULL : write_model(ctx, model);
  return failed(ctx) ? NULL : written;
}

static bool reads_back(Context *ctx, const char *text, int work) {
  Context *first = TRIAL(ctx, .budget = work), *second = TRIAL(ctx, .budget = work);
  const char *once = canonical(first, text);
  const char *twice = once ? canonical(second, once) : NULL;
  if (!once || second->error_code == ERROR_LIMIT || (twice && same(once, twice)))
    return true;
  (void)fprintf(stderr, "This text:\n%s\nreads back as:\n%s\n", once,
                twice ? twice : second->error.message);
  return false;
}

RequestOutcome try_request_text(const char *bytes, size_t size, int work) {
  Arena arena = {0};
  Context ctx = context_new(&arena);
  Request request = read_request(&ctx, memcpy(NEW_ARRAY(&ctx, char, size + 1), bytes, size));
  request.work = work;
  char *reply = statewalk_call(&request);
  RequestOutcome outcome = strncmp(reply, "{\"ok\":true", 10) == 0 ? REQUEST_DONE : REQUEST_REFUSED;
  if (outcome == REQUEST_REFUSED && strstr(reply, "\"code\":\"internal\"")) {
    (void)fprintf(stderr, "%s\n", reply);
    outcome = REQUEST_BROKE;
  }
  if (outcome == REQUEST_DONE && same(request.op, "parse") &&
      !reads_back(&ctx, request.inputs[0], work))
    outcome = REQUEST_BROKE;
  free(reply);
  arena_free(&arena);
  return outcome;
}
