// Tells a PDA from the other machines, when the text does not name its kind.
#include "base/trial.h"
#include "kinds/pda/draft.h"

#include <string.h>

// Enough to tell, and a long table is not scanned twice.
enum { MOST_LINES = 64 };

// Three things on the left, and a pair on the right.
static bool is_pda_rule(Context *ctx, Tokens line) {
  RuleList list = {.shape = ""};
  if (!read_statement(TRIAL(ctx), in_usual_form(ctx, line), &list) || !list.rules.count)
    return false;
  Rule rule = list.rules.items[0];
  bool has_pair = false;
  for (int i = 0; i < rule.targets.count; i++)
    has_pair = has_pair || kind_at(rule.targets, i) == TOKEN_COMMA;
  return has_pair && split_at(ctx, rule.reads, TOKEN_COMMA).count == 2;
}

// Line by line, since one that cannot be scanned is for some reader to report.
static TokenLines first_lines(Context *ctx, const char *text) {
  TokenLines lines = {0};
  for (int tried = 0; *text && tried < MOST_LINES && !failed(ctx);) {
    size_t size = strcspn(text, "\r\n");
    if (size) {
      tokenize_with_signs(TRIAL(ctx), format(ctx, "%.*s", (int)size, text), &lines);
      tried++;
    }
    text += size ? size : 1;
  }
  return lines;
}

bool looks_like_pda(Context *ctx, const char *text) {
  if (!strpbrk(text, ",kK")) // no rule and no `stack`
    return false;
  TokenLines statements = rule_statements(ctx, first_lines(ctx, text));
  if (!is_rule_list(statements))
    return false;
  for (int i = 0; i < statements.count; i++) {
    Tokens line = statements.items[i];
    if (is_pda_rule(ctx, line) || take_heading(&line, "stack", ""))
      return true;
  }
  return false;
}
