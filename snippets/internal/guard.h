/* Puts aside a template's `#define int long long` and `#define double long double`, until
 * unguard.h. The bundler leaves out both files, and writes only the guard that its program needs.
 */
#pragma push_macro("int")
#undef int
#pragma push_macro("double")
#undef double
