// Telling English from a model's own names, where no problem says which letters are symbols.
#pragma once

#include "base/intern.h"
#include "reading/wrapping/lines.h"

typedef struct Prose {
  Context *ctx;
  Names names;    // the text's heads and states: no English, whatever they look like
  bool has_words; // some terminals are words, so more words after them may be terminals too
  bool is_working;
  Ints passed; // the numbers of the lines that lost a remark
  Place first_passed;
} Prose;

// What a stretch of a line is made of.
typedef struct {
  int words;             // of any sort, but for names
  int joining;           // such as “the” and “with”
  int titles;            // such as “answer” and “grammar”
  int unusual;           // long words with no meaning here
  int roles;             // such as “start” and “accepting”
  int declared;          // those, and such as “alphabet” and “states”
  int names, sure_names; // a sure one, like q0, could be no English word or number
} Weight;

void learn_names(Prose *prose, Lines lines); // afresh
Weight weigh(const Prose *prose, const char *from, const char *to);
bool is_english(const Prose *prose, const char *line, const char *at); // the word that starts there

static inline bool is_sentence(Weight weight) {
  return weight.joining && weight.words > 1;
}

// Of a sign that opens a comment in some language, or a remark in writing; else 0.
int comment_sign_size(const char *at);

// Blanks a remark, and keeps its line for note_remarks().
void pass_over(Prose *prose, Line line, char *from, char *to);
void note_remarks(const Prose *prose);

// question.c: the words round a grammar or an expression, where one line holds all the text.
void wipe_round_question(Prose *prose, Lines lines);

// asides.c: a line that is laid out like a part of the model, and only tells about it.
bool only_tells_about(Context *ctx, char *line);
// Leaves just the rules of a table whose rows each hold one, beside its number or its meaning.
void wipe_table_round_rules(Prose *prose, Lines lines);
// Of “q1: has seen an a (accepting)” beside a table, only the state and its role stay.
void wipe_descriptions_of_rows(Prose *prose, Lines lines);

// labels.c: what stands before the matter of a line.
void wipe_bullets(Context *ctx, Lines lines);
void wipe_display_brackets(Context *ctx, Line line); // what Markdown leaves of \[ and \]
void wipe_item_number(Context *ctx, Line line);
void wipe_sure_number(Line line); // only one that could be nothing else, such as “ii)”
void wipe_closing_numbers(Context *ctx, Lines lines); // if every rule has one, in order
void doubt_item_number(Context *ctx, Line line); // before an expression, “1.” may be a part of it
void wipe_function_names(Line line);             // the F of δF(q, a)
void wipe_lead_in(const Prose *prose, Line line);

// titles.c. A tuple has said which states start and accept.
void wipe_remark_lines(Prose *prose, Lines lines, bool has_tuple);

// remarks.c
void wipe_marked_remarks(Prose *prose,
                         Lines lines);             // those in brackets, or behind a sign such as #
void wipe_closing_remark(Prose *prose, Line line); // of any sort

// equations.c
void wipe_round_equations(Prose *prose, Lines lines);

// expression.c: a name before the only line, and a full stop or an alphabet after it.
const char *wipe_round_expression(Context *ctx, Lines lines); // gives that alphabet, or NULL
