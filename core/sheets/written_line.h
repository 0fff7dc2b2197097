// One line of a working as bytes, for blanking parts of it without moving the rest.
#pragma once

#include "reading/cursor.h"

#include <ctype.h>
#include <string.h>

// A line is changed in place. These bytes stand for nothing, ε and ∪ until it is copied out.
enum { GONE = 1, EMPTY_WORD, UNION };

#define LINE_BLANKS " \t\1"

static inline char *past_blanks(char *at) {
  return at + strspn(at, LINE_BLANKS);
}

static inline int last_before(const char *line, const char *at) {
  while (at > line && strchr(LINE_BLANKS, at[-1]))
    at--;
  return at > line ? (unsigned char)at[-1] : 0;
}

static inline int word_size(const char *at) {
  int size = 0;
  while (isalpha((unsigned char)at[size]))
    size++;
  return size;
}

static inline bool starts(const char *at, const char *text) {
  return !strncmp(at, text, strlen(text));
}

static inline int arrow_size(const char *at) {
  Cursor cursor = {at, 1, 1};
  return cursor_take_arrow(&cursor) ? (int)(cursor.at - at) : 0;
}

static inline char *next_arrow(char *at) {
  while (*at && !arrow_size(at))
    at++;
  return *at ? at : NULL;
}

// To the end of the line if `to` is NULL.
static inline void wipe(char *from, const char *to) {
  for (; *from && from != to; from++)
    *from = *from == GONE || (*from & 0xC0) == 0x80 ? GONE : ' ';
}
