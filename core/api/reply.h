// The parts of a reply that come from the table of methods.
#pragma once

#include "methods/method.h"

void write_operation(Json *json, const char *key, const Method *method);
void write_next(Json *reply, const Call *call); // `next`: operations to run on the reply's `text`

// The members `op` and `options`; the latter is left open. A job without an `op` is the method.
void write_job(Json *json, Job job, const Method *method);
int generator_order(const Method *method); // for methods_listed()
