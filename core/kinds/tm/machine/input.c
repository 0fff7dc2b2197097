#include "kinds/tm/machine/input.h"

#include "reading/cursor.h"
#include "reading/given_word.h"
#include "reading/word.h"

#include <string.h>

enum { MOST_UNARY_CELLS = 1000 * 1000 };

bool spells_blank(const char *text) {
  return is_one_of(text, "_ □ ⊔ ␣ ☐ ▢ ◻ ⎵ ␢");
}

static bool states_input_alphabet(const Context *ctx, const Tm *tm) {
  return ctx->stated_symbols || tm->alphabet.count;
}

// The input alphabet if it is known, so that a marker called `aa` does not swallow two letters.
static Names lexicon(Context *ctx, const Tm *tm) {
  Names names = {0};
  for (int i = 0; i < ctx->stated_symbols; i++)
    names_add(ctx, &names, names_get(ctx->alphabet, i));
  for (int i = 0; i < tm->alphabet.count; i++)
    names_add(ctx, &names, tm_term_text(ctx, tm, tm->alphabet.items[i], NULL));
  bool stated = states_input_alphabet(ctx, tm);
  for (int i = 0; i < tm->table->symbols.count; i++)
    if (i == BLANK || (!stated && tm->table->symbols.items[i].on_first_tape))
      names_add(ctx, &names, tm->table->symbols.items[i].name);
  return names;
}

static TmTerm symbol_spelt(const Tm *tm, const Names *known, const char *spelling) {
  bool is_blank = spells_blank(spelling) && names_find(known, spelling) < 0;
  return tm_name_term(is_blank ? tm->blank : spelling);
}

// A pattern such as * or ?x takes symbols that no rule names.
static bool names_all_it_reads(const Tm *tm) {
  for (int i = 0; i < tm->rules.count; i++)
    if (!tm_term_is_plain(tm->rules.items[i].read.items[0]))
      return false;
  return true;
}

static void note_reading(Context *ctx, const Tm *tm, const char *text, Word word) {
  note_one_word(ctx, text, word);
  for (int i = 0; i < word.symbols.count; i++)
    if (spells_blank(word.spellings.items[i])) // never foreign
      word.symbols.items[i] = BLANK;
  if (states_input_alphabet(ctx, tm))
    note_foreign(ctx, text, word, "the input alphabet");
  else if (names_all_it_reads(tm))
    note_foreign(ctx, text, word,
                 tm->tapes > 1 ? "any rule for the first tape" : "any rule of this machine");
}

static void add_symbols(Context *ctx, const Tm *tm, Names *known, const char *text, TmTerms *word) {
  Names *alphabet = ctx->alphabet;
  ctx->alphabet = known;
  Word read = word_read(ctx, text);
  Strings spellings = read.spellings;
  if (tm->tracks == 1)
    note_reading(ctx, tm, text, read);
  ctx->alphabet = alphabet;
  for (int i = 0; i < spellings.count && spend(ctx, 5); i++)
    PUSH(ctx, word, symbol_spelt(tm, known, spellings.items[i]));
}

// `text` is what stands between the brackets.
static TmTerm read_cell(Context *ctx, const Tm *tm, const Names *known, const char *text) {
  TmTerms parts = {0};
  for (const char *at = text + strspn(text, ", "); *at; at += strspn(at, ", ")) {
    int size = (int)strcspn(at, ", ");
    PUSH(ctx, &parts, symbol_spelt(tm, known, format(ctx, "%.*s", size, at)));
    at += size;
    if (!spend(ctx, 10))
      break;
  }
  if (parts.count != tm->tracks)
    fail(ctx, ERROR_REQUEST,
         "The cell “[%s]” in the word needs a symbol for each of the %d tracks.", text, tm->tracks);
  return (TmTerm){.kind = TERM_TUPLE, .parts = parts.items, .count = parts.count};
}

