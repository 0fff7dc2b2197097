// METHOD(name, checker, kind): the problem is first converted to that kind of model, and left as
// it is for MODEL_NONE. Several methods may share a checker.
METHOD("subset", check_final_answer, MODEL_FA)
#include "practice/working/context_free_methods.inc"
