// The core's one entry point. It takes plain strings and answers in JSON (docs/api.md).
#pragma once

#include "base/request.h"

// The caller frees the reply. Bad input gives a reply with "ok": false, never NULL.
char *statewalk_call(const Request *request);