// In a word a star is only a star, and the rules may have meant it so too.
static void note_star(Context *ctx, const Tm *tm, TmTerms word) {
  bool has_star = false;
  for (int i = 0; i < word.count; i++)
    has_star = has_star || (!word.items[i].count && same(word.items[i].name, "*"));
  const TmTerm *wildcard = NULL;
  for (int i = 0; has_star && i < tm->rules.count; i++) {
    const TmTerm *read = tm->rules.items[i].read.items;
    if (read->kind == TERM_NAME && same(read->name, "*"))
      return;
    if (!wildcard && read->kind == TERM_ANY)
      wildcard = read;
  }
  if (wildcard && names_find(ctx->alphabet, "*") < 0) // else the reader has said so
    note_at(ctx, (Place){0},
            "On line %d, * means “any symbol”. For the star in the word, write \"*\" there.",
            wildcard->place.line);
}

TmTerms tm_read_word(Context *ctx, const Tm *tm, const char *text) {
  Names known = lexicon(ctx, tm);
  TmTerms word = {0};
  while (tm->tracks > 1 && spend(ctx, 20)) {
    const char *open = strchr(text, '['), *close = open ? strchr(open, ']') : NULL;
    if (!close)
      break;
    add_symbols(ctx, tm, &known, format(ctx, "%.*s", (int)(open - text), text), &word);
    PUSH(ctx, &word,
         read_cell(ctx, tm, &known, format(ctx, "%.*s", (int)(close - open - 1), open + 1)));
    text = close + 1;
  }
  add_symbols(ctx, tm, &known, text, &word);
  if (!failed(ctx))
    note_star(ctx, tm, word);
  if (word.count > LIMIT_TAPE_CELLS)
    fail_limit(ctx, "cells of tape", LIMIT_TAPE_CELLS);
  return failed(ctx) ? (TmTerms){0} : word;
}

static bool is_separator(int32_t code) {
  return code == ',' || code == ';' || code == '(' || code == ')' || (code && code <= ' ');
}

static int take_number(Context *ctx, Cursor *cursor, const char *text) {
  int number = 0;
  while (cursor_peek(cursor) && !is_separator(cursor_peek(cursor))) {
    int32_t code = cursor_next(cursor);
    if (!is_digit(code))
      return fail(ctx, ERROR_REQUEST, "“%s” is not a list of whole numbers, such as “2, 3”.", text);
    if (number <= MOST_UNARY_CELLS)
      number = number * 10 + (code - '0');
  }
  return number;
}

TmTerms tm_read_numbers(Context *ctx, const char *text) {
  TmTerms word = {0};
  int count = 0;
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && !failed(ctx);) {
    if (is_separator(cursor_peek(&cursor))) {
      cursor_next(&cursor);
      continue;
    }
    if (count++)
      PUSH(ctx, &word, tm_name_term("1"));
    int number = take_number(ctx, &cursor, text);
    if (word.count + number > MOST_UNARY_CELLS)
      fail_limit(ctx, "cells for numbers in unary", MOST_UNARY_CELLS);
    for (int i = 0; i < number && spend(ctx, 1); i++)
      PUSH(ctx, &word, tm_name_term("0"));
  }
  return failed(ctx) ? (TmTerms){0} : word;
}

Ints tape_numbers(Context *ctx, const TmTable *table, const Tape *tape) {
  Ints numbers = ints_of(ctx, 0);
  Span span = tape_first_track(table, tape);
  for (int cell = span.left; cell <= span.right; cell++) {
    int symbol = table->symbols.items[tape_at(tape, cell)].tracks[0];
    const char *name = symbol == BLANK ? "" : table->symbols.items[symbol].name;
    if (same(name, "0"))
      numbers.items[numbers.count - 1]++;
    else if (same(name, "1"))
      PUSH(ctx, &numbers, 0);
    else
      return (Ints){0};
  }
  return numbers;
}
