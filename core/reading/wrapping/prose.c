#include "reading/wrapping/prose.h"

#include "reading/asides.h"

static const char *const joining =
    "the an is are was be of for with that which this these those it its to in on by from as at "
    "and or not no if so we our my here there has have all any each every only when where because "
    "since then than into after before until while let can will must should does using over but "
    "more same them they you hence thus therefore";
static const char *const titles =
    "question answer ans solution sol soln exercise problem homework hw assignment task example "
    "number part step figure fig table diagram dfa nfa enfa pda npda dpda tm cfg grammar machine "
    "automaton "
    "automata turing pushdown language regular expression regex re transition transitions function "
    "rules productions production moves note notes given consider following result name definition "
    "description design construct convert required explanation attempt quiz exam tutorial lecture";
static const char *const roles = "start starts starting initial final finals accept accepts "
                                 "accepting acceptance reject rejecting blank halt halting";
static const char *const declaring =
    "state states alphabet stack tape tapes tracks terminal terminals "
    "variables nonterminals symbol symbols sigma gamma calls end bottom marker";
// Words of the notations, and of the headings of tables.
static const char *const notation =
    "eps epsilon lambda null empty phi left right stay input inputs next present current new read "
    "else begin true false print write move direction pop push top output yes sub return delta";

static int token_size(const char *at) {
  int size = 0;
  while (isalnum((unsigned char)at[size]) || at[size] == '_')
    size++;
  return size;
}

static bool is_name(const Prose *prose, const char *at) {
  return names_find_part(&prose->names, at, token_size(at)) >= 0;
}

// Symbols run together too, as in abba, xyz and aSb.
static bool is_spelt_like_word(const char *at) {
  int size = word_size(at);
  bool has_inner_capital = false, has_small = false;
  for (int i = 0; i < size; i++) {
    has_inner_capital = has_inner_capital || (i && is_capital(at[i]));
    has_small = has_small || is_small(at[i]);
  }
  return size > 1 && size == token_size(at) && (int)strspn(at + 1, "abcd") < size - 1 &&
         (int)strspn(at, "uvwxyz") < size && (int)strcspn(at, "aeiouyAEIOU") < size &&
         (!has_inner_capital || (!has_small && size > 3));
}

static bool is_title_word(Context *ctx, const char *at) {
  return is_word_among(ctx, at, titles);
}

bool is_english(const Prose *prose, const char *line, const char *at) {
  if ((at > line && (isalnum((unsigned char)at[-1]) || strchr("_<'", at[-1]))) ||
      is_name(prose, at))
    return false;
  return is_spelt_like_word(at) || is_title_word(prose->ctx, at) ||
         (word_size(at) == token_size(at) && is_small(at[1]) &&
          is_word_among(prose->ctx, at, joining));
}

// Between commas or next to an arrow, as in “on, a -> off”, a word joins nothing.
static bool is_field(const char *line, const char *word) {
  const char *after = word + word_size(word) + strspn(word + word_size(word), LINE_BLANKS);
  int before = last_before(line, word);
  return (*after == ',' || arrow_size(after)) && (strchr(",>(", before) || before == ARROW_SIGN);
}

Weight weigh(const Prose *prose, const char *from, const char *to) {
  Context *ctx = prose->ctx;
  Weight weight = {0};
  for (const char *at = from; at < to && spend(ctx, 2); at += token_size(at) ? token_size(at) : 1) {
    bool is_word = word_size(at) > 1 && word_size(at) == token_size(at);
    bool is_role = is_word && is_word_among(ctx, at, roles);
    weight.roles += is_role;
    weight.declared += is_role || (is_word && is_word_among(ctx, at, declaring));
    if (token_size(at) && is_name(prose, at)) {
      weight.names++;
      weight.sure_names +=
          !is_role && !is_digit(*at) && (token_size(at) > 1 || !strchr("aAI", *at));
    } else if (is_word && is_english(prose, from, at)) {
      bool joins = is_word_among(ctx, at, joining), is_title = is_title_word(ctx, at);
      weight.words++;
      weight.joining += joins && !is_field(from, at) &&
                        !is_word_among(ctx, at, "and or not"); // those may be signs
      weight.titles += is_title;
      weight.unusual += word_size(at) > 3 && !joins && !is_title && !is_role &&
                        !is_word_among(ctx, at, declaring) && !is_word_among(ctx, at, notation);
    }
  }
  return weight;
}

int comment_sign_size(const char *at) {
  if (starts(at, "/*") || starts(at, "<-"))
    return 2 + (int)strspn(at + 2, "*-");
  if (*at == BACK_ARROW_SIGN)
    return 1;
  return *at && strchr("#%;-", *at) && !arrow_size(at) ? (int)strspn(at, (char[]){*at, 0}) : 0;
}

static void learn_name(Prose *prose, char *at) {
  while (*at && !token_size(at))
    at++;
  if (*at)
    names_add(prose->ctx, &prose->names, format(prose->ctx, "%.*s", token_size(at), at));
}

// A word that opens a body is a terminal, as `if` is in S -> if E then S.
static bool has_word_for_terminal(const Prose *prose, char *line, char *link) {
  for (char *at = link; at; at = strpbrk(at + 1, "|/")) {
    char *body = past_blanks(at + (at == link ? arrow_size(at) + 3 * (*at == ':') : 1));
    if (*body == QUOTED || *body == '\'' ||
        (is_english(prose, line, body) && !is_word_among(prose->ctx, body, notation)))
      return true;
  }
  return false;
}

void learn_names(Prose *prose, Lines lines) {
  Context *ctx = prose->ctx;
  prose->names = (Names){0};
  prose->has_words = false;
  for (int i = 0; i < lines.count && !failed(ctx); i++) {
    char *line = past_blanks(lines.items[i].text), *link = find_link(line);
    Weight weight = weigh(&(Prose){.ctx = ctx}, line, link ? link : line_end(line));
    if (weight.joining ||
        (weight.titles && (!link || weight.words > 1 || starts(line + word_size(line), ": "))) ||
        strchr("#%;", *line) ||
        (!link && (strchr(line, ':') || strchr(line, '=') || lines.items[i].is_heading)))
      continue;
    char *bracket = link ? memchr(line, '(', (size_t)(link - line)) : NULL;
    learn_name(prose, bracket ? bracket : line);
    if (link && link != line && (bracket || strcspn(line, ",-") < (size_t)(link - line)))
      learn_name(prose, link); // the state that a move goes to
  }
  for (int i = 0; i < lines.count && !prose->has_words && !failed(ctx); i++) {
    char *line = lines.items[i].text, *link = find_link(line);
    prose->has_words =
        link && !strchr("#%;", *past_blanks(line)) && has_word_for_terminal(prose, line, link);
  }
}

void pass_over(Prose *prose, Line line, char *from, char *to) {
  if (!prose->passed.count || line.number < prose->first_passed.line)
    prose->first_passed = place_in(line, from, to);
  PUSH(prose->ctx, &prose->passed, line.number);
  Place place = place_in(line, from, to);
  wipe(from, to);
  keep_aside(prose->ctx, place, !*past_blanks(line.text));
}

void note_remarks(const Prose *prose) {
  ints_sort(prose->passed);
  if (prose->passed.count)
    note_at(prose->ctx, prose->first_passed, "Passed over %s %s.",
            prose->is_working ? "unchecked words" : "a title or remark",
            here_and_on_lines(prose->ctx, prose->passed));
}
