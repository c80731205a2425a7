/* As yosupo-convolution's, modulo another prime. */
#define PRIME 1000000007
#include "../yosupo-convolution/oracle.c" /* NOLINT(*-suspicious-include) */
