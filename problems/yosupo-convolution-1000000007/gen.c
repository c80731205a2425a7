/* As yosupo-convolution's, with larger terms. */
#define LARGEST_TERM 1000000006
#include "../yosupo-convolution/gen.c" /* NOLINT(*-suspicious-include) */
