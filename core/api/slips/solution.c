#include "api/slips/solution.h"

#include <string.h>

// Backticks hold a word, and dollar signs a formula.
static const char *as_prose(Context *ctx, const char *line) {
  Text rich = {0};
  while (*line) {
    const char *end = *line == '`' || *line == '$' ? strchr(line + 1, *line) : NULL;
    if (!end) {
      text_add_part(ctx, &rich, line++, 1);
      continue;
    }
    const char *span = format(ctx, "%.*s", (int)(end - line - 1), line + 1);
    text_add(ctx, &rich, *line == '`' ? as_symbol(ctx, span) : as_formula(ctx, span));
    line = end + 1;
  }
  return text_string(&rich);
}

static void add_prose(Context *ctx, Text *prose, const char *line) {
  text_addf(ctx, prose, "%s%s", prose->count ? " " : "", as_prose(ctx, line + strspn(line, " ")));
}

Solution read_solution(Context *ctx, const char *text) {
  Solution solution = {0};
  PUSH(ctx, &solution.steps, (SolutionStep){0});
  for (int number = 1; *text && spend(ctx, 1); number++) {
    int size = (int)strcspn(text, "\r\n");
    const char *line = format(ctx, "%.*s", size, text);
    text += size + (text[size] == '\r');
    text += *text == '\n';
    Place place = {number, 1, utf8_length(line)};
    if (*line == '-')
      PUSH(ctx, &solution.steps, ((SolutionStep){.place = place}));
    SolutionStep *step = &solution.steps.items[solution.steps.count - 1];
    bool indented = *line == ' ' && line[1] == ' ';
    text_addf(ctx, &solution.working, "%s\n", indented ? line + 2 : "");
    if (indented)
      text_addf(ctx, &step->shown, "%s%s", step->shown.count ? "\n" : "", line + 2);
    else if (*line == '?')
      PUSH(ctx, &step->claims, ((Claim){line + 1, place}));
    else if (*line == '>')
      add_prose(ctx, &solution.moral, line + 1);
    else if (*line)
      add_prose(ctx, &step->say, line + (*line == '-'));
  }
  return solution;
}
