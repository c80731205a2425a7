/* Undoes guard.h. */
#pragma pop_macro("int")
#pragma pop_macro("double")
