/* For the few functions that run once for each word of the input: a call would cost more than their
 * work, and at -O2 compilers do not always see that. In main, GCC also takes
 * what follows a few branches for rare, and divides slowly there, unless told what is usual. */
#ifndef TANGENT_HOT_H
#define TANGENT_HOT_H

#ifdef __GNUC__
#define TANGENT_HOT __inline __attribute__((always_inline))
#define TANGENT_RARE __attribute__((noinline, unused))
#define TANGENT_USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define TANGENT_HOT __inline
#define TANGENT_RARE
#define TANGENT_USUALLY(condition) (condition)
#endif

#endif
