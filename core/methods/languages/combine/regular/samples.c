#include "methods/languages/combine/regular/samples.h"

#include "algorithms/automata/words.h"
#include "kinds/regex/notation.h"
#include "trace/panels.h"

// A list gets this many words, and a finite one that is not much longer is given whole.
enum { SAMPLE_WORDS = 6, WHOLE_WORDS = 10 };

const char *operand_label(Context *ctx, const Combination *combination, int operand) {
  return as_name(ctx, operand_count(combination) == 1 ? "L" : operand ? "L2" : "L1");
}

const char *result_label(Context *ctx, const Combination *combination) {
  static const char *const between[] = {[LANGUAGE_UNION] = " ∪ ",
                                        [LANGUAGE_INTERSECTION] = " ∩ ",
                                        [LANGUAGE_DIFFERENCE] = " − ",
                                        [LANGUAGE_CONCAT] = ""};
  const char *first = operand_label(ctx, combination, 0);
  if (operand_count(combination) == 2)
    return format(ctx, "%s%s%s", first, between[combination->kind],
                  operand_label(ctx, combination, 1));
  if (combination->kind == LANGUAGE_COMPLEMENT)
    return format(ctx, "Σ* − %s", first);
  return format(ctx, "%s%s", first, combination->kind == LANGUAGE_STAR ? "*" : "ᴿ");
}

const char *language_text(Context *ctx, const Fa *fa) {
  WordList list = fa_first_words(ctx, fa, WHOLE_WORDS, ANY_LENGTH);
  if (failed(ctx) || !list.words.count)
    return "∅";
  Strings words = {0};
  for (int i = 0; i < list.words.count && (list.complete || i < SAMPLE_WORDS); i++)
    PUSH(ctx, &words, word_text(ctx, list.words.items[i]));
  return format(ctx, "{%s%s}", join(ctx, words, ", "), list.complete ? "" : ", …");
}

Item put_language(Panel lines, int number, const char *label, const Fa *fa, const char *note) {
  Context *ctx = lines.trace->ctx;
  return put_line(lines, number, format(ctx, "%s =", label), language_text(ctx, fa), note);
}

Panel samples_panel(Trace *trace, Role role, const Combination *combination) {
  Context *ctx = trace->ctx;
  Panel samples = lines_panel(trace, role, "words", "Words");
  for (int i = 0; i < operand_count(combination); i++) {
    const Operand *operand = &combination->operands[i];
    put_language(samples, i, operand_label(ctx, combination, i), operand->fa,
                 expression_or(ctx, operand->regex, ""));
  }
  return samples;
}

static const char *shortest_sentence(Context *ctx, const Combination *combination) {
  const char *label = result_label(ctx, combination);
  WordList list = fa_first_words(ctx, combination->result, 1, ANY_LENGTH);
  if (failed(ctx) || !list.words.count)
    return format(ctx, "No accepting state can be reached, so %s is empty.", label);
  return format(ctx, "The result accepts %s, whose %s %s.", label,
                list.complete ? "only word is" : "first word, in order of length, is",
                word_text(ctx, list.words.items[0]));
}

void tell_result_sample(Panel samples, const Combination *combination) {
  Context *ctx = samples.trace->ctx;
  const Operand *operands = combination->operands;
  const char *expression = expression_or(
      ctx, combined_regex(ctx, combination->kind, operands[0].regex, operands[1].regex), "");
  for (int i = 0; i < operand_count(combination); i++)
    mark(line(samples, i), MARK_READ);
  mark(put_language(samples, operand_count(combination), result_label(ctx, combination),
                    combination->result, expression),
       MARK_MADE);
  step(samples.trace, "the words", "%s%s", shortest_sentence(ctx, combination),
       *expression ? format(ctx, " As an expression, the language is %s.", expression) : "");
}
