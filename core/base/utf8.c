#include "base/utf8.h"

int32_t utf8_next(const char **at) {
  const unsigned char *bytes = (const unsigned char *)*at;
  if (!bytes[0])
    return 0;
  (*at)++;
  if (bytes[0] < 0x80)
    return bytes[0];
  if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
    return REPLACEMENT_CHARACTER;
  int more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
  int32_t code = bytes[0] & (0x3F >> more);
  for (int i = 1; i <= more; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return REPLACEMENT_CHARACTER;
    code = code << 6 | (bytes[i] & 0x3F);
  }
  static const int32_t smallest[] = {0, 0x80, 0x800, 0x10000};
  if (code < smallest[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
    return REPLACEMENT_CHARACTER;
  *at += more;
  return code;
}

int32_t utf8_peek(const char *at) {
  return utf8_next(&at);
}

int utf8_length(const char *text) {
  int length = 0;
  while (utf8_next(&text))
    length++;
  return length;
}

int utf8_encode(int32_t code, char bytes[4]) {
  static const int lead[] = {0, 0xC0, 0xE0, 0xF0};
  int more = code >= 0x10000 ? 3 : code >= 0x800 ? 2 : code >= 0x80 ? 1 : 0;
  for (int i = more; i > 0; i--, code >>= 6)
    bytes[i] = (char)(0x80 | (code & 0x3F));
  bytes[0] = (char)(lead[more] | code);
  return more + 1;
}
