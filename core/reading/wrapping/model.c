#include "reading/wrapping/model.h"
#include "reading/wrapping/prose.h"

#include "base/trial.h"

enum { LONG_TEXT = 1 << 14, SAMPLED_END = 1 << 10 };

static Unwrapped unwrap_lines(Context *ctx, const char *text) {
  Lines lines = cut_lines(ctx, text);
  Prose prose = {.ctx = ctx};
  wipe_table_round_rules(&prose, lines);
  wipe_marked_remarks(&prose, lines); // or their words would make a bullet of a row's star
  wipe_bullets(ctx, lines);
  for (int i = 0; i < lines.count; i++) {
    wipe_item_number(ctx, lines.items[i]);
    wipe_display_brackets(ctx, lines.items[i]);
    wipe_function_names(lines.items[i]);
  }
  wipe_descriptions_of_rows(&prose, lines);
  wipe_closing_numbers(ctx, lines);
  Unwrapped unwrapped = {.tuple = take_tuple(ctx, lines)};
  wipe_round_question(&prose, lines);
  learn_names(&prose, lines);
  for (int i = 0; i < lines.count && !failed(ctx); i++)
    wipe_lead_in(&prose, lines.items[i]);
  wipe_remark_lines(&prose, lines, unwrapped.tuple.count);
  for (int i = 0; i < lines.count && !failed(ctx); i++)
    wipe_closing_remark(&prose, lines.items[i]);
  unwrapped.alphabet = unwrapped.tuple.count ? NULL : wipe_round_expression(ctx, lines);
  unwrapped.text = joined_lines(ctx, lines, text);
  note_remarks(&prose);
  return unwrapped;
}

// A program wrote it, most likely. If its first and last lines are bare, so is the rest.
static bool is_long_and_bare(Context *ctx, const char *text) {
  size_t size = strlen(text);
  const char *head_end = size > LONG_TEXT ? strchr(text + SAMPLED_END, '\n') : NULL;
  const char *tail = head_end ? strchr(text + size - SAMPLED_END, '\n') : NULL;
  if (size <= LONG_TEXT || !head_end || head_end - text > LONG_TEXT)
    return size > LONG_TEXT;
  const char *ends = format(ctx, "%.*s%s", (int)(head_end - text), text, tail ? tail : "");
  return unwrap_lines(TRIAL(ctx), ends).text == ends;
}

Unwrapped unwrap_model(Context *ctx, const char *text) {
  text = without_markup(ctx, text);
  return is_long_and_bare(ctx, text) ? (Unwrapped){.text = text} : unwrap_lines(ctx, text);
}
